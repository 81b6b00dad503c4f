package tui

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"dualstep/model"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/export"
	"dualstep/tui/report"
)

// claimsRatio matches each way in which an output says that the dual proves a ratio.
var claimsRatio = regexp.MustCompile(`proves a ratio (at any speed above|only above)|proves the ratio|proven ≤|speed needed +\d|"speed_needed":\d`)

// doubtfulTimeline draws jobs with a method or a rule, a cost that it may not admit, and often a nudge.
func doubtfulTimeline(t *testing.T, rng *rand.Rand, round int) *model.Timeline {
	method := procedures.Methods[round%len(procedures.Methods)]
	recipe := scenarios.Recipe{Jobs: 1 + rng.IntN(4), Load: 1.5, Whole: true}
	if method.Objective == schedule.Packing {
		recipe.Resources = 2
	}
	cost := []string{"", "", "sqrt", "pow:2", "tardy:3.5"}[rng.IntN(5)]
	sc := scenarios.Scenario{Name: "doubtful", Options: scenarios.Options{Method: method.Name, Cost: cost}, Jobs: recipe.Generate(rng)}
	var rule *procedures.Rule
	var err error
	if method.Objective == schedule.Flow && rng.IntN(3) == 0 {
		text := fmt.Sprintf("check = \"bound\"\ndef arrive(plan):\n    set_lambda(plan.z, %d * plan.z.weight - %d, \"\")\n", rng.IntN(4), rng.IntN(4))
		rule, err = procedures.ParseRule("doubtful.star", text)
		if err != nil {
			t.Fatal(err)
		}
	}
	if rng.IntN(2) == 0 {
		job := sc.Jobs[rng.IntN(len(sc.Jobs))]
		sc.Nudges = []scenarios.Nudge{{Arrival: len(sc.Jobs), Job: job.ID, Lambda: float64(rng.IntN(24) - 6)}}
	}
	tl, err := model.New(sc, rule)
	if err != nil {
		t.Fatal(err)
	}
	return tl
}

// dualIsFeasible tries the dual's constraints without the checker. Only section 6 has a price that is not the envelope.
func dualIsFeasible(f *model.Frame) bool {
	plan := f.Plan()
	for j := range plan.N {
		if f.Height(j) < 0 {
			return false
		}
		for at := plan.Release[j] + 0.0137; plan.Objective == schedule.OwnCosts && at < plan.End()+1; at += 0.05 {
			_, _, urgency := procedures.Shares(plan, f.Eps, at)
			if f.Gamma(j, at) > urgency/schedule.Exponent(f.Eps)+1e-5*f.Height(j) {
				return false
			}
		}
	}
	return true
}

// everyOutput returns what the reports, the screens, the exports and a lesson's formula say of the last arrival.
func everyOutput(t *testing.T, f *model.Frame) map[string]string {
	outputs := map[string]string{}
	for name, asJSON := range map[string]bool{"check": false, "JSON": true} {
		var out strings.Builder
		printer := report.NewPrinterContext(t.Context(), &out)
		printer.JSON = asJSON
		_, err := printer.Check(f.Timeline, false, f.CanOptimize(f.Len()) == nil)
		if err != nil {
			t.Fatal(err)
		}
		printer.Flush()
		outputs[name] = out.String()
	}
	d := drive(t, Config{Timeline: f.Timeline}, termenv.Ascii, 140, 45).press("G")
	for _, name := range []string{"lines", "proof", "theorem", "speed"} {
		outputs[name] = d.press(":", name, "enter").text()
	}
	var slides strings.Builder
	format, _ := export.FormatFor("html", "")
	err := format.WriteContext(t.Context(), &slides, export.Request{Frame: f, Selected: schedule.None, View: "speed"})
	if err != nil {
		t.Fatal(err)
	}
	deck := slides.String()
	outputs["last slide"] = deck[strings.LastIndex(deck, "<section"):]
	speed, _, err := f.EvaluateContext(t.Context(), "speed_needed")
	if err == nil {
		outputs["formula"] = fmt.Sprint("speed needed ", speed)
	}
	return outputs
}

func TestNoOutputClaimsARatioThatTheDualDoesNotProve(t *testing.T) {
	rng := rand.New(rand.NewPCG(27, 1))
	infeasible, claims := map[bool]int{}, 0
	for round := range 90 {
		tl := doubtfulTimeline(t, rng, round)
		f, err := tl.FrameContext(t.Context(), model.Cursor{Arrival: tl.Len(), Step: model.End})
		if err != nil {
			t.Fatal(err)
		}
		feasible := dualIsFeasible(f)
		if !feasible {
			infeasible[tl.Method.Objective == schedule.OwnCosts]++
		}
		outputs := everyOutput(t, f)
		for name, text := range outputs {
			if !feasible && claimsRatio.MatchString(text) {
				t.Errorf("%s claims a ratio for %+v:\n%s", name, tl.Scenario, text)
			}
		}
		if claimsRatio.MatchString(outputs["JSON"]) {
			claims++
			wantNoRatioUnderTheTrueOne(t, tl, outputs["JSON"])
		}
	}
	if claims < 20 || infeasible[true] < 2 || infeasible[false] < 5 {
		t.Errorf("too few cases of a kind: %d claims, and infeasible duals %v", claims, infeasible)
	}
}

// wantNoRatioUnderTheTrueOne works out the dual from the JSON, and holds it under the exact optimum at each speed that it claims.
func wantNoRatioUnderTheTrueOne(t *testing.T, tl *model.Timeline, printed string) {
	if tl.CanOptimize(tl.Len()) != nil {
		return
	}
	var state struct {
		Totals struct {
			Integral, Covered float64
			Speed             float64 `json:"speed_needed"`
		}
	}
	err := json.Unmarshal([]byte(printed), &state)
	if err != nil {
		t.Fatal(err)
	}
	optima, err := tl.OptimaContext(t.Context(), tl.Len())
	if err != nil {
		t.Fatal(err)
	}
	for i, speed := range optima.Speeds {
		limit := optima.Costs[i]
		if i < len(optima.BestDuals) {
			limit = math.Min(limit, optima.BestDuals[i])
		}
		dual := state.Totals.Integral * state.Totals.Covered * (1 - state.Totals.Speed/speed)
		if dual > limit*(1+1e-6) { // section 6 comes from quadrature
			t.Errorf("at speed %v the dual is %v, above %v: %+v", speed, dual, limit, tl.Scenario)
		}
	}
}
