package pane

import (
	"math"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

// Division draws section 6's rates or charges at one time.
func Division(s scene.Scene, c canvas.Canvas) {
	f, err := s.Seen(c.W).Division()
	if err != nil {
		explain(c, "There is no figure: "+err.Error()+".")
		return
	}
	plot.Draw(c.Headed(f.Title), f, plot.Style{LineStyle: s.LineStyle, Cursor: math.NaN()})
}
