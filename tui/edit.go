package tui

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/edit"
)

// change makes an edit that can be undone. If it fails, nothing changes.
func (a *app) change(e edit.Edit) {
	old := a.display.Timeline
	a.player.stop()
	a.do("Recomputing", func(ctx context.Context) (tea.Msg, error) { return e.WorkOut(ctx, old) })
}

func (a *app) showEdit(e edit.Done) {
	a.document.Record(e.Change)
	a.display.ShowEdit(e)
	a.say(e.Say)
}

func (a *app) undo() {
	c, ok := a.document.Through(-1)
	if !ok {
		a.say("There is nothing to undo.")
		return
	}
	a.change(edit.Edit{Change: c, At: a.display.Here(), Say: "Undone: " + c.What + "."})
}

func (a *app) redo() {
	c, ok := a.document.Through(1)
	if !ok {
		a.say("There is nothing to redo.")
		return
	}
	a.change(edit.Redo(a.scene(), c))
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
	if s.Method.Name != "concave" || s.Rule != nil {
		a.say("Only the method concave has a repair to leave out.")
		return
	}
	o := s.Scenario.Options
	o.AsPrinted = !o.AsPrinted
	a.change(edit.Options(s, "repair", o))
}
