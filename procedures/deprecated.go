package procedures

import (
	"context"
	"iter"
	"slices"

	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
)

// Tick is told how far some work has come. An error from it stops the work.
// Only deprecated functions take one; progress.Observe puts it in a context.
type Tick func(done, total int) error

func observed(tick Tick) context.Context { return progress.Observe(context.Background(), tick) }

// Deprecated: Use WalkContext.
func (s *Solver) Walk(before, after *State) (*Walk, error) {
	return s.WalkContext(context.Background(), before, after)
}

// Deprecated: Use WalkContext.
func (s *Solver) WatchedWalk(before, after *State, tick Tick) (*Walk, error) {
	return s.WalkContext(observed(tick), before, after)
}

// Deprecated: Use StateContext.
func (s *Solver) State(n int, tick Tick) (*State, error) {
	return s.StateContext(observed(tick), n)
}

// Deprecated: Use StateContext.
func (s *Solver) Next(before *State, tick Tick) (*State, error) {
	return s.StateContext(observed(tick), before.N+1)
}

// Deprecated: Use StateContext.
func (w *Sweep) State(n int, tick Tick) (*State, error) {
	return w.StateContext(observed(tick), n)
}

// Deprecated: Use WalkContext.
func (w *Sweep) Walk(tick Tick) (*Walk, error) {
	return w.WalkContext(observed(tick))
}

// Solve gives each instance's states after arrivals 1, 2, and so on.
//
// Deprecated: Use Solvers.
func (r *Rule) Solve(instances []*schedule.Instance, tick Tick) (iter.Seq[[]*State], error) {
	solvers, err := r.Solvers(observed(tick), instances)
	if err != nil {
		return nil, err
	}
	states := make([][]*State, len(solvers))
	for i, s := range solvers {
		for z := range s.in.Jobs {
			state, err := s.StateContext(context.Background(), z+1)
			if err != nil {
				return nil, err
			}
			states[i] = append(states[i], state)
		}
	}
	return slices.Values(states), nil
}

// Deprecated: Use LoadRuleContext.
func LoadRule(path string) (*Rule, error) { return LoadRuleContext(context.Background(), path) }

// Deprecated: Use LoadRuleContext.
func LoadWatchedRule(path string, tick Tick) (*Rule, error) {
	return LoadRuleContext(observed(tick), path)
}

// Deprecated: Use PolicyContext.
func (r *Rule) Policy(in *schedule.Instance) (*schedule.Policy, error) {
	return r.PolicyContext(context.Background(), in)
}

// Deprecated: Use PolicyContext.
func (r *Rule) WatchedPolicy(in *schedule.Instance, tick Tick) (*schedule.Policy, error) {
	return r.PolicyContext(observed(tick), in)
}
