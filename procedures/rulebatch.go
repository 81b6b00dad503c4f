package procedures

import (
	"context"
	"iter"
	"slices"

	"dualstep/procedures/internal/script"
	"dualstep/procedures/schedule"
)

// SolveContext runs the rule through many small instances at once, which saves a
// round trip to its process for each. The sequence has each instance's states
// after arrivals 1, 2, ..., under the rule's priority if it has one.
func (r *Rule) SolveContext(ctx context.Context, instances []*schedule.Instance) (iter.Seq[[]*State], error) {
	instances, err := r.underPriority(ctx, instances)
	if err != nil {
		return nil, err
	}
	outcomes, err := r.script.Arrive(ctx, wholeBatches(instances)...)
	if err != nil {
		return nil, err
	}
	return func(yield func([]*State) bool) {
		rest := outcomes
		for _, in := range instances {
			var f fitted
			states := make([]*State, len(in.Jobs))
			for z := range states {
				lambda := rest[z].Lambda
				f = f.next(z+1-len(lambda), lambda)
				states[z] = f.state(schedule.NewPlan(in, z+1))
			}
			rest = rest[len(states):]
			if !yield(states) {
				return
			}
		}
	}, nil
}

func (r *Rule) underPriority(ctx context.Context, instances []*schedule.Instance) ([]*schedule.Instance, error) {
	if !r.script.HasPriority {
		return instances, nil
	}
	priorities, err := r.script.Priorities(ctx, wholeBatches(instances)...)
	if err != nil {
		return nil, err
	}
	instances = slices.Clone(instances)
	for i, in := range instances {
		n := len(in.Jobs)
		instances[i] = in.Under(byPriority(priorities[:n]))
		priorities = priorities[n:]
	}
	return instances, nil
}

func wholeBatches(instances []*schedule.Instance) []script.Batch {
	batches := make([]script.Batch, len(instances))
	for i, in := range instances {
		batches[i] = script.Batch{Instance: in, N: len(in.Jobs)}
	}
	return batches
}
