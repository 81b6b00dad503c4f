package procedures

import (
	"context"

	"dualstep/procedures/internal/script"
	"dualstep/procedures/schedule"
)

// Solvers runs the rule through many small instances at once, which saves a round
// trip to its process for each. It returns a solver for each instance, under the
// rule's priority if it has one, whose states need no more of the rule.
func (r *Rule) Solvers(ctx context.Context, instances []*schedule.Instance) ([]*Solver, error) {
	batches := make([]script.Batch, len(instances))
	for i, in := range instances {
		batches[i] = script.Batch{Instance: in, N: len(in.Jobs)}
	}
	if r.script.HasPriority {
		priorities, err := r.script.Priorities(ctx, batches...)
		if err != nil {
			return nil, err
		}
		for i, b := range batches {
			batches[i].Instance = b.Instance.Under(byPriority(priorities[:b.N]))
			priorities = priorities[b.N:]
		}
	}
	outcomes, err := r.script.Arrive(ctx, batches...)
	if err != nil {
		return nil, err
	}
	method := &Method{Listing: r.listing, rule: r.script}
	solvers := make([]*Solver, len(batches))
	for i, b := range batches {
		solvers[i] = &Solver{method: method, in: b.Instance, outcomes: outcomes[:b.N]}
		outcomes = outcomes[b.N:]
	}
	return solvers, nil
}
