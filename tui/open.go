package tui

import (
	"context"
	"strings"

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

// openFirst shows the scenario that the app was started with. Its pages may take long, and if they are cancelled the list remains.
func (a *app) openFirst(t *model.Timeline) {
	first, _ := t.FrameContext(context.Background(), model.Cursor{}) // arrival 0 runs no procedure, and so cannot fail
	if len(t.Scenario.Pages) == 0 {
		a.begin(loaded{frame: first}, a.Options)
		return
	}
	a.pick()
	a.do("Opening "+words.Clean(t.Scenario.Name), func(ctx context.Context) (followUp, error) {
		pages, err := lesson.Open(ctx, t.Scenario)
		if err != nil {
			return func() { a.refuse(err) }, nil
		}
		return func() { a.begin(loaded{first, pages}, a.Options) }, nil
	})
}

// refuse quits, because the scenario that the app was started with has a faulty page.
func (a *app) refuse(fault error) {
	a.refusal = fault
	a.quit()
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

// leaveFor runs work that opens another scenario, but asks first if that would lose edits.
func (a *app) leaveFor(label string, work func(context.Context) (followUp, error)) {
	a.leave("Leave", func() { a.do(label, work) })
}

func (a *app) open(name string, o scenarios.Options) {
	a.leaveFor("Opening "+words.Clean(name), func(ctx context.Context) (followUp, error) {
		l, err := openAt(ctx, name, o, model.Cursor{})
		return func() { a.begin(l, o) }, err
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

// begin shows a scenario that has been opened with some options, and offers any edits that were kept of it.
func (a *app) begin(l loaded, o scenarios.Options) {
	sc := l.frame.Scenario
	a.replaceDocument(document.New(sc, o), l)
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
