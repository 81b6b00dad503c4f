package tui

import (
	"errors"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
	"dualstep/tui/internal/worker"
)

func (a *app) askOpen() *prompt {
	p := newPrompt("Open", "", func(text string) error {
		if text == "" || text == "-" {
			return errors.New("type the name of a file or of a built-in scenario")
		}
		a.open(expandHome(text), a.Options)
		return nil
	})
	p.Help = "A job table, a YAML scenario or an SWF log."
	return p
}

// departure is a way of leaving the scenario: to quit or, with a name, to open another.
type departure struct {
	name    string
	options scenarios.Options
}

// opened is the message that a scenario has been read.
type opened struct {
	frame   *model.Frame
	options scenarios.Options
}

func (a *app) quit() { a.leave(departure{}) }

func (a *app) open(name string, o scenarios.Options) { a.leave(departure{name, o}) }

// choose opens the scenario of the chosen result or, at the end of a lesson, the next lesson.
func (a *app) choose() {
	name := a.scene().NextLesson()
	if a.view == view.Results {
		name = words.Results()[a.look.Row].Scenario
	}
	if name != "" {
		a.open(name, scenarios.Options{})
	}
}

// leave departs, but asks first if that would lose edits.
func (a *app) leave(d departure) {
	if a.frame == nil || !a.history.Unsaved() {
		a.depart(d)
		return
	}
	verb := "Leave"
	if d.name == "" {
		verb = "Quit"
	}
	asked := a.answered
	a.prompt = nil
	a.pager = nil
	a.choice = newChoice("There are unsaved edits. " + verb + " anyway?")
	a.choice.offer("y", strings.ToLower(verb), func() {
		a.answered = asked
		a.depart(d)
	})
	a.choice.offer("s", "save first", func() { a.prompt = a.askSave(&d) })
	if d.name == "" {
		a.choice.Insist = "y"
	}
}

func (a *app) depart(d departure) {
	if d.name == "" {
		a.typedAhead = nil
		a.left = true
		a.forgetRecovered()
		a.later(tea.Quit)
		return
	}
	a.do("Opening "+words.Clean(d.name), func(tick worker.Tick) (tea.Msg, error) {
		f, err := openAt(d.name, d.options, model.Cursor{}, tick)
		return opened{f, d.options}, err
	})
}

func openAt(name string, o scenarios.Options, at model.Cursor, tick model.Tick) (*model.Frame, error) {
	sc, err := scenarios.OpenWith(name, nil, o)
	if err != nil {
		return nil, err
	}
	t, err := model.OpenWatched(sc, tick)
	if err != nil {
		return nil, err
	}
	return t.Frame(at, tick)
}
