package script

import (
	"sync/atomic"
	"time"

	"dualstep/procedures/internal/child"
)

const (
	interval = 5 * time.Millisecond // a script fills a few MiB at most between two looks
	grace    = 4 * interval         // for a cancelled script to reach its next instruction
)

// guard holds the child's calls to the limits on time and memory.
type guard struct {
	parent  *child.Parent
	wake    chan struct{}
	busy    atomic.Bool
	current atomic.Pointer[call]
	tripped atomic.Bool
	heap    heap
}

func newGuard(parent *child.Parent) *guard {
	g := &guard{parent: parent, wake: make(chan struct{}, 1)}
	go func() {
		for range g.wake {
			g.watch()
		}
	}()
	return g
}

// begin says that a request has come.
func (g *guard) begin() {
	g.busy.Store(true)
	select {
	case g.wake <- struct{}{}:
	default:
	}
}

// end lets the guard sleep.
func (g *guard) end() {
	g.busy.Store(false)
	g.current.Store(nil)
}

// watch looks at the current call until there is no request. Time is counted
// in looks, so a call is not charged for the time that it spends suspended.
func (g *guard) watch() {
	var swollen time.Duration // for how long one instruction has kept the heap over maxHeap
	for {
		time.Sleep(interval)
		swollen += interval
		if g.heap.look() <= maxHeap || g.heap.collecting.Load() {
			swollen = 0
		}
		if !g.busy.Load() {
			return
		}
		g.parent.Pulse()
		c := g.current.Load()
		if c == nil {
			continue
		}
		c.age += interval
		if c.age > maxTime {
			g.stop(c, overTime)
		} else if swollen > grace {
			g.stop(c, overMemory)
		}
	}
}

// stop cancels a call. If it is stuck within one instruction, its stack stands
// still, so the guard reads the line there and answers in its place.
func (g *guard) stop(c *call, why string) {
	g.tripped.Store(true)
	c.cancel(why)
	time.Sleep(grace)
	if g.current.Load() == c {
		fault := c.faultAt(c.thread.CallStack(), why)
		g.parent.Reply(reply{Fault: fault.Error(), Spent: true})
	}
}
