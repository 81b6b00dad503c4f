package procedures

import (
	"context"
	"slices"
	"sort"

	"dualstep/procedures/schedule"
)

// Sweep goes forward through a solver's states, in time that does not grow with
// the ended busy periods. It keeps two states and writes over the older: so unlike
// the solver's own, a state of a sweep holds only until the next but one is asked for.
type Sweep struct {
	solver       *Solver
	older, newer *State
	scratch      []float64 // for the walks
}

// Sweep returns a sweep that stands before the first arrival.
func (s *Solver) Sweep() *Sweep {
	empty := func() *State { return &State{Plan: &schedule.Plan{Instance: s.in}} }
	return &Sweep{solver: s, older: empty(), newer: empty()}
}

// StateContext returns the state after n arrivals, which is no earlier than the last one.
func (w *Sweep) StateContext(ctx context.Context, n int) (*State, error) {
	state, err := w.solver.periods(ctx, w.older.First, n)
	if err != nil {
		return nil, err
	}
	state.prependEnded(w.older)
	w.older, w.newer = w.newer, state
	return state, nil
}

// WalkContext returns the steps that lead to the last state from the one before it,
// which must be one arrival earlier. They hold as long as both states do.
func (w *Sweep) WalkContext(ctx context.Context) (*Walk, error) {
	w.scratch = slices.Grow(w.scratch[:0], w.newer.N)[:w.newer.N]
	return w.solver.walk(ctx, w.older, w.newer, w.scratch)
}

// prependEnded makes whole a result of Solver.periods, with the ended busy periods of an earlier state. It takes over that state's memory.
func (s *State) prependEnded(earlier *State) {
	first := earlier.First
	if first == 0 {
		return
	}
	s.Order = append(earlier.Order[:first], s.Order...)
	s.Completion = append(earlier.Completion[:first], s.Completion...)
	s.Lambda = append(earlier.Lambda[:first], s.Lambda...)
	if s.Own != nil {
		s.Own = append(earlier.Own[:first], s.Own...)
	} else { // section 6 plays from the first job, and so knows of a rough past
		s.Rough = s.Rough || earlier.Rough
	}
	if s.Successor != nil {
		s.Successor = append(earlier.Successor[:first], s.Successor...)
	}
	start := s.Release[first]
	ended := sort.Search(len(earlier.Slices), func(i int) bool { return earlier.Slices[i].Start >= start })
	s.Slices = append(earlier.Slices[:ended], s.Slices...)
	s.Runs = append(earlier.Runs[:earlier.RunAfter(start)], s.Runs...)
}
