package model

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/scenarios"
)

// bruteForce tries every job in every unit of time, for whole releases and sizes stretched by slow.
func bruteForce(tl *Timeline, slow int) float64 {
	all := tl.Scenario.Jobs
	known := map[string]float64{}
	left := make([]int, len(all))
	for j := range all {
		left[j] = slow * int(all[j].Size)
	}
	var best func(t float64) float64
	best = func(t float64) float64 {
		key := fmt.Sprint(t, left)
		if cost, ok := known[key]; ok {
			return cost
		}
		least := math.Inf(1)
		for j, job := range all {
			if left[j] == 0 {
				continue
			}
			end := max(t, job.Release) + 1
			cost := 0.0
			left[j]--
			if left[j] == 0 {
				cost = job.Weight * tl.Instance.G.At(end-job.Release)
			}
			least = min(least, cost+best(end))
			left[j]++
		}
		if math.IsInf(least, 1) {
			least = 0
		}
		known[key] = least
		return least
	}
	return best(0)
}

func TestTheOptimumEqualsBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for i := range 60 {
		var numbers []float64
		for release := 0; len(numbers) < 12; release += rng.IntN(4) {
			numbers = append(numbers, float64(release), float64(1+rng.IntN(3)), float64(1+rng.IntN(6)))
		}
		tl := open(t, scenarios.Options{Method: "hdf", Eps: 1, Cost: []string{"linear", "sqrt", "pow:2", "step:3"}[i%4]}, sample.Jobs(numbers...))
		o, err := tl.OptimumContext(t.Context(), 4)
		if err != nil {
			t.Fatal(err)
		}
		attained := 0.0
		for j, job := range tl.Scenario.Jobs {
			attained += job.Weight * tl.Instance.G.At(o.Plan.Completion[j]-job.Release)
		}
		if fast, slow := bruteForce(tl, 1), bruteForce(tl, 2); !near(o.Cost, fast, 1e-12) || !near(attained, fast, 1e-12) || !near(o.SlowCost, slow, 1e-12) {
			t.Fatalf("%v: %v (its plan %v) and %v, want %v and %v", numbers, o.Cost, attained, o.SlowCost, fast, slow)
		}
	}
}

func TestNoPolicyBeatsTheOptimumAndNoDualPassesIt(t *testing.T) {
	eachInstance(t, 2, func(t *testing.T, tl *Timeline, _ *rand.Rand) {
		c, err := tl.CompareContext(t.Context(), tl.Len())
		if err != nil {
			t.Fatal(err)
		}
		for _, o := range c.Outcomes {
			if !(o.Cost >= c.Base*(1-1e-7)) {
				t.Errorf("%s costs %v, under the %s, %v", o.Name, o.Cost, c.BaseName, c.Base)
			}
		}
		if o := c.Optimum; o != nil && c.Totals.Augmented > o.SlowCost*(1+1e-9)+1e-12 {
			t.Errorf("the augmented dual %v passes the slow optimum %v", c.Totals.Augmented, o.SlowCost)
		}
	})
}

// Job 1 is (0, 3, 1) and job 2 is (1, 2, 3). Whichever completes last does so at 5.
func TestEachPolicyOnTwoJobsByHand(t *testing.T) {
	cost := func(c1, c2 float64) float64 { return c1 + 3*(c2-1) }
	want := map[string]float64{
		"HDF": cost(5, 3), "FIFO": cost(3, 5), "LIFO": cost(5, 3), "SRPT": cost(3, 5), "SJF": cost(3, 5),
		"PS":        cost(5, 5),
		"section 6": cost(5, 1+2/(1-1.0/256)), // job 1 keeps (1/4)^4
		"SETF":      cost(5, 4),               // alone to its first unit, then at half
		"WSETF":     cost(5, 3),               // it is done before it has had 3 times job 1's service
		"WLAPS":     cost(5, 3),               // it has more than half of the weight
	}
	c, err := open(t, scenarios.Options{}, sample.Jobs(0, 3, 1, 1, 2, 3)).CompareContext(t.Context(), 2)
	if err != nil || len(c.Outcomes) != len(want) {
		t.Fatal(c, err)
	}
	for _, o := range c.Outcomes {
		if !near(o.Cost, want[o.Name], 1e-12) || !near(o.Ratio, want[o.Name]/11, 1e-12) || !near(o.MeanFlow-o.MeanWait, 2.5, 1e-12) {
			t.Errorf("%+v, want the cost %v", o, want[o.Name])
		}
	}
}

// Job 1 is (0, 2, 3) and job 2 is (0, 2, 1). WSETF gives them 3/4 and 1/4, and WLAPS a half each.
func TestTheWeightedPoliciesShare(t *testing.T) {
	c, _ := open(t, scenarios.Options{}, sample.Jobs(0, 2, 3, 0, 2, 1)).CompareContext(t.Context(), 2)
	if wsetf, wlaps := c.Outcomes[7], c.Outcomes[8]; !near(wsetf.Cost, 3*8.0/3+4, 1e-12) || !near(wlaps.Cost, 16, 1e-12) {
		t.Error(wsetf, wlaps)
	}
}
