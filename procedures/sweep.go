package procedures

import (
	"context"
	"slices"
	"sort"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// Sweep goes forward through a solver's states. It works out only the current
// busy period at each, and writes it over an earlier state: so unlike the
// solver's own, a state of a sweep holds only until the next but one is asked for.
type Sweep struct {
	solver      *Solver
	last, spare *State
	ended       num.Sum // for section 6, the fractional cost of the ended busy periods
	columns     columns
}

// Sweep returns a sweep that stands before the first arrival.
func (s *Solver) Sweep() *Sweep {
	empty := func() *State { return &State{Plan: &schedule.Plan{Instance: s.in}} }
	return &Sweep{solver: s, last: empty(), spare: empty()}
}

// StateContext returns the state after n arrivals, which is no earlier than the last
// one. After an error the sweep is of no more use.
func (w *Sweep) StateContext(ctx context.Context, n int) (*State, error) {
	state := w.spare
	state.follow(w.last)
	w.spare = w.last
	w.last = state
	if w.solver.method.Objective == schedule.OwnCosts {
		return state, w.share(ctx, state, n)
	}
	return state, w.plan(ctx, state, n)
}

// endedRuns returns how many of the runs and of the slices belong to ended busy periods.
func (s *State) endedRuns() (runs, shares int) {
	if s.N == 0 {
		return 0, 0
	}
	start := s.Release[s.First]
	return s.RunAfter(start), sort.Search(len(s.Slices), func(i int) bool { return s.Slices[i].Start >= start })
}

// follow gives s the ended busy periods of a later state, and all its λ. It drops the rest of the plan.
func (s *State) follow(later *State) {
	from, to := s.First, later.First
	runs, shares := s.endedRuns()
	laterRuns, laterShares := later.endedRuns()
	s.Runs = append(s.Runs[:runs], later.Runs[runs:laterRuns]...)
	s.Slices = append(s.Slices[:shares], later.Slices[shares:laterShares]...)
	s.Order = append(s.Order[:from], later.Order[from:to]...)
	s.Completion = append(s.Completion[:from], later.Completion[from:to]...)
	s.Lambda = append(s.Lambda[:from], later.Lambda[from:]...)
	if s.Objective == schedule.OwnCosts {
		s.Own = append(s.Own[:from], later.Own[from:to]...)
	} else {
		s.Successor = append(s.Successor[:from], later.Successor[from:to]...)
	}
	s.First = to
}

// plan adds to a state's ended busy periods the rest of the first n jobs, run one at a time.
func (w *Sweep) plan(ctx context.Context, state *State, n int) error {
	s := w.solver
	first := state.First
	rest, err := schedule.NewPlanContext(ctx, s.in.From(first), n-first)
	if err != nil {
		return err
	}
	state.extend(rest)
	if s.method.direct != nil {
		state.Lambda = append(state.Lambda[:first], s.method.direct(rest)...)
		return nil
	}
	f, err := s.fitted.at(ctx, n, s.fitter(ctx, n))
	if err != nil {
		return err
	}
	if n > len(state.Lambda)+1 { // arrivals were skipped
		state.Lambda = f.state(state.Plan).Lambda
		return nil
	}
	state.Lambda = append(state.Lambda[:f.first], f.lambda...)
	return nil
}

// extend appends a plan of the jobs from s.First on, which it numbers from 0.
func (s *State) extend(rest *schedule.Plan) {
	first := s.First
	s.Order = slices.Grow(s.Order, rest.N)
	s.Successor = slices.Grow(s.Successor, rest.N)
	s.Runs = slices.Grow(s.Runs, len(rest.Runs))
	s.Completion = append(s.Completion, rest.Completion...)
	for i, b := range rest.Successor {
		if b != schedule.None {
			b += int32(first)
		}
		s.Successor = append(s.Successor, b)
		s.Order = append(s.Order, rest.Order[i]+int32(first))
	}
	for _, run := range rest.Runs {
		run.Job += first
		s.Runs = append(s.Runs, run)
	}
	s.N = first + rest.N
	s.Now = rest.Now
	s.First = first + rest.First
	s.Done = first + rest.Done
}

// share is plan for section 6.
func (w *Sweep) share(ctx context.Context, state *State, n int) error {
	s := w.solver
	past, err := s.shared.at(ctx, n, s.admit)
	if err != nil {
		return err
	}
	s.playOut(state, past, n, &w.ended)
	return nil
}
