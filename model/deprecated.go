package model

import (
	"context"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/progress"
	"dualstep/scenarios"
)

// Tick is told how far some work has come, from any goroutine. An error from it stops the work.
// Only deprecated functions take one; progress.Observe puts it in a context.
type Tick = procedures.Tick

// Quietly is the Tick for work that nobody watches.
func Quietly(int, int) error { return nil }

func observed(tick Tick) context.Context { return progress.Observe(context.Background(), tick) }

// Deprecated: Use OpenContext.
func OpenWatched(sc scenarios.Scenario, tick Tick) (*Timeline, error) {
	return OpenContext(observed(tick), sc)
}

// Deprecated: Use NewContext.
func NewWatched(sc scenarios.Scenario, rule *procedures.Rule, tick Tick) (*Timeline, error) {
	return NewContext(observed(tick), sc, rule)
}

// Deprecated: Use StateContext.
func (t *Timeline) State(n int, tick Tick) (*procedures.State, error) {
	return t.StateContext(observed(tick), n)
}

// Deprecated: Use CheckContext.
func (t *Timeline) Check(n int, tick Tick) (*check.Report, error) {
	return t.CheckContext(observed(tick), n)
}

// Deprecated: Use RowsContext.
func (t *Timeline) Rows(n int, tick Tick) ([]Row, error) {
	return t.RowsContext(observed(tick), n)
}

// Deprecated: Use FrameContext.
func (t *Timeline) Frame(c Cursor, tick Tick) (*Frame, error) {
	return t.FrameContext(observed(tick), c)
}

// Deprecated: Use FrameContext.
func (t *Timeline) FrameAndNext(c Cursor, tick Tick) (*Frame, error) {
	return t.FrameContext(observed(tick), c)
}

// Deprecated: Use CompareContext.
func (t *Timeline) Compare(n int, tick Tick) (*Comparison, error) {
	return t.CompareContext(observed(tick), n)
}

// Deprecated: Use TakeContext.
func (t *Timeline) Take(p Probe, tick Tick) error {
	return t.TakeContext(observed(tick), p)
}

// Deprecated: Use RunOnContext.
func (t *Timeline) RunOn(from, watched int, tick Tick) (Stop, error) {
	return t.RunOnContext(observed(tick), from, watched)
}

// Deprecated: Use SweepContext.
func (t *Timeline) Sweep(first, last int, tick Tick, visit func(Visit) bool) error {
	return t.SweepContext(observed(tick), first, last, visit)
}

// Deprecated: Use OptimumContext.
func (s *Setup) Optimum(n int, tick Tick) (*Optimum, error) {
	return s.OptimumContext(observed(tick), n)
}

// Deprecated: Use ReportContext.
func (f *Frame) WatchedReport(tick Tick) (*check.Report, error) {
	return f.ReportContext(observed(tick))
}

// Deprecated: Use FrameContext.
func (v Visit) Frame(tick Tick) (*Frame, error) {
	return v.FrameContext(observed(tick))
}

// Deprecated: Use LemmasContext.
func (v Visit) Lemmas(tick Tick) ([]Lemma, error) {
	return v.LemmasContext(observed(tick))
}

// Deprecated: Use RunContext.
func (h Hunt) Run(tick Tick) (Find, error) {
	return h.RunContext(observed(tick))
}
