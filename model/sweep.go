package model

import (
	"context"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/progress"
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

// FrameContext returns the frame at the end of the arrival.
func (v Visit) FrameContext(ctx context.Context) (*Frame, error) {
	t := v.timeline
	if v.states == nil || v.Arrival == 0 {
		return t.FrameContext(ctx, Cursor{v.Arrival, End})
	}
	walk, err := v.states.WalkContext(ctx)
	if err != nil {
		return nil, err
	}
	f := &Frame{Timeline: t, Cursor: Cursor{Arrival: v.Arrival}, Before: v.before, After: v.after, Walk: walk, nudges: t.nudgesAt(v.Arrival)}
	return f.At(End), nil
}

// SweepContext visits the arrivals from first to last, until visit returns false or
// it is cancelled. The totals and verdicts are those of Check, but an ended busy
// period is judged once, so an arrival costs what its own busy period does.
func (t *Timeline) SweepContext(ctx context.Context, first, last int, visit func(Visit) bool) error {
	if first != last {
		return t.sweep(ctx, first, last, visit)
	}
	r, err := t.CheckContext(ctx, first) // from the states in the cache
	if err != nil {
		return err
	}
	visit(Visit{Arrival: first, Report: r, timeline: t})
	return nil
}

// sweep is Sweep, and gives each visit its two states.
func (t *Timeline) sweep(ctx context.Context, first, last int, visit func(Visit) bool) error {
	if first > last {
		return nil
	}
	states := t.solver.Sweep()
	before, err := states.StateContext(ctx, max(first-1, 0))
	if err != nil {
		return err
	}
	var ledger check.Ledger
	for n := first; n <= last; n++ {
		here := progress.Part(ctx, n-first, last-first+1)
		if err := progress.Report(ctx, n-first, last-first+1); err != nil {
			return err
		}
		after, err := states.StateContext(here, n)
		if err != nil {
			return err
		}
		judge := ledger.RunContext
		if t.nudgesAt(n) != nil { // a nudge may move a curve of an ended busy period, for this arrival alone
			judge = check.RunContext
		}
		r, err := judge(here, t.input(after.Plan, t.nudged(after)))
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
