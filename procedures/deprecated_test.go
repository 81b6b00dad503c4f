package procedures

import (
	"errors"
	"os"
	"path/filepath"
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

func TestTheDeprecatedWalksHaveTheSameSteps(t *testing.T) {
	sc, _ := scenarios.Builtin("figure2")
	s := solver(t, named(t, "hdf"), "linear", sc.Jobs)
	before, after := stateAt(t, s, 4), stateAt(t, s, 5)
	want := trace(walkAt(t, s, 5))
	sweep := s.Sweep()
	for n := 4; n <= 5; n++ {
		if _, err := sweep.State(n, goOn); err != nil {
			t.Fatal(err)
		}
	}
	for name, call := range map[string]func() (*Walk, error){
		"Walk":        func() (*Walk, error) { return s.Walk(before, after) },
		"WatchedWalk": func() (*Walk, error) { return s.WatchedWalk(before, after, goOn) },
		"Sweep.Walk":  func() (*Walk, error) { return sweep.Walk(goOn) },
	} {
		got, err := call()
		if err != nil || !slices.Equal(trace(got), want) {
			t.Errorf("%s does not give the steps %v; its error is %v", name, want, err)
		}
	}
}

func goOn(int, int) error { return nil }

func TestTheDeprecatedFormsLoadARuleAndItsPolicy(t *testing.T) {
	path := filepath.Join(t.TempDir(), "latest.star")
	text := "check = \"P\"\n\ndef priority(job):\n    return job.release\n\ndef arrive(plan):\n    pass\n"
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	plain, plainErr := LoadRule(path)
	watched, watchedErr := LoadWatchedRule(path, goOn)
	if err := errors.Join(plainErr, watchedErr); err != nil {
		t.Fatal(err)
	}
	sc, _ := scenarios.Builtin("figure2")
	in := solver(t, named(t, "hdf"), "linear", sc.Jobs).in
	first, plainErr := plain.Policy(in)
	second, watchedErr := watched.WatchedPolicy(in, goOn)
	if err := errors.Join(plainErr, watchedErr); err != nil {
		t.Fatal(err)
	}
	want := schedule.NewPlan(in.Under(schedule.LIFO), 5).Completion
	for _, policy := range []*schedule.Policy{first, second} {
		if got := schedule.NewPlan(in.Under(policy), 5).Completion; !slices.Equal(got, want) {
			t.Errorf("the jobs complete at %v, want %v as under LIFO", got, want)
		}
	}
}
