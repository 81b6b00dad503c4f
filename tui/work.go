package tui

import (
	"context"
	"errors"
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/tasks"
	"dualstep/tui/internal/widget"
)

// followUp takes up the result of some work. The work runs on a goroutine of its own, so only its followUp may touch the app.
type followUp func()

// foreground is the task that the user waits for. Keys wait for it too.
type foreground struct {
	*tasks.Task[followUp]
	writes bool // it writes a file, so only its own outcome can say whether it was cancelled in time
	// status words the progress of a search that keeps its best result when it is stopped. It is nil for other tasks.
	status func(tried int) string
}

// The messages that a task has ended, and that it is time to redraw its progress.
type (
	foregroundEnded struct{}
	backgroundEnded struct{}
	progressDue     struct{}
)

// whenEnded is the command that sends a message once a task has ended.
func whenEnded[T any](t *tasks.Task[T], msg tea.Msg) tea.Cmd {
	return func() tea.Msg {
		t.Result()
		return msg
	}
}

// do runs work in the foreground.
func (a *app) do(label string, work func(context.Context) (followUp, error)) {
	a.await(&foreground{Task: tasks.Start(label, work)})
}

// await gives a task a short time to end. If that is not enough, its message comes later.
func (a *app) await(f *foreground) {
	a.busy = f
	if f.EndsWithin(tasks.ShortWait) {
		a.finish()
	} else {
		a.later(whenEnded(f.Task, foregroundEnded{}))
	}
}

// finish takes up the outcome of the foreground task, if that has ended.
func (a *app) finish() {
	if a.busy == nil || !a.busy.Ended() {
		return
	}
	then, err := a.busy.Result()
	wrote := a.busy.writes
	a.busy = nil
	switch {
	case errors.Is(err, context.Canceled) && !wrote:
		a.say("Cancelled.")
	case errors.Is(err, context.Canceled):
		a.say("Cancelled. No file was changed.")
	case err != nil:
		a.fail(err)
	default:
		then()
	}
}

// interrupt answers esc. A search ends early, and still gives its result. Any other task is cancelled.
func (a *app) interrupt() {
	if a.busy.status == nil || a.busy.Cancelled() {
		a.cancel()
		return
	}
	a.busy.Cancel()
	a.typedAhead = nil
}

// cancel stops the foreground task. A write stays there until it reports, or is cancelled again.
func (a *app) cancel() {
	f := a.busy
	again := f.Cancelled()
	f.Cancel()
	a.typedAhead = nil
	a.player.stop()
	if f.writes && !again {
		a.say("Cancelling… (esc again stops waiting)")
		return
	}
	a.busy = nil
	switch _, tried, total := f.Progress(); {
	case f.writes:
		a.say("Cancelled, though the write is still blocked.")
	case tried > 0 && total == 0:
		a.say(fmt.Sprintf("Cancelled after %d instances.", tried))
	default:
		a.say("Cancelled.")
	}
}

// reconcile keeps the background tasks in step with the scene. They all give way to the foreground.
func (a *app) reconcile(wait time.Duration) {
	needs := a.display.View.AllNeeds
	if a.busy != nil {
		needs = func(scene.Scene) []scene.Need { return nil }
	}
	results, started := a.background.Reconcile(a.scene(), needs, wait)
	a.display.Results = results
	for _, t := range started {
		a.later(whenEnded(t.Task, backgroundEnded{}))
	}
}

// progress says how far the work that the screen waits for has come, or returns "".
func (a *app) progress() string {
	if a.busy != nil && a.busy.status != nil {
		_, tried, _ := a.busy.Progress()
		return a.busy.status(tried)
	}
	if a.busy != nil {
		return widget.Progress(a.busy.Progress())
	}
	if t := a.background.Awaited(); t != nil {
		return widget.Progress(t.Progress())
	}
	return ""
}
