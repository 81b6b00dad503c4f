package model

import (
	"slices"
	"testing"

	"dualstep/procedures"
	"dualstep/scenarios"
)

// afterProcedure5 returns the step of an arrival at which Procedure 5 is over, and no completed job has moved yet.
func afterProcedure5(end *Frame) *Frame {
	f := end.At(0)
	for f.Current().Kind != procedures.Sets {
		f = f.At(f.Step + 1)
	}
	return f
}

// The values were worked out by hand, as the lesson tells its reader to.
func TestLessonLowerHasWholeHeightsWithoutTheRepair(t *testing.T) {
	for _, c := range []struct {
		cost    string
		arrival int
		want    []float64 // for the jobs of the current busy period
	}{
		{"linear", 3, []float64{13, 25, 30}},
		{"linear", 4, []float64{15, 33, 38, 23}},
		{"sqrt", 8, []float64{10, 12, 28, 32}},
	} {
		tl := builtin(t, "lesson-lower", scenarios.Options{Cost: c.cost, AsPrinted: true})
		got := finalHeights(t, tl, c.arrival)[c.arrival-len(c.want):]
		if !slices.EqualFunc(got, c.want, func(a, b float64) bool { return near(a, b, 1e-12) }) {
			t.Errorf("arrival %d: λ is %v, want %v", c.arrival, got, c.want)
		}
	}
}

func TestTheBestStretchOfAPendingJobIsNeverAboveProcedure5(t *testing.T) {
	const rounding = 1e-9
	eachConcaveArrival(t, func(end *Frame) {
		f := afterProcedure5(end)
		for _, pending := range f.Plan().Queue() {
			j := int(pending)
			stretch := bestStretch(f.Plan(), j)
			if stretch > f.Height(j)+rounding {
				t.Errorf("job %d: its best stretch gives %v, and Procedure 5 gives %v", j, stretch, f.Height(j))
			}
		}
	})
}
