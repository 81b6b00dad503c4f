package model

import (
	"dualstep/model/check"
	"dualstep/procedures"
)

// Visit is an arrival that a sweep has come to. Arrival and the report's totals
// and verdicts may be kept; all else holds only until the sweep goes on.
type Visit struct {
	Arrival int
	Report  *check.Report // its Envelope may leave out the ended busy periods

	timeline      *Timeline
	states        *procedures.Sweep // nil if the states are in the cache
	before, after *procedures.State
}

// Frame returns the frame at the end of the arrival.
func (v Visit) Frame(tick Tick) (*Frame, error) {
	t := v.timeline
	if v.states == nil || v.Arrival == 0 {
		return t.Frame(Cursor{v.Arrival, End}, tick)
	}
	walk, err := v.states.Walk(tick)
	if err != nil {
		return nil, err
	}
	f := &Frame{Timeline: t, Cursor: Cursor{Arrival: v.Arrival}, Before: v.before, After: v.after, Walk: walk, nudges: t.nudgesAt(v.Arrival)}
	return f.At(End), nil
}

// Sweep visits the arrivals from first to last, until visit returns false or
// tick an error. The totals and verdicts are those of Check, but an ended busy
// period is judged once, so an arrival costs what its own busy period does.
func (t *Timeline) Sweep(first, last int, tick Tick, visit func(Visit) bool) error {
	if first != last {
		return t.sweep(first, last, tick, visit)
	}
	r, err := t.Check(first, tick) // from the states in the cache
	if err != nil {
		return err
	}
	visit(Visit{Arrival: first, Report: r, timeline: t})
	return nil
}

// sweep is Sweep, and gives each visit its two states.
func (t *Timeline) sweep(first, last int, tick Tick, visit func(Visit) bool) error {
	if first > last {
		return nil
	}
	states := t.solver.Sweep()
	before, err := states.State(max(first-1, 0), tick)
	if err != nil {
		return err
	}
	var ledger check.Ledger
	for n := first; n <= last; n++ {
		here := func(int, int) error { return tick(n-first, last-first+1) }
		if err := here(0, 0); err != nil {
			return err
		}
		after, err := states.State(n, here)
		if err != nil {
			return err
		}
		judge := ledger.Run
		if t.nudgesAt(n) != nil { // a nudge may move a curve of an ended busy period, for this arrival alone
			judge = check.RunWatched
		}
		r, err := judge(t.input(after.Plan, t.nudged(after)), here)
		if err != nil {
			return err
		}
		if !visit(Visit{Arrival: n, Report: r, timeline: t, states: states, before: before, after: after}) {
			return nil
		}
		before = after
	}
	return nil
}
