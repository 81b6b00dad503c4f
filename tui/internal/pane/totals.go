package pane

import (
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

// total is a row of a chart's legend.
type total struct{ name, value string }

// totalsChart is a cost and the total that it is held against, with their values at this step.
type totalsChart struct {
	plot.StepChart
	cost, other total
}

func (t totalsChart) draw(c canvas.Canvas) {
	legend, chart := c.Above(2)
	t.drawLegend(legend)
	t.Draw(chart)
}

func (t totalsChart) drawLegend(c canvas.Canvas) {
	const sample, usual = 2, 24 // columns
	width := sample + max(c.Width(t.cost.name), c.Width(t.other.name)) + 1 + max(c.Width(t.cost.value), c.Width(t.other.value))
	right := min(max(width, usual), c.W)
	c.Text(0, 0, c.Glyph("━", "-")+" "+t.cost.name, t.StepStyle)
	c.Right(right, 0, " "+t.cost.value, canvas.Style{})
	c.Text(0, 1, t.Dot+" "+t.other.name, t.DotStyle)
	c.Right(right, 1, " "+t.other.value, canvas.Style{})
}

// primalAndDual charts the two objectives.
func primalAndDual(s scene.Scene, c canvas.Canvas, samples []figure.Sample) totalsChart {
	v := s.Voice()
	t := totalsChart{cost: total{"primal", "…"}, other: total{"dual", "…"}}
	t.StepChart = plot.StepChart{Arrivals: s.Reach(schedule.None), Dot: c.Glyph("●", "o"), CloseDot: c.Glyph("○", "*"),
		StepStyle: canvas.Style{Colour: canvas.Accent}, DotStyle: canvas.Style{Colour: canvas.Good}}
	t.Points = figure.ObjectivePairs(v, samples)
	if r := s.Checked(); r != nil {
		legend := v.Legend(r.Totals)
		t.cost.value, t.other.value = legend.Primal, legend.Dual
	}
	return t
}

// integralAndBound charts the cost that the theorem is about, and the bound that it proves.
func integralAndBound(s scene.Scene, c canvas.Canvas, samples []figure.Sample) totalsChart {
	t := totalsChart{cost: total{"integral", "…"}, other: total{"bound", "…"}}
	t.StepChart = plot.StepChart{Arrivals: s.Reach(schedule.None), Dot: c.Glyph("▼", "v"), CloseDot: c.Glyph("▽", "*"),
		DotStyle: canvas.Style{Colour: canvas.Warn}}
	t.Points = figure.BoundPairs(samples)
	if r := s.Checked(); r != nil {
		t.cost.value, t.other.value = s.Voice().Apart(r.Integral, r.Bound())
	}
	return t
}

// slowerBy says how much slower the dual's machine is, as in "1.5× slower". It is empty for the same machine.
func slowerBy(s scene.Scene) string {
	r, v := s.Checked(), s.Voice()
	if r == nil || v.Objectives(r.Totals).Slower <= 1 {
		return ""
	}
	return v.Num(v.Objectives(r.Totals).Slower) + "× slower"
}

// SideTotals charts the primal and the dual by arrival, with no title. In under six rows it gives only their values.
func SideTotals(s scene.Scene, c canvas.Canvas) {
	samples, _ := s.Sampled(schedule.None)
	t := primalAndDual(s, c, samples)
	c, _ = c.Beside(c.W - 1) // clear of the window's edge
	legend, chart := c.Above(2)
	if slower := slowerBy(s); slower != "" && chart.H > 0 {
		chart.Text(2, 0, slower+" machine", canvas.Faint)
		_, chart = chart.Above(1)
	}
	t.drawLegend(legend)
	t.Draw(chart)
}

// Totals charts the primal and the dual by arrival and, if there is room, the integral cost and its bound.
// The bound is several times the rest, so that pair has a scale of its own.
func Totals(s scene.Scene, c canvas.Canvas) {
	in := c.Titled("totals")
	in, note := in.Part(1, 0, in.W-2, in.H).Above(max(in.H-1, 2))
	samples, complete := s.Sampled(schedule.None)
	objectives := primalAndDual(s, c, samples)
	roomy := in.W >= 70
	if roomy {
		objectives.cost.name, objectives.other.name = s.Profile().PrimalName, s.Profile().DualName
	}
	withBound := roomy && s.Picture.Shows("bound")
	if withBound {
		const gap = 3
		half := (in.W - gap) / 2
		integralAndBound(s, c, samples).draw(in.Part(half+gap, 0, half, in.H))
		in, _ = in.Beside(half)
	}
	objectives.draw(in)
	if !complete {
		c.Headnote("pending…")
		return
	}
	legend := s.Voice().Legend(s.Checked().Totals)
	c.Headnote(legend.Distance)
	for _, text := range totalsNotes(s, legend.Bound, withBound) {
		if note.H > 0 && note.Width(text) <= note.W {
			note.Right(note.W, 0, text, canvas.Faint)
			return
		}
	}
}

// totalsNotes names the dual's machine and, if the bound is shown, says how it is made. The forms get ever shorter.
func totalsNotes(s scene.Scene, bound string, withBound bool) []string {
	switch slower := slowerBy(s); {
	case slower != "":
		return []string{"dual of a machine " + slower + " · " + bound, "dual of a machine " + slower, "dual: " + slower}
	case withBound:
		return []string{bound}
	}
	return nil
}
