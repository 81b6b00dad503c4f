package schedule

import (
	"errors"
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
