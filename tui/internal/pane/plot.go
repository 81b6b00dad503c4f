package pane

import (
	"math"

	"dualstep/tui/internal/canvas"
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
	if s.Arrival == 0 {
		Opening(s, c)
		return
	}
	v := s.Seen(c.W - 8)
	f := v.Lines()
	style := plotStyle(s)
	style.Footer = true
	plot.Draw(c, f, style)
}
