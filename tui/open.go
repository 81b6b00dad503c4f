package tui

import (
	"context"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

// loaded is a scenario that is ready to be shown: a frame of it, and its pages if it has any.
type loaded struct {
	frame *model.Frame
	pages []*lesson.Page
}

// opened is the message that a scenario has been read with some options.
type opened struct {
	loaded
	options scenarios.Options
}

// refused is the message that the scenario that the app was started with has a faulty page.
type refused struct{ err error }

// openFirst shows the scenario that the app was started with. Its pages may take long, and if they are cancelled the list remains.
func (a *app) openFirst(t *model.Timeline) {
	first, _ := t.FrameContext(context.Background(), model.Cursor{}) // arrival 0 runs no procedure, and so cannot fail
	options := a.Options
	if len(t.Scenario.Pages) == 0 {
		a.begin(opened{loaded{frame: first}, options})
		return
	}
	a.pick()
	a.do("Opening "+words.Clean(t.Scenario.Name), func(ctx context.Context) (tea.Msg, error) {
		pages, err := lesson.Open(ctx, t.Scenario)
		if err != nil {
			return refused{err}, nil
		}
		return opened{loaded{first, pages}, options}, nil
	})
}

// starting reports whether the scenario that the app was started with is still being opened.
func (a *app) starting() bool { return a.document == nil && a.busy != nil && !a.fromPicker }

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

func (a *app) quit() { a.host.quit(a) }

func (a *app) open(name string, o scenarios.Options) {
	a.leave("Leave", func() {
		a.do("Opening "+words.Clean(name), func(ctx context.Context) (tea.Msg, error) {
			l, err := openAt(ctx, name, o, model.Cursor{})
			return opened{l, o}, err
		})
	})
}

// choose opens the scenario of the chosen result.
func (a *app) choose() {
	name := words.Results()[a.display.Row].Scenario
	if a.display.View == view.Results && name != "" {
		a.open(name, scenarios.Options{})
	}
}

func openAt(ctx context.Context, name string, o scenarios.Options, at model.Cursor) (loaded, error) {
	sc, err := scenarios.OpenWith(name, nil, o)
	if err != nil {
		return loaded{}, err
	}
	return load(ctx, sc, at)
}

func load(ctx context.Context, sc scenarios.Scenario, at model.Cursor) (loaded, error) {
	t, err := model.OpenContext(ctx, sc)
	if err != nil {
		return loaded{}, err
	}
	f, err := t.FrameContext(ctx, at)
	if err != nil {
		return loaded{}, err
	}
	pages, err := lesson.Open(ctx, sc)
	return loaded{f, pages}, err
}

// begin shows a scenario that has been opened, and offers any edits that were kept of it.
func (a *app) begin(msg opened) {
	sc := msg.frame.Scenario
	a.replaceDocument(document.New(sc, msg.options), msg.loaded)
	a.say(strings.Join(sc.Notices[len(sc.Reading):], "; ")) // the opening pane shows the reading
	a.startLesson()
	r := a.document.Recovery()
	if r != nil {
		a.dialogs.OfferRecovery(r, func() { a.restore(r) }, r.Discard)
	}
}

// replaceDocument puts a document in place of the last one.
func (a *app) replaceDocument(d *document.Document, l loaded) {
	if a.document != nil {
		a.document.DiscardRestored()
	}
	a.document = d
	a.display.Open(l.frame)
	a.reader = lesson.NewReader(l.frame.Scenario, l.pages)
	a.dialogs.Picker = nil
	a.player.stop()
	limitHeap(a.display.Scene)
}
