package certify

import (
	"math/rand/v2"
	"strings"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
)

func linearPlan(t *testing.T, policy *schedule.Policy, numbers ...float64) *schedule.Plan {
	t.Helper()
	g, _ := cost.Parse("linear")
	in, err := schedule.NewInstance(sample.Jobs(numbers...), schedule.Flow, policy, g)
	if err != nil {
		t.Fatal(err)
	}
	return schedule.NewPlan(in, len(in.Jobs))
}

// A λ meets P exactly if the schedule is fractionally optimal, as HDF's is.
func TestSchedulesWithoutAQueueAreDecided(t *testing.T) {
	fractional := func(p *schedule.Plan) (total float64) {
		for _, run := range p.Runs {
			total += p.Slope[run.Job] * p.G.Area(p.Age(run.Job, run.Start), p.Age(run.Job, run.End))
		}
		return total
	}
	rng := rand.New(rand.NewPCG(9, 0))
	for range 200 {
		var numbers []float64
		for release := 0; len(numbers) < 12; release += rng.IntN(5) {
			numbers = append(numbers, float64(release), float64(1+rng.IntN(3)), float64(1+rng.IntN(3)))
		}
		best := fractional(linearPlan(t, schedule.HDF, numbers...))
		for _, policy := range []*schedule.Policy{schedule.SJF, schedule.RR} {
			plan := linearPlan(t, policy, numbers...)
			a, err := Decide(t.Context(), Question{Plan: plan, Claim: procedures.BoundOnly})
			if err != nil || a.Claim != procedures.Dominance || a.Exists() != num.Same(fractional(plan), best) {
				t.Fatalf("%s on %v: %+v, %v", policy.Name, numbers, a, err)
			}
			if _, err := Decide(t.Context(), Question{Plan: plan, Claim: procedures.Fitting}); err != nil {
				t.Fatalf("%s on %v, for Q: %v", policy.Name, numbers, err)
			}
		}
	}
}

func TestASharedScheduleIsRefused(t *testing.T) {
	_, err := Decide(t.Context(), Question{Plan: linearPlan(t, schedule.PS, 0, 1, 1)})
	if err == nil || !strings.Contains(err.Error(), "share the machine") {
		t.Error(err)
	}
}
