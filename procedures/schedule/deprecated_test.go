package schedule

import (
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

func TestTheDeprecatedFormsWorkAndStop(t *testing.T) {
	const n = 1 << 15 // enough for a report of progress
	g, _ := cost.Parse("linear")
	in, err := NewInstance(scenarios.Recipe{Jobs: n, Load: 1}.Generate(rand.New(rand.NewPCG(1, 0))), Flow, HDF, g)
	if err != nil {
		t.Fatal(err)
	}
	stop := errors.New("stop")
	tick := func(int, int) error { return stop }
	short, err := NewWatchedPlan(in, 10, tick)
	if err != nil || !reflect.DeepEqual(short.Extended(), NewPlan(in, 11)) {
		t.Errorf("a plan of 10 jobs does not extend to that of 11; the error is %v", err)
	}
	_, err = NewWatchedPlan(in, n, tick)
	if err != stop {
		t.Errorf("a long plan was told to stop, and its error is %v", err)
	}
}

// Job 2 has twice the weight, so it gets 2/3 of the machine until it completes.
func TestElapsedTakesAnyWeights(t *testing.T) {
	var ends []float64
	weight := func(j int) float64 { return float64(j + 1) }
	got := Elapsed(instance(t, HDF, "linear", 0, 2, 1, 0, 2, 1), 2, weight, func(s Slice) { ends = append(ends, s.End) })
	if !reflect.DeepEqual(got, []float64{4, 3}) || !reflect.DeepEqual(ends, []float64{3, 4}) {
		t.Errorf("the jobs complete at %v, and the slices end at %v", got, ends)
	}
}

func TestASharerStillTakesItsHints(t *testing.T) {
	got := make([]float64, 2)
	s := Sharer{Instance: instance(t, HDF, "sqrt", 0, 2, 1, 1, 2, 1), Rates: Even, Fixed: true, TimesOnly: true}
	s.OnDone = func(a Account) { got[a.Job] = a.Completion }
	s.Admit(0)
	s.Admit(1)
	s.PlayTo(10)
	if math.Abs(got[0]-3) > 1e-9 || got[1] != 4 {
		t.Errorf("the jobs complete at %v, want 3 and 4", got)
	}
}
