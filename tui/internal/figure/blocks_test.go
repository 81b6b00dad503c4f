package figure

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// eachFittedStep visits every step of the last arrival of seeded scenarios that are judged by Q1–Q3, with all time in view.
func eachFittedStep(t *testing.T, visit func(name string, v View, f Figure)) {
	rng := rand.New(rand.NewPCG(5, 0))
	for i := range 60 {
		options := []scenarios.Options{
			{Method: "concave", Cost: "sqrt"},
			{Method: "concave", Cost: "log", AsPrinted: true},
			{Method: "concave", Cost: "sqrt", Policy: "fifo"},
			{Method: "equal-density", Cost: "pwl:0,0;1,1;3,8;20,9"},
			{Method: "equal-density", Cost: "step:2"},
			{Method: "equal-density", Cost: "pow:2", Policy: "lifo"},
		}[i%6]
		recipe := scenarios.Recipe{Jobs: []int{3, 5, 7, 8, 18}[i%5], Load: 1.3, Whole: i%4 < 2, EqualDensity: options.Method == "equal-density"}
		sc := scenarios.Scenario{Options: options, Jobs: recipe.Generate(rng)}
		v := seen(t, sc, model.Cursor{Arrival: len(sc.Jobs), Step: model.End})
		v.Window = Window{0, 1.1 * v.After.End()}
		last := v.Frame
		for step := 1; step <= last.Steps(); step++ {
			v.Frame = last.At(step)
			v.Checked = v.Frame.Report()
			visit(fmt.Sprintf("scenario %d, step %d", i, step), v, v.Lines())
		}
	}
}

func TestACurveIsMarkedJustWhenQ1ToQ3Fail(t *testing.T) {
	met := map[bool]int{}
	eachFittedStep(t, func(name string, v View, f Figure) {
		fails := slices.ContainsFunc([]check.ID{check.Q1, check.Q2, check.Q3}, func(id check.ID) bool { return v.Checked.Verdict(id).Failed })
		if fails != (len(f.Breaches) > 0) {
			t.Errorf("%s: the checks fail is %v, and %d stretches are marked", name, fails, len(f.Breaches))
		}
		met[fails]++
	})
	if met[true] < 50 || met[false] < 50 {
		t.Errorf("too few of one kind: %v", met)
	}
}

// The test that the eye makes, from the blocks and the curves alone, agrees with the marks at any time.
func TestTheMarksAreWhereACurveLeavesTheBlocks(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 0))
	eachFittedStep(t, func(name string, v View, f Figure) {
		for range 40 {
			at := v.Plan().End() * rng.Float64()
			runner := v.Plan().Running(at)
			if runner == schedule.None {
				continue
			}
			lid := 0.0
			for _, b := range f.Blocks {
				if b.From <= at && at <= b.To {
					lid = b.Height
				}
			}
			const rounding = 1e-9
			sticksOut, sinks := false, v.Gamma(runner, at) < -rounding
			for j := range v.Plan().N {
				sticksOut = sticksOut || v.Instance.Release[j] <= at && v.Gamma(j, at) > max(lid, 0)+rounding
			}
			marked := func(sinks bool) bool {
				return slices.ContainsFunc(f.Breaches, func(b Breach) bool { return b.Sinks == sinks && b.From <= at && at <= b.To })
			}
			if sinks != marked(true) || lid >= 0 && sticksOut != marked(false) {
				t.Fatalf("%s, at %v: sticks out %v, marked %v; sinks %v, marked %v", name, at, sticksOut, marked(false), sinks, marked(true))
			}
		}
	})
}

func TestTheAreaOfTheBlocksIsTheSumOfLambdaTimesSize(t *testing.T) {
	eachFittedStep(t, func(name string, v View, f Figure) {
		area := 0.0
		for _, b := range f.Blocks {
			area += b.Height * (b.To - b.From)
		}
		if want := v.Checked.Payment; math.Abs(area-want) > 1e-9*math.Abs(want) {
			t.Errorf("%s: the area is %v, want %v", name, area, want)
		}
		if f.Bands != nil || slices.ContainsFunc(f.Curves, func(c Curve) bool { return c.Role == Level }) {
			t.Errorf("%s: there are bands or levels beside the blocks", name)
		}
	})
}

func TestAFinishedJobsCurveDoesNotSeemToSink(t *testing.T) {
	f := builtin(t, "equal-density", 4, 5).Lines()
	for _, c := range f.Curves {
		if c.Role == Plain && c.At(c.To) < -1e-9 {
			t.Errorf("job %d's curve goes down to %v, though the checks hold", c.Job+1, c.At(c.To))
		}
	}
}

func TestAmongManyRunsTheBlocksStillHoldTheCurves(t *testing.T) {
	jobs := scenarios.Recipe{Jobs: 300, Load: 0.9}.Generate(rand.New(rand.NewPCG(7, 0)))
	v := seen(t, scenarios.Scenario{Options: scenarios.Options{Cost: "sqrt"}, Jobs: jobs}, model.Cursor{Arrival: len(jobs), Step: model.End})
	v.Window = Window{0, v.After.End()}
	f := v.Lines()
	if len(f.Blocks) == 0 || len(f.Blocks) > v.Columns {
		t.Fatalf("%d blocks in %d columns", len(f.Blocks), v.Columns)
	}
	for _, b := range f.Blocks {
		for _, p := range thin(v.Checked.Envelope, Window{b.From, b.To}, len(jobs)) {
			if p.Job != schedule.None && v.Gamma(p.Job, p.Start) > b.Height+1e-6 {
				t.Errorf("at %v, curve %d is above the block %+v", p.Start, p.Job+1, b)
			}
		}
	}
}
