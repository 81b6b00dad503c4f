package model

import (
	"errors"
	"math"
	"reflect"
	"testing"

	"dualstep/procedures"
	"dualstep/scenarios"
)

func TestAHuntFindsASmallCounterexampleOnAnyNumberOfCores(t *testing.T) {
	if testing.Short() {
		t.Skip("it hunts many times")
	}
	for name, h := range map[string]Hunt{
		"as printed":   {Options: scenarios.Options{Method: "concave", Cost: "sqrt", AsPrinted: true}},
		"wrong rule":   {Rule: example(t, "wrong")},
		"wrong policy": {Options: scenarios.Options{Policy: "srpt"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			h.Seed = 3
			h.Jobs = 6
			h.Tries = 10_000
			h.Workers = 1
			find, err := h.RunContext(t.Context())
			if err != nil || find.Failure == nil || len(find.Scenario.Jobs) > 4 {
				t.Fatal(find, err)
			}
			for _, j := range find.Scenario.Jobs {
				if max(j.Release, j.Size, j.Weight) > 9 || math.Mod(j.Release, 1)+math.Mod(j.Size, 1)+math.Mod(j.Weight, 1) != 0 {
					t.Errorf("%v is not small and whole", j)
				}
			}
			tl, _ := New(find.Scenario, h.Rule)
			if stop, err := tl.RunOnContext(t.Context(), 1, -1); err != nil || stop.Arrival != tl.Len() || !reflect.DeepEqual(stop.Failure, find.Failure) {
				t.Errorf("opened, it stops at %+v, %v", stop, err)
			}
			h.Workers = 5
			if again, _ := h.RunContext(t.Context()); !reflect.DeepEqual(again, find) {
				t.Errorf("five workers find %v, and one %v", again, find)
			}
		})
	}
}

func TestAHuntFindsNothingWrongWithThePapersMethods(t *testing.T) {
	costs := map[string]string{"completion": "step:4", "fifo-convex": "pow:2", "lifo-concave": "log", "equal-density": "pwl:1,1;3,7;5,8", "concave": "sqrt"}
	for _, m := range procedures.Methods {
		if m.Theorem == 0 {
			continue
		}
		h := Hunt{Options: scenarios.Options{Method: m.Name, Cost: costs[m.Name]}, Jobs: 6, Tries: 500}
		if find, err := h.RunContext(t.Context()); err != nil || find.Failure != nil || find.Tried != h.Tries {
			t.Error(m.Name, find, err)
		}
	}
}

func TestAHuntCanBeCancelled(t *testing.T) {
	stop := errors.New("stop")
	if _, err := (Hunt{Jobs: 6}).Run(func(int, int) error { return stop }); err != stop {
		t.Error(err)
	}
}
