package tui

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/worker"
)

// lanes are the four tasks that may be under way.
type lanes struct {
	busy     *worker.Task // what the user waits for; keys wait too
	writing  bool         // it writes a file, so only its own outcome can say whether it was cancelled in time
	checking *errand      // the checks of the step on screen
	idle     *errand      // whatever else is worth having
	survey   *errand      // the overview, which no step makes stale
	moved    time.Time    // when the frame on screen came
	pulsing  bool
}

// errand is a task that meets a need of the screen.
type errand struct {
	*worker.Task
	need scene.Need
}

// pulsed is the message that redraws the progress.
type pulsed struct{}

// moment is how long a key may keep the screen waiting before progress is shown instead.
const moment = 40 * time.Millisecond

// Up to these numbers of jobs, a key waits for the checks, and for the plots by arrival.
const checksAtOnce, plotsAtOnce = 30_000, 300

// do runs work that the user waits for. Its result is a message for Update.
func (a *app) do(label string, work worker.Work) {
	a.busy = worker.Start(label, work)
	a.writing = false
	a.await(a.busy, moment)
}

// write is do, for work that writes a file.
func (a *app) write(label string, work worker.Work) {
	a.busy = worker.Start(label, work)
	a.writing = true
	a.await(a.busy, moment)
}

// await waits a little for a task. If that is not enough, its message comes later.
func (a *app) await(t *worker.Task, patience time.Duration) {
	if done, ok := t.Within(patience); ok {
		a.finish(done)
	} else {
		a.later(t.Wait)
	}
}

// finish frees a task's lane, and takes up its result. That of a task that was dropped is ignored.
func (a *app) finish(done worker.Done) {
	switch {
	case done.Task == a.busy && errors.Is(done.Err, worker.ErrCancelled):
		a.busy = nil
		a.say("Cancelled. No file was changed.")
	case done.Task == a.busy && done.Err != nil:
		a.busy = nil
		a.fail(done.Err)
	case done.Task == a.busy:
		a.busy = nil
		a.route(done.Result)
	case a.checking != nil && done.Task == a.checking.Task:
		a.keep(a.checking.need, done)
		a.checking = nil
	case a.idle != nil && done.Task == a.idle.Task:
		a.keep(a.idle.need, done)
		a.idle = nil
	case a.survey != nil && done.Task == a.survey.Task:
		a.keep(a.survey.need, done)
		a.survey = nil
	}
}

func (a *app) keep(need scene.Need, done worker.Done) {
	result, _ := done.Result.(scene.Result) // a panic leaves none
	result.Need = need
	a.results.Add(result, done.Err, a.scene().Need(scene.Checking))
}

// tidying is how long a cancelled write is given to stop and take its draft away. Only a blocked pipe or disk needs more.
const tidying = 3 * time.Second

// cancel stops the work that the user waits for.
func (a *app) cancel() {
	a.typedAhead = nil
	a.playing = false
	a.busy.Cancel()
	a.dropIdle()
	if a.writing {
		a.cancelWrite()
		return
	}
	text := "Cancelled."
	if tried, total := a.busy.Progress(); tried > 0 && total == 0 {
		text = fmt.Sprintf("Cancelled after %d instances.", tried)
	}
	a.busy = nil
	a.say(text)
}

func (a *app) cancelWrite() {
	done, ok := a.busy.Within(tidying)
	if ok {
		a.finish(done)
		return
	}
	a.busy = nil
	a.say("Cancelled, though the write is still blocked.")
}

func (a *app) dropIdle() {
	if a.idle != nil {
		a.idle.Cancel()
		a.idle = nil
	}
}

func startErrand(s scene.Scene, need scene.Need) *errand {
	work := func(tick worker.Tick) (tea.Msg, error) { return s.Meet(need, tick) }
	return &errand{worker.Start(need.Kind.Label(), work), need}
}

// crowd is the number of jobs past which each task takes so much memory that only one should run at a time.
const crowd = 200_000

func (a *app) crowded() bool { return a.frame.Len() > crowd }

// patience is how long a key waits for work that is quick up to so many jobs.
func (a *app) patience(jobs int) time.Duration {
	if a.frame.Arrival > jobs {
		return 0
	}
	return moment
}

// rest is how long a frame of a crowded scenario must stay before work on it starts. A key that is held down then starts none.
const rest = 60 * time.Millisecond

// rested is the message that it has.
type rested struct{}

// keepUp starts whatever the screen lacks.
func (a *app) keepUp() {
	if wait := rest - time.Since(a.moved); a.crowded() && wait > 0 {
		a.after(wait, rested{})
		return
	}
	s := a.scene()
	a.keepChecking()
	defer a.keepSurveying()
	began := time.Now()
	for {
		need, wanted := a.wanted()
		if a.idle != nil && a.idle.need != need && !a.worthFinishing(a.idle.need) {
			a.dropIdle()
		}
		if !wanted || a.idle != nil {
			return
		}
		a.idle = startErrand(s, need)
		a.await(a.idle.Task, a.patience(plotsAtOnce)-time.Since(began))
	}
}

// aheadFrom is the number of jobs from which a check takes a good part of a frame's time.
const aheadFrom = 2000

// keepChecking checks the step on screen, and then the next one, so that its key need not wait.
func (a *app) keepChecking() {
	s := a.scene()
	need := s.Need(scene.Checking)
	stale := a.checking != nil && a.checking.need != need && s.Lacks(need)
	if stale || a.checking != nil && a.busy != nil && a.crowded() {
		a.checking.Cancel()
		a.checking = nil
	}
	if a.checking != nil && a.checking.need == need {
		if done, ok := a.checking.Within(a.patience(checksAtOnce) - a.checking.Age()); ok {
			a.finish(done)
		}
	}
	if a.checking == nil && a.scene().Lacks(need) && (a.busy == nil || !a.crowded()) {
		a.checking = startErrand(s, need)
		a.await(a.checking.Task, a.patience(checksAtOnce))
	}
	if a.checking != nil || s.Arrival < aheadFrom || s.Arrival > checksAtOnce {
		return
	}
	next := a.scene()
	next.Frame = s.At(s.Step + 1)
	if need := next.Need(scene.Checking); next.Lacks(need) {
		a.checking = startErrand(next, need)
		a.later(a.checking.Wait)
	}
}

// keepSurveying works out the overview of a long trace, once for each timeline.
func (a *app) keepSurveying() {
	// In a crowd it comes last, and gives way to any other work.
	waits := a.crowded() && (a.busy != nil || a.checking != nil || a.idle != nil)
	if a.survey != nil && (waits || a.survey.need.Timeline != a.frame.Timeline) {
		a.survey.Cancel()
		a.survey = nil
	}
	for _, kind := range []scene.Kind{scene.Surveying, scene.Scanning} {
		s := a.scene()
		if need := s.Need(kind); a.survey == nil && !waits && s.HasOverview() && s.Lacks(need) {
			a.survey = startErrand(s, need)
			a.later(a.survey.Wait)
		}
	}
}

// worthFinishing reports whether work that is not the most wanted will still be of use.
func (a *app) worthFinishing(need scene.Need) bool {
	return !need.Kind.Awaited() && need.Timeline == a.frame.Timeline && a.busy == nil && (!a.crowded() || a.checking == nil || need.Kind == scene.Fetching)
}

// wanted returns the most useful need that is not met: a hole in the screen, then the neighbouring arrivals, then a plot's points.
func (a *app) wanted() (scene.Need, bool) {
	if a.busy != nil || a.crowded() && a.checking != nil {
		return scene.Need{}, false
	}
	s := a.scene()
	var needs []scene.Need
	if s.Summing {
		needs = append(needs, s.SummaryNeed())
	}
	if a.view.Needs != nil {
		needs = append(needs, a.view.Needs(s)...)
	}
	if s.Disputed() {
		needs = append(needs, s.Need(scene.Certifying))
	}
	if s.WithOptimum {
		needs = append(needs, s.Need(scene.Solving))
	}
	if s.Arrival > checksAtOnce || s.Arrival > 50 && !s.Method.Direct() {
		neighbours := []int{min(s.Arrival+1, s.Len()), s.Arrival - 1}
		if a.crowded() {
			neighbours = neighbours[:1]
		}
		for _, n := range neighbours {
			needs = append(needs, scene.Need{Kind: scene.Fetching, Timeline: s.Timeline, At: model.Cursor{Arrival: n}})
		}
	}
	slices.SortStableFunc(needs, func(m, n scene.Need) int { return cmp.Compare(m.Kind, n.Kind) })
	if i := slices.IndexFunc(needs, s.Lacks); i >= 0 {
		return needs[i], true
	}
	return scene.Need{}, false
}

// awaited returns the task whose progress is on screen, or nil.
func (a *app) awaited() *worker.Task {
	if a.busy == nil && a.idle != nil && a.idle.need.Kind.Awaited() {
		return a.idle.Task
	}
	return a.busy
}

// pulse redraws the progress while there is some.
func (a *app) pulse() {
	if a.awaited() != nil && !a.pulsing {
		a.pulsing = true
		a.after(100*time.Millisecond, pulsed{})
	}
}

// after sends the app a message after a delay.
func (a *app) after(delay time.Duration, msg tea.Msg) {
	a.later(tea.Tick(delay, func(time.Time) tea.Msg { return msg }))
}
