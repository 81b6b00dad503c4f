package figure

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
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

func TestTicksAreRoundAndAWholeNumberOfCellsApart(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 0))
	for range 2000 {
		span, cells := math.Pow(10, 12*rng.Float64()-6), 10+rng.IntN(120)
		s := EvenScale(span, cells, cells/2, false, func(float64) int { return 2 })
		leading := s.Step / math.Pow10(int(math.Floor(math.Log10(s.Step)+1e-9)))
		round := slices.ContainsFunc([]float64{1, 2, 2.5, 5}, func(m float64) bool { return num.Same(m, leading) })
		if used := span * s.PerUnit(); !round || used > float64(cells)+1e-6 || used < 0.7*float64(cells) {
			t.Fatalf("a span of %v on %d cells gets %+v", span, cells, s)
		}
	}
}

func TestTheTotalsHoldTheBoundInView(t *testing.T) {
	totals := check.Totals{Fractional: 43.75, Dual: 43.7, Integral: 64, Augmented: 41, Beta: 3}
	v := words.Voice{Frame: &model.Frame{Timeline: &model.Timeline{Setup: model.Setup{Method: procedures.Methods[0]}}}}
	f := Totals(v, []Sample{{}, {1, model.Reading{Totals: totals}}}, 1, true)
	if f.High < totals.Bound() || f.High > 1.05*totals.Bound() || !f.Pairs[1].Apart || f.Pairs[0].Apart {
		t.Errorf("%v, %+v", f.High, f.Pairs)
	}
}
