package check

import (
	"context"

	"dualstep/procedures/schedule"
)

// Ledger checks the successive states of one timeline, and judges each ended
// busy period once. The zero value is ready to use.
type Ledger struct{ ended tally }

// RunContext gives the totals and verdicts that the function RunContext would, in the time that the
// current busy period takes. Each input must agree with the one before it on
// the busy periods that had ended by then. The report's Envelope, and so its
// Areas and Stretches, leave out the ended busy periods.
func (l *Ledger) RunContext(ctx context.Context, in Input) (*Report, error) {
	return l.run(ctx, in, in.Plan.First)
}

// run judges the jobs that the ledger lacks, and keeps its findings on those before job keep.
func (l *Ledger) run(ctx context.Context, in Input, keep int) (*Report, error) {
	meter := &progressMeter{ctx: ctx, total: passes * (in.Plan.N - l.ended.jobs)}
	c := curves{Plan: in.Plan, lambda: in.Lambda, progress: meter}
	if c.Objective == schedule.OwnCosts {
		c.k = schedule.Exponent(in.Eps)
	}
	all := l.ended
	all.add(c, keep, in)
	ended := all
	envelope := all.add(c, c.N, in)
	if err := meter.failure(); err != nil {
		return nil, err
	}
	l.ended = ended
	r := all.report(c, in)
	r.Envelope = envelope
	return r, nil
}
