package procedures

import (
	"errors"
	"fmt"
	"runtime/metrics"
	"strings"
	"time"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"

	"dualstep/procedures/schedule"
)

const (
	maxRuleSteps  = 10_000_000 // Starlark instructions in one call
	maxRuleSets   = 500_000    // calls of set_lambda and print in one arrival
	maxRuleMemory = 256 << 20  // growth of the heap in one call
)

// newThread makes a thread with a step limit. It has no Load, so a script can open nothing.
func newThread(w *Walk) *starlark.Thread {
	thread := &starlark.Thread{Print: func(thread *starlark.Thread, text string) {
		if w != nil && len(w.scripts) < maxRuleSets {
			w.scriptStep(thread, schedule.None, text)
		}
	}}
	thread.SetLocal("walk", w)
	thread.SetMaxExecutionSteps(maxRuleSteps)
	return thread
}

// explain puts the script's file and line in front of an error.
func (r *Rule) explain(err error) error {
	var fault *starlark.EvalError
	var names resolve.ErrorList
	switch {
	case errors.As(err, &names):
		return names[0]
	case !errors.As(err, &fault):
		return err
	}
	why := fault.Msg
	if strings.Contains(why, "too many steps") {
		why = fmt.Sprintf("stopped at the step limit of %d; does a loop never end?", maxRuleSteps)
	} else if strings.Contains(why, "too much memory") {
		why = fmt.Sprintf("stopped at the memory limit of %d MiB; does a value grow without end?", maxRuleMemory>>20)
	}
	line := int32(1)
	for _, frame := range fault.CallStack {
		if frame.Pos.Filename() == r.Path {
			line = max(1, frame.Pos.Line)
		}
	}
	return fmt.Errorf("%s:%d: %s", r.Path, line, why)
}

// call runs one of a script's functions.
func call(w *Walk, f starlark.Callable, argument starlark.Value) (starlark.Value, error) {
	thread := newThread(w)
	defer guardMemory(thread, heapBytes)()
	return starlark.Call(thread, f, starlark.Tuple{argument}, nil)
}

// guardMemory cancels a thread that fills memory, as a value that doubles does in a few steps. A quick call is never looked at.
func guardMemory(thread *starlark.Thread, heap func() uint64) (stop func()) {
	const interval = 5 * time.Millisecond
	done := make(chan struct{})
	timer := time.AfterFunc(interval, func() {
		defer func() { // on the timer's goroutine a panic would end the process, so it becomes the call's error
			if p := recover(); p != nil {
				thread.Cancel(fmt.Sprintf("internal error in the memory guard: %v", p))
			}
		}()
		for most := heap() + maxRuleMemory; heap() <= most; {
			select {
			case <-done:
				return
			case <-time.After(interval):
			}
		}
		thread.Cancel("too much memory")
	})
	return func() {
		timer.Stop()
		close(done)
	}
}

func heapBytes() uint64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}
