package tui

import (
	"context"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/document"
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
	if a.document != nil {
		a.document.CheckDeleted()
	}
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

// begin shows a scenario that has been opened, and offers any edits that were kept of it.
func (a *app) begin(msg opened) {
	sc := msg.frame.Scenario
	a.replaceDocument(document.New(sc, msg.options), msg.frame)
	a.say(strings.Join(sc.Notices[len(sc.Reading):], "; ")) // the opening pane shows the reading
	r := a.document.Recovery()
	if r != nil {
		a.dialogs.OfferRecovery(r, func() { a.restore(r) }, r.Discard)
	}
}

// replaceDocument puts a document in place of the last one.
func (a *app) replaceDocument(d *document.Document, f *model.Frame) {
	if a.document != nil {
		a.document.DiscardRestored()
	}
	a.document = d
	a.display.Open(f)
	a.dialogs.Picker = nil
	a.player.stop()
	limitHeap(a.display.Scene)
}
