package check

// Ledger checks the successive states of one timeline, and judges each ended
// busy period once. The zero value is ready to use.
type Ledger struct{ ended tally }

// Run gives the totals and verdicts that RunWatched would, in the time that the
// current busy period takes. Each input must agree with the one before it on
// the busy periods that had ended by then. The report's Envelope, and so its
// Areas and Stretches, leave out the ended busy periods.
func (l *Ledger) Run(in Input, tick func(done, total int) error) (*Report, error) {
	p := &pulse{tick: tick, total: passes * (in.Plan.N - l.ended.jobs)}
	c := curves{Plan: in.Plan, lambda: in.Lambda, pulse: p}
	ended := l.ended
	ended.add(c, c.First, in)
	r := ended.finish(c, in)
	if err := p.failure(); err != nil {
		return nil, err
	}
	l.ended = ended
	return r, nil
}
