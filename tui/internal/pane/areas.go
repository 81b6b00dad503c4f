package pane

import (
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

// Areas sets a job's dual area beside its primal area.
func Areas(s scene.Scene, c canvas.Canvas) {
	v := s.SeenFor(figure.KindAreas, c.W/2-8)
	j := v.Selected
	switch {
	case s.Profile().NoAreas != nil:
		explain(c.Titled("areas"), s.Profile().NoAreas.Text())
		return
	case s.Plan().N == 0:
		explain(c.Titled("areas"), "Once a job has a place in the plan, its dual area shows here beside its primal area. Press → to step.")
		return
	case v.Checked == nil:
		explain(c.Titled("areas"), "The envelope is pending…")
		return
	}
	whose, lambda := "all jobs", "each "+s.Profile().Lambda
	if j != schedule.None {
		whose, lambda = "job "+v.Name(j), v.Lambda(j)
	}
	dual, primal, note := v.Areas(j)
	if note != "" {
		lines := len(c.Wrap(note, c.W-2))
		var below canvas.Canvas
		c, below = c.Above(c.H - min(lines, c.H/3))
		explain(below, note)
	}
	left, right := c.Beside(c.W / 2)
	left = captioned(left, "from "+lambda+" down to the envelope")
	right = captioned(right, "under "+s.Profile().Delta+"·"+v.Formula(s.Profile().Cost())+", while it runs")
	plot.Draw(left.Headed(whose+": "+dual.Title), dual, plotStyle(s))
	plot.Draw(right.Headed(whose+": "+primal.Title), primal, plotStyle(s))
}
