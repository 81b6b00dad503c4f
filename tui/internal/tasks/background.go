package tasks

import (
	"context"
	"slices"
	"time"

	"dualstep/tui/internal/scene"
)

// Background is the work that no key waits long for. It runs one task of each kind, and for a large scenario
// one in all. A cancelled task keeps its place until it has ended, so a held key cannot pile up work.
type Background struct{ running []*BackgroundTask }

// BackgroundTask meets one need of a scene.
type BackgroundTask struct {
	*Task[scene.Result]
	need scene.Need
}

// Reconcile takes in the results that have come, cancels the tasks that the scene does not need, and starts
// those that it lacks. It gives new tasks up to wait to fill the screen. It returns the scene's results,
// and the tasks that it has started and left running: call it again when one of them ends.
func (b *Background) Reconcile(s scene.Scene, needsOf func(scene.Scene) []scene.Need, wait time.Duration) (scene.Results, []*BackgroundTask) {
	deadline := time.Now().Add(wait)
	var started []*BackgroundTask
	for again := true; again; {
		b.collect(&s)
		needs := slices.DeleteFunc(needsOf(s), s.Has)
		if s.ManyJobs() {
			needs = needs[:min(1, len(needs))]
			deadline = time.Time{}
		}
		b.cancelAllBut(needs)
		started = append(started, b.start(s, needs)...)
		again = false
		for _, t := range b.running { // a result may bring new needs, as a failed check does
			isNew := slices.Contains(started, t) || t.need.Kind == scene.Checking // a check may be started a step early
			if isNew && s.Shows(t.need) && time.Now().Before(deadline) {
				again = t.EndsWithin(time.Until(deadline)) || again
			}
		}
	}
	collected := func(t *BackgroundTask) bool { return !slices.Contains(b.running, t) }
	return s.Results, slices.DeleteFunc(started, collected)
}

// collect removes the tasks that have ended, and keeps the results of those that were not cancelled.
func (b *Background) collect(s *scene.Scene) {
	var running []*BackgroundTask
	for _, t := range b.running {
		if !t.Ended() {
			running = append(running, t)
		} else if !t.Cancelled() {
			result, err := t.Result()
			result.Need = t.need // a panic leaves none
			s.Results.Add(result, err, s.Need(scene.Checking))
		}
	}
	b.running = running
}

func (b *Background) cancelAllBut(needs []scene.Need) {
	for _, t := range b.running {
		if !slices.Contains(needs, t.need) {
			t.Cancel()
		}
	}
}

// start starts each need that no running task stands in the way of.
func (b *Background) start(s scene.Scene, needs []scene.Need) (started []*BackgroundTask) {
	for _, need := range needs {
		inTheWay := func(t *BackgroundTask) bool { return t.need.Kind == need.Kind || s.ManyJobs() }
		if slices.ContainsFunc(b.running, inTheWay) {
			continue
		}
		work := func(ctx context.Context) (scene.Result, error) { return s.Meet(ctx, need) }
		t := &BackgroundTask{Start(need.Kind.Label(), work), need}
		b.running = append(b.running, t)
		started = append(started, t)
	}
	return started
}

// Awaited returns a task that the screen has a hole for, or nil.
func (b *Background) Awaited() *BackgroundTask {
	for _, t := range b.running {
		if t.need.Kind.Awaited() && !t.Cancelled() {
			return t
		}
	}
	return nil
}

// Running reports whether a task is at work on a need.
func (b *Background) Running(need scene.Need) bool {
	return slices.ContainsFunc(b.running, func(t *BackgroundTask) bool { return t.need == need && !t.Cancelled() })
}

// Idle reports whether every task has ended and been taken in.
func (b *Background) Idle() bool { return len(b.running) == 0 }
