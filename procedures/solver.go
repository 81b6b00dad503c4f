package procedures

import (
	"context"
	"slices"

	"dualstep/procedures/schedule"
)

// State is the plan and the dual solution after an arrival. It never changes.
type State struct {
	*schedule.Plan
	Lambda []float64 // the height of each curve: λ_j, or λ′_j for packing
	Own    []float64 // for job-costs, the part of λ_j from ∫ ν_j G_j
}

// Solver gives a method's state and steps at any arrival. Goroutines may share it.
type Solver struct {
	method *Method
	in     *schedule.Instance
	eps    float64
	fitted history[fitted]
	shared history[shared]
}

// NewSolver sets a method to work on an instance.
func NewSolver(m *Method, in *schedule.Instance, eps float64) *Solver {
	return &Solver{method: m, in: in, eps: eps}
}

// StateContext returns the state after n arrivals.
func (s *Solver) StateContext(ctx context.Context, n int) (*State, error) {
	if s.method.Objective == schedule.OwnCosts {
		past, err := s.shared.at(ctx, n, s.admit)
		if err != nil {
			return nil, err
		}
		return s.sharedState(past, n), nil
	}
	plan, err := schedule.NewPlanContext(ctx, s.in, n)
	if err != nil {
		return nil, err
	}
	if s.method.direct != nil {
		return &State{Plan: plan, Lambda: s.method.direct(plan)}, nil
	}
	f, err := s.fitted.at(ctx, n, s.fitter(ctx, n))
	if err != nil {
		return nil, err
	}
	return f.state(plan), nil
}

// NextContext returns the state one arrival after another, sooner than State would.
func (s *Solver) NextContext(ctx context.Context, before *State) (*State, error) {
	if s.method.direct == nil {
		return s.StateContext(ctx, before.N+1)
	}
	plan := before.Extended()
	return &State{Plan: plan, Lambda: s.method.direct(plan)}, nil
}

// WalkContext returns the steps that lead from one arrival's state to the next one's.
func (s *Solver) WalkContext(ctx context.Context, before, after *State) (*Walk, error) {
	w := newWalk(after.Plan, before.Lambda, s.method.Listing, false)
	if s.method.Objective == schedule.OwnCosts {
		jobCosts(w, after, s.eps)
		return w, nil
	}
	w.reorder()
	if s.method.rule != nil {
		return w, ruleSteps(ctx, s.method.rule, w)
	}
	err := s.method.steps(w)
	w.lambda = nil // the log has it all
	return w, err
}

// fitted is λ at an arrival, for a method that starts from the λ before it.
type fitted struct {
	frozen *chain[[]float64] // the ended busy periods
	first  int
	lambda []float64 // from job first on
}

// next returns λ at the next arrival, whose busy period begins at job first.
func (f fitted) next(first int, lambda []float64) fitted {
	if first > f.first {
		f.frozen = f.frozen.with(f.lambda)
	}
	f.first = first
	f.lambda = lambda
	return f
}

func (f fitted) state(plan *schedule.Plan) *State {
	return &State{Plan: plan, Lambda: slices.Concat(append(f.frozen.list(), f.lambda)...)}
}

// fitter returns the way through successive arrivals, up to the last.
func (s *Solver) fitter(ctx context.Context, last int) func(fitted, int) (fitted, error) {
	if s.method.rule == nil {
		return s.fit
	}
	replay := &ruleReplay{ctx: ctx, rule: s.method.rule, in: s.in, last: last}
	return replay.fit
}

// fit runs arrival n on the current busy period alone.
func (s *Solver) fit(f fitted, n int) (fitted, error) {
	plan := schedule.NewPlan(s.in.From(f.first), n-f.first)
	w := newWalk(plan, f.lambda, nil, true)
	if err := s.method.steps(w); err != nil {
		return f, err
	}
	return f.next(f.first+plan.First, w.lambda[plan.First:]), nil
}
