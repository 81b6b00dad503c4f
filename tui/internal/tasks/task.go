// Package tasks runs work off the goroutine that takes the keys. A Task is one piece of work.
// Background starts what a scene lacks, and cancels what it has stopped needing.
package tasks

import (
	"context"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	"dualstep/procedures/progress"
)

// ShortWait is how long a key may wait for its work, which saves a frame that shows only progress.
// It is just under the time in which a held key repeats.
const ShortWait = 30 * time.Millisecond

// Task is work under way. A panic in the work comes back as an error, since it would
// otherwise end the process with the terminal raw.
type Task[T any] struct {
	label string

	ctx         context.Context
	cancel      context.CancelFunc
	done, total atomic.Int64
	ended       chan struct{}
	result      T
	err         error
}

// Start runs work on a goroutine of its own.
func Start[T any](label string, work func(context.Context) (T, error)) *Task[T] {
	t := &Task[T]{label: label, ended: make(chan struct{})}
	t.ctx, t.cancel = context.WithCancel(progress.Observe(context.Background(), t.observe))
	go t.run(work)
	return t
}

func (t *Task[T]) run(work func(context.Context) (T, error)) {
	defer close(t.ended)
	defer func() {
		if p := recover(); p != nil {
			first, _, _ := strings.Cut(fmt.Sprint(p), "\n") // a stack may follow
			t.err = fmt.Errorf("internal error while %s: %s", t.label, first)
		}
	}()
	t.result, t.err = work(t.ctx)
}

func (t *Task[T]) observe(done, total int) error {
	t.done.Store(int64(done))
	t.total.Store(int64(total))
	return nil
}

// Progress returns what the work last reported. A total of 0 is unknown.
func (t *Task[T]) Progress() (label string, done, total int) {
	return t.label, int(t.done.Load()), int(t.total.Load())
}

// Cancel asks the work to stop, and does not wait for it.
func (t *Task[T]) Cancel() { t.cancel() }

// Cancelled reports whether it has been asked to stop.
func (t *Task[T]) Cancelled() bool { return t.ctx.Err() != nil }

// EndsWithin waits up to some time for the work to end, and reports whether it has.
func (t *Task[T]) EndsWithin(wait time.Duration) bool {
	select {
	case <-t.ended:
		return true
	case <-time.After(wait):
		return t.Ended()
	}
}

// Ended reports whether Result would return at once.
func (t *Task[T]) Ended() bool {
	select {
	case <-t.ended:
		return true
	default:
		return false
	}
}

// Result waits for the work to end, and returns its outcome.
func (t *Task[T]) Result() (T, error) {
	<-t.ended
	return t.result, t.err
}
