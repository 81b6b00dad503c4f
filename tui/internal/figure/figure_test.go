package figure

import (
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/internal/words"
)

func seen(t *testing.T, sc scenarios.Scenario, at model.Cursor) View {
	tl, err := model.Open(sc)
	if err != nil {
		t.Fatal(err)
	}
	f, _ := tl.FrameContext(t.Context(), at)
	return View{Voice: words.Voice{Frame: f}, Checked: f.Report(), Selected: schedule.None, Columns: 100}
}

// At any time and step, either the band stands on its own run or a fault is marked there, and never both.
func TestEachBandStandsOnItsOwnRunOrIsMarked(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	marked := 0
	for range 300 {
		sc := scenarios.Scenario{Jobs: scenarios.Recipe{Jobs: 7, Load: 1.5, Whole: true}.Generate(rng)}
		v := seen(t, sc, model.Cursor{Arrival: 7, Step: 2 + rng.IntN(12)})
		f := v.Lines()
		for range 50 {
			at := f.To * rng.Float64()
			top := schedule.None
			for _, band := range f.Bands {
				if band.Top.From <= at && at <= band.Top.To {
					top = band.Top.Job
				}
			}
			fault := slices.ContainsFunc(f.Faults, func(f Fault) bool { return f.Holds(at) })
			if fault == (top == v.Plan().Running(at)) {
				t.Fatalf("%v, step %d: at %v job %d is on top, job %d runs, and marked is %v", sc.Jobs, v.Step, at, top, v.Plan().Running(at), fault)
			}
			if fault {
				marked++
			}
		}
	}
	if marked < 100 {
		t.Errorf("only %d faults were met", marked)
	}
}

func TestTheTotalsHoldTheBoundInView(t *testing.T) {
	totals := check.Totals{Fractional: 43.75, Dual: 43.7, Integral: 64, Augmented: 41, Beta: 3}
	v := words.Voice{Frame: &model.Frame{Timeline: &model.Timeline{Setup: model.Setup{Method: procedures.Methods[0]}}}}
	f := Totals(v, []Sample{{}, {1, model.Reading{Totals: totals}}}, 1, true)
	if f.High < totals.Bound() || f.High > 1.05*totals.Bound() || f.Pairs[1].Equal || !f.Pairs[0].Equal {
		t.Errorf("%v, %+v", f.High, f.Pairs)
	}
}
