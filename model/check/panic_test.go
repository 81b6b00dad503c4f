package check

import (
	"testing"

	"dualstep/model/internal/parallel"
	"dualstep/procedures/schedule"
)

func TestAPanicInEitherHalfReachesTheCaller(t *testing.T) {
	c := curves{Plan: &schedule.Plan{N: parallelJobs}}
	for _, faulty := range []string{"first", "second"} {
		finished := false
		f := func() { panic("boom") }
		g := func() { finished = true }
		if faulty == "second" {
			f, g = g, f
		}
		p := parallel.Catch(func() { c.both(c.N, f, g) })
		if p == nil || p.Value != "boom" || !finished {
			t.Errorf("with the %s half faulty: caught %v, other half finished: %v", faulty, p, finished)
		}
	}
}
