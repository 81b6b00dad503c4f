package model

import (
	"math/rand/v2"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// A plan refines its panels for the fractional cost too, and compare does not. Both must end, at the same times.
func TestWLAPSCompletesAlikeInAPlanAndInCompare(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 0))
	for _, cost := range sample.AnyCosts {
		for range 20 {
			in := open(t, scenarios.Options{Policy: "wlaps", Cost: cost}, sample.Crowded(rng, "marginal", 7)).Instance
			want, rough, err := schedule.Share(t.Context(), in, len(in.Jobs), func(schedule.Slice) {})
			if rough || err != nil {
				t.Fatalf("%s, %v: rough is %v, and the error %v", cost, in.Jobs, rough, err)
			}
			for j, got := range schedule.NewPlan(in, len(in.Jobs)).Completion {
				if !near(got, want[j], 1e-6) {
					t.Errorf("%s, %v: job %d completes at %v, want %v", cost, in.Jobs, j+1, got, want[j])
				}
			}
		}
	}
}
