package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/internal/recovery"
	"dualstep/tui/internal/worker"
)

// edit is a change of scenario, with how to show it once it has been worked out.
type edit struct {
	scenario    scenarios.Scenario
	what        string // its name in the history
	optionsOnly bool
	through     int // it is no new edit, but a move back (−1) or on (+1) through the history

	at        model.Cursor
	say       string
	selects   *int            // nil keeps the selected job
	recovered *recovery.Edits // where it came from, or nil
	point     *check.Witness  // a failure to turn to, or nil
}

// rebuilt is the message that an edit has been worked out.
type rebuilt struct {
	edit
	frame *model.Frame
}

func (a *app) here() model.Cursor { return a.scene().Here() }

// change makes an edit that can be undone. If it fails, nothing changes.
func (a *app) change(e edit) {
	old := a.frame.Timeline
	a.playing = false
	if e.at.Arrival > len(e.scenario.Jobs) { // that arrival is gone, and its step means nothing in the last one
		e.at.Step = model.End
	}
	a.do("Recomputing", func(tick worker.Tick) (tea.Msg, error) {
		t, err := successor(old, e.scenario, tick)
		if err != nil {
			return nil, err
		}
		f, err := t.Frame(e.at, tick)
		return rebuilt{e, f}, err
	})
}

// successor returns a scenario's timeline, with as much of an old one's work as still holds.
func successor(old *model.Timeline, sc scenarios.Scenario, tick model.Tick) (*model.Timeline, error) {
	was := old.Scenario
	sameJobs := len(sc.Jobs) == len(was.Jobs) && len(sc.Jobs) > 0 && &sc.Jobs[0] == &was.Jobs[0]
	switch {
	case sameJobs && sc.Options == was.Options:
		return old.Renudged(sc), nil
	case sc.Rule == was.Rule:
		return model.NewWatched(sc, old.Rule, tick)
	}
	return model.OpenWatched(sc, tick)
}

func (a *app) showEdit(msg rebuilt) {
	old := a.frame
	if msg.selects != nil {
		a.look.Selected = *msg.selects
	} else if j := a.look.Selected; j != schedule.None {
		a.look.Selected = msg.scenario.Index(old.ID(j))
	}
	a.show(msg.frame, msg.at)
	if msg.scenario.Rule != old.Scenario.Rule {
		a.rule.restart(msg.scenario.Rule)
	}
	if msg.through != 0 {
		a.history.Move(msg.through)
	} else {
		a.history.Add(msg.scenario, msg.what, msg.optionsOnly)
	}
	if msg.recovered != nil {
		a.recovered = msg.recovered
	}
	if msg.point != nil {
		a.look = a.look.Unzoomed()
		a.look.HasCursor = false
		a.pointAt(*msg.point)
	}
	a.say(msg.say)
}

func (a *app) undo() {
	sc, what, ok := a.history.Peek(-1)
	if !ok {
		a.say("There is nothing to undo.")
		return
	}
	a.change(edit{scenario: sc, through: -1, at: a.here(), say: "Undone: " + what + "."})
}

func (a *app) redo() {
	sc, what, ok := a.history.Peek(1)
	if !ok {
		a.say("There is nothing to redo.")
		return
	}
	at := a.here()
	if at == endOf(a.frame.Len()) {
		at.Arrival = len(sc.Jobs) // from the very end, redoing a release goes to that job
	}
	a.change(edit{scenario: sc, through: 1, at: at, say: "Redone: " + what + "."})
}
