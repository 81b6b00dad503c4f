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
	primal := entry{plot.Heavy.Sample(c), "primal", "…", canvas.Accent}
	dual := entry{c.Glyph(" ●", " o"), "dual", "…", canvas.Good}
	integral := entry{plot.Solid.Sample(c), "integral", "…", canvas.Ink}
	bound := entry{plot.Dashed.Sample(c), "bound", "…", canvas.Warn}
	shared := s.Profile().Shared
	if r, v := s.Checked(), s.Voice(); r != nil {
		primal.value, dual.value = v.Pair(r.Totals)
		integral.value, bound.value = v.Apart(r.Integral, r.Bound())
		if shared {
			primal.value, dual.value = integral.value, v.Num(r.Augmented)
		}
	}
	switch {
	case !all:
		return []entry{primal, dual}
	case shared:
		primal.name, dual.name = "integral", "augmented dual"
		return []entry{primal, dual, bound}
	}
	primal.name = "fractional"
	return []entry{primal, dual, integral, bound}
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
		plot.Draw(chart, figure.Totals(v, samples, s.Reach(schedule.None), roomy), plot.Style{Cursor: math.NaN(), Bare: chart.H < 5})
	}
	if r == nil || !complete {
		c.Headnote("pending…")
		return
	}
	o := v.Objectives(r.Totals)
	bound := "bound = " + v.Product(r.Beta, r.Augmented, r.Bound()) + " at ε=" + v.Num(v.Eps)
	if s.Profile().Shared {
		bound = "bound = " + v.Num(r.Beta) + " × this dual"
	} else {
		c.Headnote("gap " + v.PairGap(r.Totals))
	}
	var notes []string // the first that fits is shown
	if o.Slower > 1 {
		slower := v.Num(o.Slower) + "× slower"
		notes = []string{"dual of a machine " + slower + " · " + bound, "dual of a machine " + slower, "dual: " + slower}
	} else if roomy {
		notes = []string{bound}
	}
	for _, note := range notes {
		if c.Footnote(note) {
			return
		}
	}
}
