package display

import (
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
	d.Page, d.Picture = p, scene.PictureOf(p)
	d.View = viewOf(p)
	d.Results.Forget()
}

// Explore leaves the page for the usual screen, at the same state and with the same job in focus.
func (d *Display) Explore() {
	d.Follow(d.Page)
	d.Page, d.Picture = nil, figure.Picture{}
}

// Follow turns to the view and the job of a page, which may be that of a note. With none, it turns back to the plain ones.
func (d *Display) Follow(p *lesson.Page) {
	d.View = viewOf(p)
	d.Selected = schedule.None
	if p != nil && len(p.Light.Jobs) > 0 {
		d.Selected = p.Light.Jobs[0]
	}
}

// viewOf returns the view that a page names, or else the usual one.
func viewOf(p *lesson.Page) *view.View {
	if p == nil || view.Named(p.View) == nil {
		return view.Lines
	}
	return view.Named(p.View)
}
