package pane

import (
	"math"
	"slices"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

// entry is a row of the legend of the totals.
type entry struct {
	sample, name, value string
	colour              canvas.Colour
}

// totalsLegend lists the primal and the dual and, if there is room for all, the integral cost and its bound.
func totalsLegend(s scene.Scene, c canvas.Canvas, all bool) []entry {
	entries := []entry{
		{plot.Heavy.Sample(c), "primal", "…", canvas.Accent},
		{c.Glyph(" ●", " o"), "dual", "…", canvas.Good},
		{plot.Solid.Sample(c), "integral", "…", canvas.Ink},
		{plot.Dashed.Sample(c), "bound", "…", canvas.Warn},
	}
	if r, v := s.Checked(), s.Voice(); r != nil {
		entries[0].value, entries[1].value = v.Pair(r.Totals)
		entries[2].value, entries[3].value = v.Apart(r.Integral, r.Bound())
	}
	if !all {
		return entries[:2]
	}
	entries[0].name = "fractional"
	return entries
}

// Totals plots the primal and the dual by arrival, up to this step.
func Totals(s scene.Scene, c canvas.Canvas) {
	r, v := s.Checked(), s.Voice()
	in := c.Box("totals")
	roomy := in.W >= 44
	entries := totalsLegend(s, c, roomy)
	width := 0
	for _, e := range entries {
		width = max(width, in.Width(e.name+e.value)+6)
	}
	legend, chart := in.Above(len(entries))
	perRow := 1
	switch {
	case in.W >= 70:
		legend, chart = in.Beside(max(width, 24))
	case roomy && 2*width <= in.W:
		legend, chart = in.Above(2)
		perRow = 2
	}
	width = min(legend.W/perRow, max(width, 26))
	for i, e := range entries {
		cell := legend.Part(i%perRow*width, i/perRow, width, 1)
		cell.Text(1, 0, e.sample+" "+e.name, canvas.Style{Colour: e.colour})
		cell.Right(cell.W-1, 0, " "+e.value, canvas.Strong)
	}

	samples, complete := s.Sampled(schedule.None)
	samples = slices.Insert(samples, 0, figure.Sample{})
	if r != nil && s.Step > 1 {
		samples = append(samples, figure.Sample{Arrival: s.Arrival, Reading: model.Reading{Totals: r.Totals}})
	}
	if chart.H >= 2 {
		plot.Draw(chart, figure.Totals(samples, s.Reach(schedule.None), roomy), plot.Style{Cursor: math.NaN(), Bare: chart.H < 5})
	}
	if r == nil || !complete {
		c.Headnote("pending…")
		return
	}
	c.Headnote("gap " + v.PairGap(r.Totals))
	if r.Alpha > 1 {
		c.Footnote("dual: " + v.Num(r.Alpha) + "× slower")
	} else if roomy {
		c.Footnote("bound = " + v.Product(r.Beta, r.Augmented, r.Bound()) + " at ε=" + v.Num(v.Eps))
	}
}
