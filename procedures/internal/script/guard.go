package script

import "time"

const (
	checkInterval = 5 * time.Millisecond // a script fills a few MiB at most between two checks
	cancelGrace   = 4 * checkInterval    // for a script to reach its next instruction
)

// answerWithinLimits is the guard: it lets another goroutine answer, and holds each call to the limits on
// time and memory. It counts time in checks, so a call is not charged for the time that it spends suspended.
func (p *interpreter) answerWithinLimits(q request) reply {
	p.heap.check() // earlier requests may all have ended before their first check
	done := make(chan reply, 1)
	go func() { done <- p.answer(q) }()
	ticker := time.NewTicker(checkInterval)
	defer ticker.Stop()
	var overMaxHeap time.Duration // for how long one instruction has kept the heap over maxHeap
	for {
		select {
		case r := <-done:
			return r
		case <-ticker.C:
		}
		c := p.running.Load()
		if c == nil {
			continue
		}
		c.elapsed += checkInterval
		if c.elapsed > maxTime {
			return stop(c, overTime, done)
		}
		overMaxHeap += checkInterval
		size := p.heap.check()
		if size <= maxHeap || p.heap.collecting.Load() {
			overMaxHeap = 0
		}
		if overMaxHeap > cancelGrace {
			return stop(c, overMemory, done)
		}
	}
}

// stop cancels a call. If the call is stuck within one instruction, stop replies
// in its place. The call then runs on until the parent has read the fault.
func stop(c *call, why string, done <-chan reply) reply {
	c.thread.Cancel(why) // the one method of a thread that another goroutine may call
	select {
	case r := <-done:
		return r
	case <-time.After(cancelGrace):
		return reply{Fault: c.faultAt(c.line.Load(), why).Error()}
	}
}
