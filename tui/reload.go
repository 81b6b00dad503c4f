package tui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/words"
	"dualstep/tui/internal/worker"
)

// ruleWatch notices when the rule's file is saved. It polls, since editors
// replace a file in too many ways for one kind of event to cover.
type ruleWatch struct {
	seen    scenarios.File
	fault   string // why the file as it stands is not in use
	polling bool
}

// polled is the message that it is time to look at the file again.
type polled struct{}

// reloaded is the message that a changed rule has been run up to the cursor, or has failed.
type reloaded struct {
	frame *model.Frame
	err   error
}

func (w *ruleWatch) restart(path string) {
	w.seen = scenarios.Look(path)
	w.fault = ""
}

// keepWatch polls the rule's file and the scenario's.
func (a *app) keepWatch() {
	if (a.frame.Rule != nil || a.file.seen.Exists()) && !a.rule.polling {
		a.rule.polling = true
		a.after(250*time.Millisecond, polled{})
	}
}

// occupied reports whether a reload must wait, for work or for an answer.
func (a *app) occupied() bool { return a.busy != nil || a.prompt != nil || a.choice != nil }

// reloadRule runs the rule again if its file has changed.
func (a *app) reloadRule() {
	sc, at := a.frame.Scenario, a.here()
	now := scenarios.Look(sc.Rule)
	if sc.Rule == "" || now.Same(a.rule.seen) || a.occupied() {
		return
	}
	a.rule.seen = now
	a.do("Reloading the rule", func(tick worker.Tick) (tea.Msg, error) {
		t, err := model.OpenWatched(sc, tick)
		if err != nil {
			return reloaded{err: err}, nil
		}
		f, err := t.Frame(at, tick)
		return reloaded{f, err}, nil
	})
}

// showReload takes up a changed rule in place. If it has failed, the last good state stays.
func (a *app) showReload(msg reloaded) {
	if msg.err != nil {
		a.message = message{}
		a.rule.fault = words.Clean(msg.err.Error()) + " (the last good rule is still in use)"
		return
	}
	a.rule.fault = ""
	a.show(msg.frame, a.here())
	a.say("Reloaded " + msg.frame.Scenario.Rule + ".")
}
