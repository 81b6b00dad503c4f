package schedule

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

func TestAnExtendedPlanIsTheNewPlan(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	g, _ := cost.Parse("linear")
	for round := range 200 {
		jobs := scenarios.Recipe{Jobs: 30, Load: 0.5 + 2*rng.Float64(), Whole: round%3 == 0}.Generate(rng)
		for j := range jobs {
			jobs[j].Size /= float64(1 + round%5)
		}
		in, _ := NewInstance(jobs, Flow, Policies[round%4], g)
		p := NewPlan(in, 0)
		for n := 1; n <= len(jobs); n++ {
			p = p.Extended()
			if want := NewPlan(in, n); !reflect.DeepEqual(p, want) {
				t.Fatalf("round %d, arrival %d: %v, want %v", round, n, p.Runs, want.Runs)
			}
		}
	}
}
