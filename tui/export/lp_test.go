package export

import (
	"math"
	"math/rand/v2"
	"testing"

	"dualstep/scenarios"
)

func TestTheSlowerLPIsARelaxation(t *testing.T) {
	one := []scenarios.Job{{ID: "1", Size: 1, Weight: 1}}
	all := []scenarios.Scenario{{Options: scenarios.Options{Cost: "tardy:1.5"}, Jobs: one}}
	rng := rand.New(rand.NewPCG(3, 0))
	for _, cost := range []string{"tardy:4.5", "step:4.5", "x>7.5?9:0", "sqrt"} {
		for range 5 {
			jobs := scenarios.Recipe{Jobs: 1 + rng.IntN(3), Load: 0.7, Whole: true}.Generate(rng)
			all = append(all, scenarios.Scenario{Options: scenarios.Options{Method: "completion", Cost: cost}, Jobs: jobs})
		}
	}
	for _, sc := range all {
		r := request(t, sc)
		r.Slow = true
		best, err := r.Frame.OptimumContext(t.Context(), len(sc.Jobs))
		if err != nil {
			t.Fatal(err)
		}
		lp, dual := solved(t, r), r.Frame.Report().Augmented
		const printed = 1e-9 // glpsol prints ten digits
		if lp > best.SlowCost+printed*(1+lp) || lp < dual-printed*(1+lp) {
			t.Errorf("%s, %v: the LP's optimum, %v, is not between the dual, %v, and the slower optimum, %v", sc.Cost, sc.Jobs, lp, dual, best.SlowCost)
		}
	}
}

func TestTheBestDualIsTheOptimumOfTheSlowerLP(t *testing.T) {
	rng := rand.New(rand.NewPCG(27, 0))
	for i := range 12 {
		options := scenarios.Options{Method: []string{"marginal", "completion"}[i%2], Cost: []string{"", "pwl:1,2", "3*x"}[i%3], Eps: []float64{0.5, 1}[rng.IntN(2)]}
		jobs := scenarios.Recipe{Jobs: 1 + rng.IntN(5), Load: 1.2, Whole: true}.Generate(rng)
		r := request(t, scenarios.Scenario{Options: options, Jobs: jobs})
		r.Slow = true
		best, found, err := r.Frame.BestDualContext(t.Context(), len(jobs), 1+options.Eps)
		lp := solved(t, r)
		if err != nil || !found || math.Abs(best-lp) > 1e-9*lp { // glpsol prints ten digits
			t.Errorf("%+v, %v: the best dual is %v (%v, %v), and the LP's optimum %v", options, jobs, best, found, err, lp)
		}
	}
}
