package pane

import (
	"fmt"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

// Areas sets a job's dual area beside its primal area.
func Areas(s scene.Scene, c canvas.Canvas) {
	v, j := s.Seen(c.W/2-8), s.Focus()
	if j >= v.Plan().N {
		j = v.Plan().N - 1 // z has no runs yet
	}
	switch {
	case s.Profile().Shared:
		explain(c.Box("areas"), "Under job-costs γ is 0, so there are no areas to match. The view details shows each λ with its two parts.")
		return
	case j == schedule.None:
		explain(c.Box("areas"), "Once a job has a place in the plan, its dual area shows here beside its primal area. Press → to step.")
		return
	case v.Checked == nil:
		explain(c.Box("areas"), "The envelope is pending…")
		return
	}
	dual, primal := v.Areas(j)
	primalArea, dualArea := v.Checked.Areas(j)
	primalText, dualText := v.Pair(check.Totals{Fractional: primalArea, Dual: dualArea})
	left, right := c.Beside(c.W / 2)
	plot.Draw(left.Box(fmt.Sprintf("job %s: dual area = %s", v.Name(j), dualText)), dual, plotStyle(s))
	plot.Draw(right.Box(fmt.Sprintf("job %s: primal area = %s", v.Name(j), primalText)), primal, plotStyle(s))
	left.Footnote("from " + v.Lambda(j) + " down to the envelope")
	right.Footnote("under δ·" + s.Profile().Cost() + ", while it runs")
}
