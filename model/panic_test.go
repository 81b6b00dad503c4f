package model

import (
	"math/rand/v2"
	"sync/atomic"
	"testing"

	"dualstep/model/internal/parallel"
	"dualstep/scenarios"
)

func TestAPanicInTheLookAheadReachesTheCaller(t *testing.T) {
	recipe := scenarios.Recipe{Jobs: 60_000, Load: 2}
	tl := open(t, scenarios.Options{}, recipe.Generate(rand.New(rand.NewPCG(1, 0))))
	// Both goroutines panic, so the look-ahead does whichever of them is first.
	p := parallel.Catch(func() {
		tl.Frame(Cursor{tl.Len(), End}, func(int, int) error { panic("boom") })
	})
	if p == nil || p.Value != "boom" {
		t.Fatalf("caught %v, want boom", p)
	}
	if f := frame(t, tl, tl.Len(), End); f.After.N != tl.Len() {
		t.Errorf("after the panic, the last frame has %d jobs", f.After.N)
	}
}

func TestAPanicInOneWorkerEndsAnEndlessHuntWithAnError(t *testing.T) {
	var ticks atomic.Int32
	_, err := Hunt{Jobs: 6, Workers: 3}.Run(func(int, int) error {
		if ticks.Add(1) == 5 {
			panic("boom")
		}
		return nil
	})
	if err == nil || err.Error() != "internal error in the hunt: boom" {
		t.Errorf("the error is %v", err)
	}
}
