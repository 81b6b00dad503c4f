package procedures

import (
	"errors"
	"slices"
	"testing"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

func TestTheDeprecatedFormsWorkAndStop(t *testing.T) {
	sc, _ := scenarios.Builtin("figure2")
	text, _ := ExampleRule("hdf")
	rule, err := ParseRule("hdf.star", text)
	if err != nil {
		t.Fatal(err)
	}
	method, _ := rule.Method(named(t, "hdf"))
	fresh := func() *Solver { return solver(t, method, "linear", sc.Jobs) }
	before, want := stateAt(t, fresh(), 4), stateAt(t, fresh(), 5)
	for name, call := range map[string]func(Tick) (*State, error){
		"State":       func(tick Tick) (*State, error) { return fresh().State(5, tick) },
		"Next":        func(tick Tick) (*State, error) { return fresh().Next(before, tick) },
		"Sweep.State": func(tick Tick) (*State, error) { return fresh().Sweep().State(5, tick) },
	} {
		got, err := call(func(int, int) error { return nil })
		if err != nil || !slices.Equal(got.Lambda, want.Lambda) {
			t.Errorf("%s gives %v and the error %v, want %v", name, got, err, want.Lambda)
		}
		stop := errors.New("stop")
		_, err = call(func(int, int) error { return stop })
		if err != stop {
			t.Errorf("%s was told to stop, and its error is %v", name, err)
		}
	}

	solved, err := rule.Solve([]*schedule.Instance{want.Instance, want.Instance}, func(int, int) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	states := slices.Collect(solved)
	if len(states) != 2 || len(states[1]) != 5 || !slices.Equal(states[1][4].Lambda, want.Lambda) {
		t.Errorf("Solve gives %v, want two lists that end with λ = %v", states, want.Lambda)
	}
}
