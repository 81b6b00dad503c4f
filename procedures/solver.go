package procedures

import (
	"context"

	"dualstep/procedures/internal/script"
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

	outcomes []script.Outcome // of every arrival, if a rule has been through them already
}

// NewSolver sets a method to work on an instance.
func NewSolver(m *Method, in *schedule.Instance, eps float64) *Solver {
	return &Solver{method: m, in: in, eps: eps}
}

// StateContext returns the state after n arrivals.
func (s *Solver) StateContext(ctx context.Context, n int) (*State, error) {
	return s.periods(ctx, 0, n)
}

// periods is the one route to a state. A busy period that has ended never changes, so it works out only
// those from job first on, which must begin one. The result is the state after n arrivals with the earlier
// periods cut from the front of each list; the jobs keep their numbers. If first is 0, it is the whole state.
func (s *Solver) periods(ctx context.Context, first, n int) (*State, error) {
	if s.method.periods != nil {
		return s.method.periods(s, ctx, first, n)
	}
	plan, err := schedule.NewPlanContext(ctx, s.in.From(first), n-first)
	if err != nil {
		return nil, err
	}
	state := &State{Plan: plan}
	if s.method.Direct() {
		state.Lambda = s.method.direct(plan)
	} else {
		fit := s.fit
		if s.method.rule != nil {
			fit = s.ruleFitter(ctx, n)
		}
		f, err := s.fitted.at(ctx, n, fit)
		if err != nil {
			return nil, err
		}
		state.Lambda = f.from(first)
	}
	if first > 0 {
		renumber(plan, s.in, first)
	}
	return state, nil
}

// renumber gives the jobs of a plan for in.From(first) the numbers that they have in the whole instance.
func renumber(p *schedule.Plan, in *schedule.Instance, first int) {
	for i := range p.N {
		p.Order[i] += int32(first)
		if p.Successor[i] != schedule.None {
			p.Successor[i] += int32(first)
		}
	}
	for _, slice := range p.Slices {
		for i := range slice.Jobs {
			slice.Jobs[i] += int32(first)
		}
	}
	for i := range p.Runs {
		p.Runs[i].Job += first
	}
	p.Instance = in
	p.N += first
	p.First += first
	p.Done += first
}

// WalkContext returns the steps that lead from one arrival's state to the next one's.
func (s *Solver) WalkContext(ctx context.Context, before, after *State) (*Walk, error) {
	return s.walk(ctx, before, after, make([]float64, after.N))
}

// walk is WalkContext with a place for each λ to work in, which is free again when it returns.
func (s *Solver) walk(ctx context.Context, before, after *State, scratch []float64) (w *Walk, err error) {
	w = newWalk(after.Plan, before.Lambda, scratch, s.method.Listing)
	w.without = before.Completion
	switch {
	case after.Own != nil:
		jobCosts(w, after, s.eps)
	case s.method.rule != nil:
		w.reorder()
		err = ruleSteps(ctx, s.method.rule, w)
	default:
		w.reorder()
		s.method.steps(w)
	}
	w.lambda = nil // the log has it all
	return w, err
}

// fitted is λ at an arrival, for a method that starts from the λ before it.
type fitted struct {
	ended      *chain[[]float64] // the ended busy periods
	first      int
	lambda     []float64 // from job first on
	completion []float64 // likewise, but a rule leaves it out
}

// next moves on to arrival n, given the λ of its busy period.
func (f fitted) next(n int, lambda []float64) fitted {
	first := n - len(lambda)
	if first > f.first {
		f.ended = f.ended.with(f.lambda)
	}
	f.first = first
	f.lambda = lambda
	return f
}

// from returns a copy of λ from job first on, which must begin a busy period.
func (f fitted) from(first int) []float64 {
	lambda := make([]float64, f.first+len(f.lambda)-first)
	at := f.first - first
	copy(lambda[at:], f.lambda)
	for period := f.ended; at > 0; period = period.rest {
		at -= len(period.last)
		copy(lambda[at:], period.last)
	}
	return lambda
}

// fit runs arrival n on the current busy period alone.
func (s *Solver) fit(f fitted, n int) (fitted, error) {
	plan := schedule.NewOutline(s.in.From(f.first), n-f.first)
	w := newQuietWalk(plan, f.lambda)
	w.without = f.completion
	s.method.steps(w)
	f.completion = plan.Completion[plan.First:]
	return f.next(n, w.lambda[plan.First:]), nil
}
