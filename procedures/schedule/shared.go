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
	if in.Policy.weight != nil {
		return in.elapsed(n, onSlice), false, ctx.Err()
	}
	completion = make([]float64, n)
	s := in.newSharer()
	s.OnSlice = onSlice
	s.OnDone = func(a Account) { completion[a.Job] = a.Completion }
	for j := 0; j < n && !s.Rough; j++ {
		if err := progress.Report(ctx, j, n); err != nil {
			return nil, false, err
		}
		s.Admit(j)
	}
	s.PlayTo(math.Inf(1))
	if s.Rough {
		return nil, true, nil
	}
	return completion, false, nil
}

func (in *Instance) elapsed(n int, onSlice func(Slice)) []float64 {
	return Elapsed(in, n, func(j int) float64 { return in.Policy.weight(in, j) }, onSlice)
}

// newSharer returns a Sharer that finds the completion times under the policy's rates.
func (in *Instance) newSharer() Sharer {
	policy := in.Policy
	s := Sharer{Instance: in, Rates: policy.rates(policy.eps), Fixed: !policy.Weighted(), TimesOnly: true, decimal: true}
	if policy.latest {
		s.beta = min(policy.eps, 1)
	}
	return s
}

// sharedPlan is NewPlan for a policy that shares the machine.
func sharedPlan(ctx context.Context, in *Instance, n int) (*Plan, error) {
	if in.ratesDrift() {
		return driftingPlan(ctx, in, n)
	}
	all := make([]Slice, 0, 2*n)
	completion, _, err := Share(ctx, in, n, func(slice Slice) { all = append(all, slice) })
	if err != nil {
		return nil, err
	}
	p := planOf(in, completion)
	p.Slices = all
	return p, nil
}

// ratesDrift reports whether the policy's rates can change between one arrival or completion and the next.
func (in *Instance) ratesDrift() bool {
	return in.Policy.rates != nil && in.Policy.Weighted() && (!in.G.Linear() || in.Objective == OwnCosts)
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
