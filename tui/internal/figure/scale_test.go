package figure

import (
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
)

// arrivals calls visit with the views of each arrival that fits one plot: every step, and the summary.
func arrivals(t *testing.T, sc scenarios.Scenario, visit func(steps []View)) {
	v := seen(t, sc, model.Cursor{})
	v.Checked = nil
	for arrival := 1; arrival <= v.Len(); arrival++ {
		v.Frame, _ = v.FrameContext(t.Context(), model.Cursor{Arrival: arrival})
		if v.fitsWhole() {
			visit(v.everyStep())
		}
	}
}

func TestBlocksStayInViewWithAtMostOneChangeOfScale(t *testing.T) {
	var byChanges [2]int
	for _, sc := range assorted() {
		arrivals(t, sc, func(steps []View) {
			if !steps[0].Profile().Levels {
				return
			}
			changes, last := 0, axes(steps[0].Lines())
			for _, v := range steps {
				f := v.Lines()
				if axes(f) != last {
					changes++
				}
				last = axes(f)
				for _, run := range thin(v.Plan().Runs, Window{f.From, f.To}, v.Columns) {
					if f.Low > 0 || v.Height(run.Job) >= f.High {
						t.Errorf("%s, %v: job %s's block is not within %v", sc.Name, v.Cursor, v.Name(run.Job), last)
					}
				}
			}
			if changes > 1 || changes > 0 && (sc.Name == "concave" || sc.Name == "concave-gap") {
				t.Fatalf("%s, arrival %d: the scale changes %d times", sc.Name, steps[0].Arrival, changes)
			}
			byChanges[changes]++
		})
	}
	if byChanges[0] == 0 || byChanges[1] == 0 {
		t.Errorf("both cases must be tried, but the counts are %v", byChanges)
	}
}

func TestThePagesOfAnArrivalShareTheirAxes(t *testing.T) {
	for _, name := range scenarios.Lessons {
		sc, _ := scenarios.Builtin(name)
		arrivals(t, sc, func(steps []View) {
			lit := steps[0]
			lit.Picture = Picture{Only: true, Jobs: []int{0}}
			want := axes(lit.Lines())
			for _, v := range steps {
				v.Picture = Picture{Only: true}
				if got := axes(v.Lines()); got != want {
					t.Errorf("%s, %v: the axes are %v, not %v", name, v.Cursor, got, want)
				}
			}
		})
	}
}

func TestAMissThatIsTooSmallToSeeIsGivenInWords(t *testing.T) {
	for _, c := range []struct {
		name          string
		arrival, step int
		want          string
	}{
		{"concave", 4, 6, ""},
		{"concave", 4, 8, "Q1 misses by 0.980, too little to see"},
		{"concave", 4, model.End, ""},
		{"concave-gap", 3, 8, "Q3 misses by 0.0517, too little to see"},
	} {
		if got := builtin(t, c.name, c.arrival, c.step).Lines().Note; got != c.want {
			t.Errorf("%s, arrival %d, step %d: the note is %q, not %q", c.name, c.arrival, c.step, got, c.want)
		}
	}
}
