package tui

import (
	"context"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

// opened is the message that a scenario has been read with some options.
type opened struct {
	frame   *model.Frame
	options scenarios.Options
}

// leave calls then, but asks first if that would lose edits.
func (a *app) leave(verb string, then func()) {
	if a.document == nil || !a.document.Unsaved() {
		then()
		return
	}
	a.dialogs.ConfirmLeave(verb, then, a.askSave(then))
}

func (a *app) quit() {
	a.leave("Quit", func() {
		a.typedAhead = nil
		a.left = true
		a.later(tea.Quit)
	})
}

func (a *app) open(name string, o scenarios.Options) {
	a.leave("Leave", func() {
		a.do("Opening "+words.Clean(name), func(ctx context.Context) (tea.Msg, error) {
			f, err := openAt(ctx, name, o, model.Cursor{})
			return opened{f, o}, err
		})
	})
}

// choose opens the scenario of the chosen result or, at the end of a lesson, the next lesson.
func (a *app) choose() {
	name := a.display.NextLesson()
	if a.display.View == view.Results {
		name = words.Results()[a.display.Row].Scenario
	}
	if name != "" {
		a.open(name, scenarios.Options{})
	}
}

func openAt(ctx context.Context, name string, o scenarios.Options, at model.Cursor) (*model.Frame, error) {
	sc, err := scenarios.OpenWith(name, nil, o)
	if err != nil {
		return nil, err
	}
	return frameOf(ctx, sc, at)
}

func frameOf(ctx context.Context, sc scenarios.Scenario, at model.Cursor) (*model.Frame, error) {
	t, err := model.OpenContext(ctx, sc)
	if err != nil {
		return nil, err
	}
	return t.FrameContext(ctx, at)
}

// begin puts a scenario in place of the last one.
func (a *app) begin(msg opened) {
	sc := msg.frame.Scenario
	if a.document != nil {
		a.document.DiscardRestored()
	}
	a.document = document.New(sc, msg.options)
	a.display.Open(msg.frame)
	a.dialogs.Picker = nil
	a.player.stop()
	limitHeap(a.display.Scene)
	a.say(strings.Join(sc.Notices, "; "))
	if r := a.document.Recovery(); r != nil {
		a.dialogs.OfferRecovery(r, func() { a.restore(r) })
	}
}

func (a *app) restore(r *document.Recovery) {
	c, err := a.document.Restore(r)
	if err != nil {
		a.fail(err)
		return
	}
	a.change(edit.Edit{Change: c, At: scene.EndOf(len(c.Scenario.Jobs)), Say: "The edits are restored, and still unsaved: s saves them."})
}
