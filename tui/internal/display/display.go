// Package display holds the frame on screen, its view and the selection, and changes them as the user looks about.
package display

import (
	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

// Display is a scene, and the view that it is seen through. Its frame is nil until a scenario is open.
type Display struct {
	scene.Scene
	View *view.View

	JustMarked bool // a prediction has been marked, and the user has not yet moved on
	TypingLate bool // text is being typed at a question that is over
}

// Open shows the first frame of a scenario. Only the ways of drawing carry over from the last one.
func (d *Display) Open(f *model.Frame) {
	look := scene.Look{Selected: schedule.None, LineStyle: d.LineStyle, Fractions: d.Fractions, Presenting: d.Presenting}
	*d = Display{Scene: scene.Scene{Look: look}, View: view.Lines}
	d.Show(f, model.Cursor{})
}

// Show puts a frame on screen, or its arrival's summary if the cursor that led to it says so.
// It leaves any page. A lesson's note brings its view and its job with it.
func (d *Display) Show(f *model.Frame, at model.Cursor) {
	old := d.Frame
	d.Frame = f
	d.Page, d.Picture = nil, figure.Picture{}
	d.Summing = at.Step == model.End && f.Arrival > 0
	if old == nil || old.Timeline != f.Timeline || old.Arrival != f.Arrival {
		d.Results.Forget()
	}
	note := f.Note()
	fresh := old == nil && note != nil || old != nil && old.Timeline == f.Timeline && note != old.Note()
	if fresh && f.Scenario.Departure(f.Arrival) == "" {
		d.FollowNote()
	}
}

// ShowEdit shows the frame of an edit.
func (d *Display) ShowEdit(e edit.Done) {
	if e.Selects != nil {
		d.Selected = *e.Selects
	} else if d.Selected != schedule.None {
		d.Selected = e.Scenario.Index(d.ID(d.Selected))
	}
	d.Show(e.Frame, e.At)
	if e.Point != nil {
		d.Look = d.Unzoomed()
		d.HasCursor = false
		d.PointAt(*e.Point)
	}
}

// PointAt shows where a check fails.
func (d *Display) PointAt(w check.Witness) {
	d.View = view.Lines
	d.Selected = w.Job
	d.Look = d.Reveal(w.Time)
}

// SetView turns to a view, and leaves the presenting layout.
func (d *Display) SetView(v *view.View) {
	d.View = v
	d.Presenting = false
}

// TogglePresenting enters or leaves the presenting layout.
func (d *Display) TogglePresenting() {
	d.View = view.Lines
	d.Presenting = !d.Presenting
}

// ToggleOptimum shows or hides the exact optimum, or says why there is none.
func (d *Display) ToggleOptimum() error {
	if d.WithOptimum {
		d.WithOptimum = false
		return nil
	}
	if err := d.CanOptimize(d.Arrival); err != nil {
		return err
	}
	d.WithOptimum = true
	if d.View != view.Plot {
		d.View = view.Lines
	}
	return nil
}

// NextLineStyle goes from braille to plain lines, to solid shading, and back. ASCII has no braille. It returns a remark.
func (d *Display) NextLineStyle(ascii bool) string {
	switch {
	case d.LineStyle == plot.Braille && !ascii, d.LineStyle == plot.Shaded && ascii:
		d.LineStyle = plot.PlainLines
		return "Plain lines. To start with them, use --lines plain."
	case d.LineStyle == plot.Shaded:
		d.LineStyle = plot.Braille
		return "Braille lines. If your font lacks them, press b again."
	}
	d.LineStyle = plot.Shaded
	return "A shaded envelope. To start with it, use --lines shaded."
}

// NoJobYet is the remark for a key that needs a job, at arrival 0.
const NoJobYet = "No job has arrived yet: press → first."

// SelectNext moves the selection, which starts at the step's job. It returns a remark, or "".
func (d *Display) SelectNext(by int) string {
	switch {
	case d.View == view.Results:
		rows := len(words.Results())
		d.Row = (d.Row + by + rows) % rows
	case d.Arrival == 0:
		return NoJobYet
	case d.Chosen() != schedule.None:
		d.Selected = min(max(d.Selected+by, 0), d.Arrival-1)
	default:
		d.Selected = d.Focus()
	}
	return ""
}

// Back undoes the innermost way of looking, and reports whether there was one.
func (d *Display) Back() bool {
	switch {
	case d.Presenting || d.View != view.Lines:
		d.SetView(view.Lines)
	case d.HasCursor || d.Selected != schedule.None:
		d.HasCursor = false
		d.Selected = schedule.None
	case d.Zoomed() || d.WithOptimum:
		d.Look = d.Unzoomed()
		d.WithOptimum = false
	default:
		return false
	}
	return true
}
