package pane

import (
	"math"
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

func plotStyle(s scene.Scene) plot.Style {
	style := plot.Style{LineStyle: s.LineStyle, Cursor: math.NaN()}
	if s.HasCursor {
		style.Cursor = s.TimeCursor
	}
	return style
}

// Plot draws the dual curves over the schedule.
func Plot(s scene.Scene, c canvas.Canvas) {
	if s.Arrival == 0 && !s.Picture.Shows(figure.Notes) {
		jobsAndCosts(s, c.Part(0, 1, c.W, c.H-1))
		return
	}
	if s.Arrival == 0 {
		Opening(s, c)
		return
	}
	v := s.Seen(c.W - 8)
	f := v.Lines()
	style := plotStyle(s)
	hasGhost := slices.ContainsFunc(f.Curves, func(c figure.Curve) bool { return c.Role == figure.Ghost })
	style.Footer = s.Picture.Shows(figure.SteadyRows) || hasGhost || f.Note != ""
	plot.Draw(c, f, style)
}
