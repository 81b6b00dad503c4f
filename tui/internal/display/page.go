package display

import (
	"cmp"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
)

// ShowPage puts a lesson's page on screen. Only the style of lines carries over, so a page always looks the same.
func (d *Display) ShowPage(p *lesson.Page) {
	d.Look = scene.Look{Selected: schedule.None, LineStyle: d.LineStyle}
	d.Modes = scene.Modes{}
	d.Frame = p.Frame
	d.Summing = p.Summing
	d.Page, d.Picture = p, p.Picture
	d.View = viewNamed(p.View)
	d.Results.Forget()
}

// Explore leaves the page for the usual screen, at the same state and with the same job in focus.
func (d *Display) Explore() {
	d.Selected = schedule.None
	if len(d.Picture.Jobs) > 0 {
		d.Selected = d.Picture.Jobs[0]
	}
	d.Page, d.Picture = nil, figure.Picture{}
}

// FollowNote turns to the view and the job that the note in force names, or else to the plain ones.
func (d *Display) FollowNote() {
	note := d.Voice().NoteInForce()
	d.View = viewNamed(note.View)
	d.Selected = d.Scenario.Index(note.Select)
	d.Selected = d.Chosen()
}

// viewNamed returns the view that a page or a note names, or else the usual one.
func viewNamed(name string) *view.View { return cmp.Or(view.Named(name), view.Lines) }
