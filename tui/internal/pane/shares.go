package pane

import (
	"cmp"
	"fmt"
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
)

func shares(s scene.Scene, c canvas.Canvas) {
	v, t := s.Voice(), s.Instant()
	jobs, rates := v.Plan().RatesAt(t)
	in := c.Titled("shares at " + v.Time(t))
	if len(jobs) == 0 {
		explain(in, "idle")
		return
	}
	first := canvas.Scroll(slices.Index(jobs, int32(s.Focus())), len(jobs), in.H)
	for y, j := range jobs[first:min(first+in.H, len(jobs))] {
		style := canvas.Faint
		if int(j) == s.Focus() || s.Picture.Lights(int(j)) {
			style = jobStyle(int(j))
		}
		x := 1 + in.Text(1, y, fmt.Sprintf("%s=%.3f", v.Sub("ν", int(j)), rates[first+y]), style)
		for i := range int(rates[first+y]*float64(in.W-x-1) + 0.5) {
			in.Set(x+i, y, in.Glyph("■", "#"), canvas.Style{Colour: canvas.Job(int(j))})
		}
	}
	c.Headnote(cmp.Or(canvas.Position(first, in.H, len(jobs)), v.CostGrowth(t)))
}
