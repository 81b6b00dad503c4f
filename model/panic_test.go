package model

import (
	"math/rand/v2"
	"strings"
	"sync/atomic"
	"testing"

	"dualstep/model/internal/parallel"
	"dualstep/scenarios"
)

func TestAPanicInTheLookAheadReachesTheCaller(t *testing.T) {
	recipe := scenarios.Recipe{Jobs: 10, Load: 2}
	tl := open(t, scenarios.Options{}, recipe.Generate(rand.New(rand.NewPCG(1, 0))))
	here := Cursor{tl.Len() - 1, End}
	frame(t, tl, here.Arrival, here.Step) // with this frame cached, only the look-ahead has work to do
	solver := tl.solver
	tl.solver = nil // so that any such work panics
	p := parallel.Catch(func() { tl.FrameAndNext(here, Quietly) })
	tl.solver = solver
	if p == nil {
		t.Fatal("no panic reached the caller")
	}
	if !strings.Contains(string(p.Stack), "created by sync.(*WaitGroup).Go") {
		t.Errorf("the panic did not arise in the look-ahead:\n%s", p.Stack)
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
