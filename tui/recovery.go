package tui

import (
	"context"
	"slices"

	"dualstep/tui/internal/document"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/scene"
)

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
	discard := func() {
		r.Discard()
		a.pick()
	}
	r.CompareWithFile()
	a.dialogs.OfferRecovery(r, func() { a.openKept(r) }, discard)
}

func (a *app) openKept(r *document.Recovery) {
	a.leaveFor("Restoring the edits", func(ctx context.Context) (followUp, error) {
		d, report, err := r.Open()
		if err != nil {
			return nil, err
		}
		sc := d.Scenario()
		l, err := load(ctx, sc, scene.EndOf(len(sc.Jobs)))
		return func() { a.showRecovered(d, l, report) }, err
	})
}

func (a *app) showRecovered(d *document.Document, l loaded, report string) {
	a.replaceDocument(d, l)
	a.display.Show(l.frame, scene.EndOf(l.frame.Arrival))
	a.say(report)
	a.recallProgress()
}
