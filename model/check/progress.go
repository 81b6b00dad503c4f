package check

import (
	"context"
	"sync/atomic"

	"dualstep/procedures/progress"
)

const (
	// reportEvery is the number of jobs, runs or pieces between two reports: some 50 µs of work, or 3 ms with a formula.
	reportEvery = 512
	// passes is about how many of those a whole check meets for each job.
	passes = 12
)

// progressMeter reports how far a check has come, from either of its goroutines,
// and remembers the error that stops it. A nil meter never stops.
type progressMeter struct {
	ctx   context.Context
	total int
	done  atomic.Int64
	err   atomic.Pointer[error]
}

// stopped reports whether a loop should give up at its i-th turn.
func (p *progressMeter) stopped(i int) bool { return i%reportEvery == reportEvery-1 && p.report() }

// report tells the context of the progress, and returns whether the check is to stop.
func (p *progressMeter) report() bool {
	if p == nil {
		return false
	}
	if p.failure() != nil {
		return true
	}
	done := int(p.done.Add(reportEvery))
	err := progress.Report(p.ctx, min(done, p.total), p.total)
	if err != nil {
		p.err.Store(&err)
	}
	return err != nil
}

// failure returns the error that has stopped the check, if any.
func (p *progressMeter) failure() error {
	if p == nil {
		return nil
	}
	if err := p.err.Load(); err != nil {
		return *err
	}
	return nil
}
