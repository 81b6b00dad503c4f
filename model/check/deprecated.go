package check

import (
	"context"

	"dualstep/procedures/progress"
)

// RunWatched is RunContext with tick as the observer of its progress.
//
// Deprecated: Use RunContext.
func RunWatched(in Input, tick func(done, total int) error) (*Report, error) {
	return RunContext(progress.Observe(context.Background(), tick), in)
}

// Run is RunContext with tick as the observer of its progress.
//
// Deprecated: Use Ledger.RunContext.
func (l *Ledger) Run(in Input, tick func(done, total int) error) (*Report, error) {
	return l.RunContext(progress.Observe(context.Background(), tick), in)
}
