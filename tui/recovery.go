package tui

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/document"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/scene"
)

// recovered is the message that kept edits, chosen from the list, have been opened.
type recovered struct {
	document *document.Document
	loaded
	report string
}

// keptEdits returns the edits to offer in the list.
func (a *app) keptEdits() []*document.Recovery {
	all := document.Recoveries()
	if a.document == nil {
		return all
	}
	return slices.DeleteFunc(all, a.document.Restored)
}

// restore puts kept edits into the scenario that is open.
func (a *app) restore(r *document.Recovery) {
	c, err := a.document.Restore(r)
	if err != nil {
		a.fail(err)
		return
	}
	a.change(edit.Edit{Change: c, At: scene.EndOf(len(c.Scenario.Jobs)), Say: c.Report})
}

// offerListed asks what to do with kept edits that were chosen from the list.
func (a *app) offerListed(r *document.Recovery) {
	restore := func() {
		a.leave("Leave", func() { a.openKept(r) })
	}
	discard := func() {
		r.Discard()
		a.pick()
	}
	r.CompareWithFile()
	a.dialogs.OfferRecovery(r, restore, discard)
}

func (a *app) openKept(r *document.Recovery) {
	a.do("Restoring the edits", func(ctx context.Context) (tea.Msg, error) {
		d, report, err := r.Open()
		if err != nil {
			return nil, err
		}
		sc := d.Scenario()
		l, err := load(ctx, sc, scene.EndOf(len(sc.Jobs)))
		return recovered{d, l, report}, err
	})
}

func (a *app) showRecovered(msg recovered) {
	a.replaceDocument(msg.document, msg.loaded)
	a.display.Show(msg.frame, scene.EndOf(msg.frame.Arrival))
	a.say(msg.report)
	a.recallProgress()
}
