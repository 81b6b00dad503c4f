package script

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"

	"dualstep/procedures/schedule"
)

// cancelled is what Starlark puts before the reason for which a thread was cancelled.
const cancelled = "Starlark computation cancelled: "

// call is one run of the top level, of priority or of arrive. Its thread has no Load, so it can open nothing.
type call struct {
	thread  starlark.Thread
	path    string
	heap    *heap
	arrival *arrival      // nil outside arrive
	age     time.Duration // only the guard touches it
}

func newCall(path string, a *arrival, h *heap) *call {
	c := &call{path: path, arrival: a, heap: h}
	c.thread.Print = c.print
	c.thread.OnMaxSteps = c.beforeInstruction
	c.thread.SetMaxExecutionSteps(1) // so that the hook runs before every instruction
	c.thread.SetLocal("arrival", a)
	return c
}

func (c *call) beforeInstruction(thread *starlark.Thread) {
	if thread.Steps >= maxInstructions {
		c.cancel(overInstructions)
	}
	if c.heap.due.Load() && !c.heap.collect() {
		c.cancel(overMemory)
	}
}

func (c *call) cancel(why string) { c.thread.Cancel(why) }

func (c *call) print(thread *starlark.Thread, text string) {
	if c.arrival == nil {
		return
	}
	if err := c.arrival.step(thread, schedule.None, 0, text); err != nil {
		c.cancel(err.Error())
	}
}

// explain puts the script's file and line in front of an error.
func (c *call) explain(err error) error {
	var fault *starlark.EvalError
	var names resolve.ErrorList
	switch {
	case errors.As(err, &names):
		err = names[0]
	case errors.As(err, &fault):
		return c.faultAt(fault.CallStack, strings.TrimPrefix(fault.Msg, cancelled))
	}
	return errors.New(clip(err.Error()))
}

// faultAt words a fault at the script's innermost line.
func (c *call) faultAt(stack starlark.CallStack, why string) error {
	line := int32(1)
	for _, frame := range stack {
		if frame.Pos.Filename() == c.path {
			line = max(1, frame.Pos.Line)
		}
	}
	text := fmt.Sprintf("%s:%d: %s", c.path, line, clip(why))
	if a := c.arrival; a != nil {
		text += fmt.Sprintf(" (at the arrival of job %s)", a.Jobs[a.N-1].ID)
	}
	return errors.New(text)
}
