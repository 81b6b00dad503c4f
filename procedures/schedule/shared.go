package schedule

import (
	"cmp"
	"context"
	"math"
	"slices"

	"dualstep/procedures/progress"
)

// A sharingKind is a kind of policy under which several jobs run at once.
type sharingKind interface {
	kind
	// start returns a player that stands before the first arrival.
	start(in *Instance) player
}

// A player plays a schedule of shared rates from one arrival to the next.
type player interface {
	Admit(j int)
	PlayTo(until float64)
	// rough reports whether the rates have changed too often to follow.
	rough() bool
	// fork returns a copy that plays on by itself. It fills in completion, and calls onSlice unless that is nil.
	fork(completion []float64, onSlice func(Slice)) player
}

// Share plays the first n jobs under a policy that shares the machine, and returns their completion times.
// It keeps no slice, so it suits longer busy periods than NewPlan. If rough, it gave up: the rates changed too often to follow.
func Share(ctx context.Context, in *Instance, n int, onSlice func(Slice)) (completion []float64, rough bool, err error) {
	completion = make([]float64, n)
	p := in.Policy.kind.(sharingKind).start(in).fork(completion, onSlice)
	for j := 0; j < n && !p.rough(); j++ {
		if err := progress.Report(ctx, j, n); err != nil {
			return nil, false, err
		}
		p.Admit(j)
	}
	p.PlayTo(math.Inf(1))
	if p.rough() {
		return nil, true, nil
	}
	return completion, false, nil
}

// steadyPlan is NewPlan for shared rates that are constant within each slice.
func steadyPlan(ctx context.Context, in *Instance, n int) (*Plan, error) {
	all := make([]Slice, 0, 2*n)
	completion, _, err := Share(ctx, in, n, func(slice Slice) { all = append(all, slice) })
	if err != nil {
		return nil, err
	}
	p := planOf(in, completion)
	p.Slices = all
	return p, nil
}

// NewOutline is NewPlan for a caller that reads only the completions and their order: the plan may lack its service.
// Under shared rates that is much quicker, above all for one arrival after another.
func NewOutline(in *Instance, n int) *Plan {
	kind, shares := in.Policy.kind.(sharingKind)
	if !shares || in.ratesDrift() {
		return NewPlan(in, n)
	}
	p, _ := resumedPlan(context.Background(), past{in: in, player: kind.start(in)}, n)
	return p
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
