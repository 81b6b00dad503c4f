package model

import (
	"testing"

	"dualstep/scenarios"
)

func TestOtherHeightsReachTheCheckerAtEveryStep(t *testing.T) {
	sc, _ := scenarios.Builtin("figure2")
	tl, _ := Open(sc)
	last, err := tl.FrameContext(t.Context(), Cursor{3, End})
	if err != nil {
		t.Fatal(err)
	}
	for step := 1; step <= last.Steps(); step++ {
		f := last.At(step)
		if got := f.WithHeights(map[int]float64{0: 99}).Input().Lambda[0]; got != 99 {
			t.Errorf("at step %d the checker is given %v, want 99", step, got)
		}
		if f.Input().Lambda[0] == 99 {
			t.Errorf("at step %d the frame itself has changed", step)
		}
	}
}
