package model

import (
	"context"
	"fmt"
	"math"
	"math/bits"

	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// maxOptimumJobs is where 2^n subsets stop being quick.
const maxOptimumJobs = 20

// Optimum is the best offline schedule, at speed 1 and at speed 1/(1+ε).
type Optimum struct {
	Cost, SlowCost float64
	Plan, SlowPlan *schedule.Plan
}

// noOptimum is why there is no exact optimum, and what there is in its place.
type noOptimum struct{ why, instead string }

func (e noOptimum) Error() string { return e.why + "; " + e.instead }

// CanOptimize says why there is no exact optimum for the first n jobs, if there is none.
func (s *Setup) CanOptimize(n int) error {
	switch {
	case s.Instance.Objective == schedule.Packing:
		return noOptimum{"the exact optimum does not apply to packing", "its dual bounds only a machine α times slower"}
	case n > maxOptimumJobs:
		why := fmt.Sprintf("the exact optimum is for up to %d jobs, and there are %d", maxOptimumJobs, n)
		return noOptimum{why, "compare gives a lower bound"}
	}
	return nil
}

// OptimumContext solves the first n jobs exactly, or returns the solution that it has found before.
func (t *Timeline) OptimumContext(ctx context.Context, n int) (*Optimum, error) {
	return t.optima.get(n, func() (*Optimum, error) { return t.Setup.OptimumContext(ctx, n) })
}

// OptimumContext solves the first n jobs exactly.
func (s *Setup) OptimumContext(ctx context.Context, n int) (*Optimum, error) {
	if err := s.CanOptimize(n); err != nil {
		return nil, err
	}
	half := func(earlier int) context.Context {
		return progress.Observe(ctx, func(done, total int) error { return progress.Report(ctx, earlier*total+done, 2*total) })
	}
	var o Optimum
	var err error
	o.Cost, o.Plan, err = s.optimum(half(0), n, 1)
	if err != nil {
		return nil, err
	}
	o.SlowCost, o.SlowPlan, err = s.optimum(half(1), n, num.Add(1, s.Eps))
	return &o, err
}

// optimum is dynamic programming over subsets, with sizes stretched by slow:
//
//	OPT(S) = min over j in S of OPT(S∖j) + w_j g_j(M(S) − r_j),
//
// where M(S) is the makespan of S. The order found, as a priority list, attains it.
func (s *Setup) optimum(ctx context.Context, n int, slow float64) (float64, *schedule.Plan, error) {
	in, err := s.Instance.Slowed(n, slow)
	if err != nil {
		return 0, nil, err
	}
	makespan := make([]float64, 1<<n)
	best := make([]float64, 1<<n)
	last := make([]uint8, 1<<n)
	for set := uint(1); set < 1<<n; set++ {
		if set%(1<<14) == 0 {
			if err := progress.Report(ctx, int(set), 1<<n); err != nil {
				return 0, nil, err
			}
		}
		latest := bits.Len(set) - 1
		end := num.Add(max(makespan[set^1<<latest], in.Release[latest]), in.Length[latest])
		makespan[set] = end
		best[set] = math.Inf(1)
		for rest := set; rest != 0; rest &= rest - 1 {
			j := bits.TrailingZeros(rest)
			if c := best[set^1<<j] + in.Bill(j, end); c < best[set] {
				best[set] = c
				last[set] = uint8(j)
			}
		}
	}
	rank := make([]float64, n)
	for set := uint(1)<<n - 1; set != 0; set ^= 1 << last[set] {
		rank[last[set]] = float64(bits.OnesCount(set))
	}
	order := &schedule.Policy{Name: "optimum", Rank: func(_ *schedule.Instance, j int) float64 { return rank[j] }}
	return best[1<<n-1], schedule.NewPlan(in.Under(order), n), nil
}
