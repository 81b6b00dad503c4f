package tui

import (
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
	"dualstep/tui/internal/worker"
)

// stopped is the message that a run has come to rest.
type stopped struct {
	model.Stop
	frame   *model.Frame
	watched int
}

// runOn goes on until an arrival leaves a check failing, or changes the watched λ.
func (a *app) runOn() {
	f := a.frame
	from := f.Arrival
	if f.AtEnd() {
		from++
	}
	watched := schedule.None
	if a.watched != "" {
		watched = f.Scenario.Index(a.watched)
	}
	a.playing = false
	a.do("Running", func(tick worker.Tick) (tea.Msg, error) {
		stop, err := f.RunOn(from, watched, tick)
		if err != nil {
			return nil, err
		}
		there, err := f.Timeline.Frame(endOf(stop.Arrival), tick)
		return stopped{stop, there, watched}, err
	})
}

func (a *app) showStop(msg stopped) {
	a.show(msg.frame, endOf(msg.Arrival))
	v := a.scene().Voice()
	switch j := msg.watched; {
	case msg.Failure != nil:
		a.pointAt(msg.Failure.Witness)
	case msg.Changed:
		a.look.Selected = j
		a.say(fmt.Sprintf("Stopped because %s changes: %s.", v.Lambda(j), v.Change(j)))
	case j != schedule.None:
		a.say("Ran to the end: no later arrival fails, and " + v.Lambda(j) + " does not change again.")
	default:
		a.say("Ran to the end: no later arrival fails.")
	}
}

func (a *app) toggleWatch() {
	j, ok := a.needJob()
	switch {
	case !ok:
	case a.watched == a.frame.ID(j):
		a.watched = ""
		a.say("No λ is watched now.")
	default:
		a.watched = a.frame.ID(j)
		a.say("Watching " + a.scene().Voice().Lambda(j) + ": ! now also stops where it changes.")
	}
}

func (a *app) toggleWhy() {
	if a.view == view.Why {
		a.setView(view.Lines)
		return
	}
	if _, ok := a.needJob(); ok {
		a.setView(view.Why)
	}
}

func (a *app) toggleOptimum() {
	if a.look.WithOptimum {
		a.look.WithOptimum = false
		return
	}
	if err := a.frame.CanOptimize(a.frame.Arrival); err != nil {
		a.fail(err)
		return
	}
	a.look.WithOptimum = true
	if a.view != view.Plot {
		a.view = view.Lines
	}
}

// hunted is the message that a hunt has ended.
type hunted struct {
	model.Find
	seed uint64
}

// hunt searches with the options in use.
func (a *app) hunt() {
	a.hunts++
	a.playing = false
	h := model.Hunt{Options: a.frame.Scenario.Options, Rule: a.frame.Rule, Seed: a.hunts, Jobs: 6, For: 10 * time.Second}
	h.Options.Method = a.frame.Method.Name
	a.do("Hunting", func(tick worker.Tick) (tea.Msg, error) {
		find, err := h.Run(tick)
		return hunted{find, h.Seed}, err
	})
}

// showFind takes up a hunt's find as an edit, so that undo leads back.
func (a *app) showFind(msg hunted) {
	text := fmt.Sprintf("Hunt with seed %d: %s.", msg.seed, words.Found(msg.Find))
	if msg.Failure == nil {
		a.say(text)
		return
	}
	a.change(edit{scenario: msg.Scenario, what: "the hunt", at: endOf(len(msg.Scenario.Jobs)), say: text + " u goes back.", point: &msg.Failure.Witness})
}
