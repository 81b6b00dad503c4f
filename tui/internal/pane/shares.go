package pane

import (
	"fmt"
	"slices"

	"dualstep/procedures"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
)

func shares(s scene.Scene, c canvas.Canvas) {
	v, t := s.Voice(), s.Instant()
	jobs, rates, total := procedures.Shares(v.Plan(), v.Eps, t)
	in := c.Box("shares at " + v.Time(t))
	first := canvas.Scroll(slices.Index(jobs, int32(s.Focus())), len(jobs), in.H)
	for y, j := range jobs[first:min(first+in.H, len(jobs))] {
		style := canvas.Style{Colour: canvas.Job(int(j)), Bold: int(j) == s.Focus()}
		in.Marker(y, style.Bold)
		end := in.Text(2, y, fmt.Sprintf("%s=%.3f", v.Sub("ν", int(j)), rates[first+y]), style)
		x := max(14, end+1)
		for i := range int(rates[first+y]*float64(in.W-x-1) + 0.5) {
			in.Set(x+i, y, in.Glyph("█", "#"), style)
		}
	}
	switch {
	case len(jobs) == 0:
		explain(in, "idle")
	case len(jobs) > in.H:
		c.Headnote(canvas.Position(first, in.H, len(jobs)))
	case total < 1e100 && in.H > len(jobs):
		in.Text(2, len(jobs), "G="+v.Num(total), canvas.Faint)
	case in.H > len(jobs):
		in.Text(2, len(jobs), "G=∞", canvas.Faint)
	}
}
