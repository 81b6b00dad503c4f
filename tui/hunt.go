package tui

import (
	"context"
	"fmt"
	"strconv"
	"sync/atomic"
	"time"

	"dualstep/model"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/tasks"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

const (
	huntTime      = 10 * time.Second
	huntJobs      = 6
	mostWorstJobs = 20 // the exact optimum's limit, so that the view speed can show the true ratio of a find
)

// nextHunt returns a hunt with the options in use, and the next seed.
func (a *app) nextHunt(jobs int) model.Hunt {
	f := a.display.Frame
	a.hunts++
	a.player.stop()
	h := model.Hunt{Options: f.Scenario.Options, Rule: f.Rule, Seed: a.hunts, Jobs: jobs, For: huntTime, Workers: cores}
	h.Options.Method = f.Method.Name
	return h
}

// hunt searches for a counterexample.
func (a *app) hunt() {
	h := a.nextHunt(huntJobs)
	a.do("Hunting", func(ctx context.Context) (followUp, error) {
		find, err := h.RunContext(ctx)
		return func() { a.showFind(find, h.Seed) }, err
	})
}

func (a *app) showFind(find model.Find, seed uint64) {
	text := fmt.Sprintf("Hunt with seed %d: %s.", seed, words.Found(find))
	if find.Failure == nil {
		a.say(text)
		return
	}
	a.change(edit.Counterexample(find, text))
}

// askWorst asks how many jobs a search should have. If there is nothing to search for, it says why and returns nil.
func (a *app) askWorst(m model.Measure) *dialog.Prompt {
	err := a.display.CanOptimize(1)
	if m == model.WorstRatio && err != nil {
		a.say("There is no ratio to search for: " + err.Error() + ".")
		return nil
	}
	help := fmt.Sprintf("The search takes %.0f seconds, with this method, cost and policy. Leave it empty for %d jobs.", huntTime.Seconds(), huntJobs)
	return dialog.NewPrompt("How many jobs", help, func(text string) error {
		if text == "" {
			a.searchWorst(m, huntJobs)
			return nil
		}
		jobs, err := strconv.Atoi(text)
		if err != nil || jobs < 1 || jobs > mostWorstJobs {
			return fmt.Errorf("the number of jobs must be a whole number from 1 to %d", mostWorstJobs)
		}
		a.searchWorst(m, jobs)
		return nil
	})
}

// searchWorst starts a search, whose progress shows the worst value so far.
func (a *app) searchWorst(m model.Measure, jobs int) {
	h := a.nextHunt(jobs)
	var record atomic.Pointer[float64]
	search := func(ctx context.Context) (followUp, error) {
		worst, err := h.WorstContext(ctx, m, func(value float64) { record.Store(&value) })
		return func() { a.showWorst(worst) }, err
	}
	status := func(tried int) string {
		value := record.Load()
		if value == nil {
			return "Searching… (esc cancels)"
		}
		return fmt.Sprintf("Searching… worst %s so far %s, of %d tried (esc opens it)", m, words.Number(*value), tried)
	}
	a.await(&foreground{Task: tasks.Start("Searching", search), status: status})
}

// showWorst opens the worst jobs, in the view that plots what their dual proves.
func (a *app) showWorst(worst model.Worst) {
	a.display.SetView(view.Named("speed"))
	a.change(edit.Worst(worst, words.WorstInBrief(worst)))
}
