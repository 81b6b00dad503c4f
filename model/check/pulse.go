package check

import "sync/atomic"

const (
	// beatEvery is the number of jobs, runs or pieces between two ticks: some 50 µs of work, or 3 ms with a formula.
	beatEvery = 512
	// passes is about how many of those a whole check meets for each job.
	passes = 12
)

// pulse tells a tick how far a check has come, from either of its goroutines,
// and remembers the error that stops it. A nil pulse never stops.
type pulse struct {
	tick  func(done, total int) error
	total int
	done  atomic.Int64
	err   atomic.Pointer[error]
}

// stopped reports whether a loop should give up at its i-th turn.
func (p *pulse) stopped(i int) bool { return i%beatEvery == beatEvery-1 && p.beat() }

// beat calls the tick, and reports whether the check is to stop.
func (p *pulse) beat() bool {
	if p == nil {
		return false
	}
	if p.failure() != nil {
		return true
	}
	done := int(p.done.Add(beatEvery))
	err := p.tick(min(done, p.total), p.total)
	if err != nil {
		p.err.Store(&err)
	}
	return err != nil
}

// failure returns the tick's error, if it has given one.
func (p *pulse) failure() error {
	if p == nil {
		return nil
	}
	if err := p.err.Load(); err != nil {
		return *err
	}
	return nil
}
