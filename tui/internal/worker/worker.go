// Package worker runs, cancels and reports background work. A panic in the
// work comes back as an error, since it would otherwise end the process with
// the terminal raw.
package worker

import (
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// Tick is told how far the work has come. A total of 0 is unknown. It returns an error once the work is cancelled.
type Tick = func(done, total int) error

// Work runs on a goroutine of its own, and returns its result as a message.
type Work func(Tick) (tea.Msg, error)

// ErrCancelled is what a Tick returns to work that is no longer wanted.
var ErrCancelled = errors.New("cancelled")

// Done is the message that a task has ended.
type Done struct {
	Task   *Task
	Result tea.Msg
	Err    error
}

// Task is work under way.
type Task struct {
	Label       string
	began       time.Time
	done, total atomic.Int64
	cancelled   atomic.Bool
	finished    chan struct{}
	outcome     Done
}

// Start runs work in the background.
func Start(label string, work Work) *Task {
	t := &Task{Label: label, began: time.Now(), finished: make(chan struct{})}
	t.outcome.Task = t
	go t.run(work)
	return t
}

func (t *Task) run(work Work) {
	defer close(t.finished)
	defer func() {
		if p := recover(); p != nil {
			first, _, _ := strings.Cut(fmt.Sprint(p), "\n") // a stack may follow
			t.outcome.Err = fmt.Errorf("internal error while %s: %s", t.Label, first)
		}
	}()
	t.outcome.Result, t.outcome.Err = work(t.tick)
}

func (t *Task) tick(done, total int) error {
	t.done.Store(int64(done))
	t.total.Store(int64(total))
	if t.cancelled.Load() {
		return ErrCancelled
	}
	return nil
}

// Cancel makes the work's next tick fail.
func (t *Task) Cancel() { t.cancelled.Store(true) }

// Progress returns what the work last told its tick.
func (t *Task) Progress() (done, total int) { return int(t.done.Load()), int(t.total.Load()) }

// Age returns how long the task has been under way.
func (t *Task) Age() time.Duration { return time.Since(t.began) }

// Within returns the outcome if it comes soon enough, which saves a frame that shows only progress.
func (t *Task) Within(patience time.Duration) (Done, bool) {
	if patience <= 0 {
		return Done{}, false
	}
	select {
	case <-t.finished:
		return t.outcome, true
	case <-time.After(patience):
		return Done{}, false
	}
}

// Wait is the command that delivers the task's Done.
func (t *Task) Wait() tea.Msg {
	<-t.finished
	return t.outcome
}
