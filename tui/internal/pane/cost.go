package pane

import (
	"fmt"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

// Cost shows the fractional and the integral cost as areas under the weight of the pending jobs.
func Cost(s scene.Scene, c canvas.Canvas) {
	v := s.Seen(c.W - 8)
	if s.Arrival == 0 || !v.CanWeigh() {
		explain(c.Titled("the costs as areas"), fmt.Sprintf("This shows the costs of weighted flow time, with g(x) = x and one job running at a time, from the first arrival up to the %dth.", figure.MostWeighed))
		return
	}
	f := v.Weight()
	caption := "pending…"
	if r := v.Checked; r != nil {
		caption = "shaded: remaining weight, area " + v.Num(r.Fractional) + "   outline: unfinished jobs, area " + v.Num(r.Integral)
	}
	if s.Picture.Shows(figure.Notes) {
		c = c.Headed(f.Title)
	}
	plot.Draw(captioned(c, caption), f, plotStyle(s))
}
