package pane

import (
	"math"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

// Speed plots the ratios against the speed advantage. A text under the plot explains it.
func Speed(s scene.Scene, c canvas.Canvas) {
	v := s.Seen(c.W)
	switch {
	case s.Plan().N == 0:
		explain(c.Titled("speed"), "Once a job has a place in the plan, this shows how much extra speed the dual needs to prove a ratio. Press → to step.")
		return
	case v.Checked == nil:
		explain(c.Titled("speed"), "pending…")
		return
	}
	f := v.Speed(s.Slowed())
	f.Note = v.NoTrueRatio()
	chart := c.Headed(f.Title)
	if s.Picture.Shows(figure.Notes) {
		text := v.ExplainSpeeds(v.Checked)
		rows := len(chart.Wrap(text, chart.W-2))
		var below canvas.Canvas
		chart, below = chart.Above(max(chart.H-rows, chart.H/2))
		paragraph(below, text, canvas.Style{}, 0)
	}
	plot.Draw(chart, f, plot.Style{LineStyle: s.LineStyle, Cursor: math.NaN(), Footer: f.Note != ""})
}
