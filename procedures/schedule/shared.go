package schedule

import (
	"cmp"
	"context"
	"math"
	"slices"

	"dualstep/procedures/progress"
)

// Share plays the first n jobs under a policy that shares the machine, and returns their completion times.
// It keeps no slice, so it suits longer busy periods than NewPlan. If rough, it gave up: the rates changed too often to follow.
func Share(ctx context.Context, in *Instance, n int, onSlice func(Slice)) (completion []float64, rough bool, err error) {
	s := &Sharer{Instance: in, TimesOnly: true, OnSlice: onSlice}
	watched := progress.Observe(ctx, func(done, total int) error {
		if s.Rough {
			return context.Canceled
		}
		return progress.Report(ctx, done, total)
	})
	completion, err = s.playAll(watched, n)
	if s.Rough {
		return nil, true, nil
	}
	return completion, false, err
}

// sharedPlan is NewPlan for a policy that shares the machine.
func sharedPlan(ctx context.Context, in *Instance, n int) (*Plan, error) {
	all := make([]Slice, 0, 2*n)
	s := &Sharer{Instance: in, TimesOnly: !in.ratesDrift(), OnSlice: func(slice Slice) { all = append(all, slice) }}
	completion, err := s.playAll(ctx, n)
	if err != nil {
		return nil, err
	}
	p := planOf(in, completion)
	p.Slices = all
	p.Rough = s.Rough
	if in.ratesDrift() {
		p.Rates = s.Rates
	}
	return p, nil
}

// ratesDrift reports whether the policy's rates can change between one arrival or completion and the next.
func (in *Instance) ratesDrift() bool {
	return in.Policy.rates != nil && in.Policy.Weighted() && (!in.G.Linear() || in.Objective == OwnCosts)
}

// playAll plays the first n jobs under the instance's policy, and returns their completion times.
func (s *Sharer) playAll(ctx context.Context, n int) ([]float64, error) {
	policy := s.Policy
	if policy.weight != nil {
		weight := func(j int) float64 { return policy.weight(s.Instance, j) }
		return Elapsed(s.Instance, n, weight, s.OnSlice), ctx.Err()
	}
	completion := make([]float64, n)
	s.Rates = policy.rates(policy.eps)
	s.Fixed = !policy.Weighted()
	s.decimal = true
	s.OnDone = func(a Account) { completion[a.Job] = a.Completion }
	for j := range n {
		if err := progress.Report(ctx, j, n); err != nil {
			return nil, err
		}
		s.Admit(j)
	}
	s.PlayTo(math.Inf(1))
	return completion, nil
}

// planOf returns a plan with all that follows from the completion times. Jobs that complete together are in arrival order.
func planOf(in *Instance, completion []float64) *Plan {
	n := len(completion)
	p := &Plan{Instance: in, N: n, Completion: completion, Order: make([]int32, n), Successor: make([]int32, n)}
	for j := range p.Order {
		p.Order[j] = int32(j)
	}
	slices.SortFunc(p.Order, func(a, b int32) int {
		return cmp.Or(cmp.Compare(completion[a], completion[b]), cmp.Compare(a, b))
	})
	if n > 0 {
		p.Now = in.Release[n-1]
	}
	for place, j := range p.Order {
		if !p.Pending(int(j)) {
			p.Done++
		}
		p.Successor[j] = None
		next := place + 1
		switch {
		case next == n:
		case in.Release[next] < completion[j]: // more jobs were released before then than are complete
			p.Successor[j] = p.Order[next]
		default:
			p.First = next
		}
	}
	return p
}
