package tui

import (
	"context"
	"strings"

	"dualstep/tui/internal/document"
	"dualstep/tui/internal/edit"
)

// change makes an edit that can be undone. If it fails, nothing changes.
func (a *app) change(e edit.Edit) {
	record := e.Change
	if e.OfJobs != nil && a.reader != nil { // the options on screen may be a page's, which the document must not take
		record.Scenario = e.OfJobs(a.document.Scenario())
	}
	e.Say = strings.TrimSpace(e.Say + " " + a.hiddenLoss(record.Scenario))
	a.workOut(e, record)
}

// retrace makes an edit that leads to another state in the document's history.
func (a *app) retrace(e edit.Edit) {
	record := e.Change
	e.Scenario = a.underPageOptions(e.Scenario)
	a.workOut(e, record)
}

// workOut finds the frame of an edit. Only then is that shown, and the change recorded in the document.
func (a *app) workOut(e edit.Edit, record document.Change) {
	old := a.display.Timeline
	a.player.stop()
	a.do("Recomputing", func(ctx context.Context) (followUp, error) {
		done, err := e.WorkOut(ctx, old)
		done.Change = record
		return func() { a.showEdit(done) }, err
	})
}

func (a *app) showEdit(e edit.Done) {
	wasExperiment := a.document.HasExperiment()
	a.document.Record(e.Change)
	a.display.ShowEdit(e)
	if a.document.HasExperiment() && !wasExperiment {
		e.Say = strings.TrimSpace(e.Say + " Changes to a built-in lesson are dropped when you leave it, unless you save a copy with s.")
	}
	a.say(e.Say)
}

func (a *app) undo() {
	c, ok := a.document.Through(-1)
	if !ok {
		a.say("There is nothing to undo.")
		return
	}
	a.retrace(edit.Edit{Change: c, At: a.display.Here(), Say: "Undone: " + c.What + "."})
}

func (a *app) redo() {
	c, ok := a.document.Through(1)
	if !ok {
		a.say("There is nothing to redo.")
		return
	}
	a.retrace(edit.Redo(a.scene(), c))
}

func (a *app) nudgeBy(sign float64) {
	e, err := edit.NudgeBy(a.scene(), sign)
	if err != nil {
		a.fail(err)
		return
	}
	a.change(e)
}

func (a *app) toggleAsPrinted() {
	s := a.scene()
	if !s.Method.HasRepair() || s.Rule != nil {
		a.say("Only the method concave has a repair to leave out.")
		return
	}
	o := s.Scenario.Options
	o.AsPrinted = !o.AsPrinted
	a.change(edit.Options(s, "repair", o))
}
