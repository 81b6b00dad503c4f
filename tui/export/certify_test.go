package export

import (
	"context"
	"math/rand/v2"
	"testing"

	"dualstep/model/certify"
	"dualstep/procedures"
	"dualstep/scenarios"
)

func TestALambdaExistsExactlyWhereGlpsolFindsNoBetterSchedule(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	answers := map[bool]int{}
	for round := range 120 {
		o := scenarios.Options{Method: []string{"hdf", "completion"}[round%2], Policy: []string{"hdf", "fifo", "lifo", "srpt"}[rng.IntN(4)]}
		jobs := scenarios.Recipe{Jobs: 2 + rng.IntN(5), Load: 1.2, Whole: true}.Generate(rng)
		r := request(t, scenarios.Scenario{Options: o, Jobs: jobs})
		optimal := r.Frame.Report().Fractional <= solved(t, r)*(1+1e-9) // it prints ten digits
		a, err := certify.Decide(context.Background(), certify.Question{Plan: r.Frame.Plan(), Claim: procedures.Dominance})
		if err != nil || a.Exists() != optimal {
			t.Fatalf("%+v %v: optimal is %v, and the answer %+v, %v", o, jobs, optimal, a, err)
		}
		answers[optimal]++
	}
	if min(answers[true], answers[false]) < 20 {
		t.Errorf("the answers were %v", answers)
	}
}
