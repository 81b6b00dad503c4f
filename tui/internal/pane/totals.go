package pane

import (
	"math"
	"sort"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

// series is a value by arrival.
type series struct {
	name   string
	pen    *plot.Pen // nil draws only its points
	colour canvas.Colour
	value  func(model.Reading) float64
}

var totalSeries = []series{
	{"bound", &plot.Dashed, canvas.Warn, func(r model.Reading) float64 { return r.Bound() }},
	{"integral", &plot.Solid, canvas.Ink, func(r model.Reading) float64 { return r.Integral }},
	{"fractional", &plot.Heavy, canvas.Accent, func(r model.Reading) float64 { return r.Fractional }},
	{"dual", nil, canvas.Good, func(r model.Reading) float64 { return r.Dual }},
}

// Totals plots the objective values by arrival.
func Totals(s scene.Scene, c canvas.Canvas) {
	in, r, v := c.Box("totals, by arrival"), s.Checked(), s.Voice()
	legend, chart := in.Above(2)
	perRow, width := 2, in.W/2
	switch long := r != nil && in.Width(v.Num(r.Bound()))+16 > width; {
	case in.W >= 70:
		legend, chart = in.Beside(30)
		perRow, width = 1, legend.W
	case long:
		legend, chart = in.Above(len(totalSeries))
		perRow, width = 1, min(in.W, 30)
	}
	for i, line := range totalSeries {
		cell, sample, value := legend.Part(i%perRow*width, i/perRow, width, 1), in.Glyph(" ●", " o"), "…"
		if line.pen != nil {
			sample = line.pen.Sample(in)
		}
		if r != nil {
			value = v.Num(line.value(model.Reading{Totals: r.Totals}))
		}
		cell.Text(1, 0, sample+" "+line.name, canvas.Style{Colour: line.colour})
		cell.Right(cell.W-1, 0, " "+value, canvas.Strong)
	}
	var now *model.Reading
	if r != nil && v.AtEnd() {
		now = &model.Reading{Totals: r.Totals}
	}
	if !drawByArrival(s, chart, schedule.None, now, totalSeries) || r == nil {
		c.Footnote("pending…")
	} else {
		c.Footnote("bound = " + v.Num(r.Beta) + " × " + v.Num(r.Augmented) + " at ε=" + v.Num(v.Eps))
	}
}

// drawByArrival plots the probes for a job, or for the totals, and then now. It reports whether it had them all.
func drawByArrival(s scene.Scene, c canvas.Canvas, job int, now *model.Reading, all []series) (complete bool) {
	f := s.Frame
	var arrivals []float64
	var readings []model.Reading
	complete = true
	if job == schedule.None {
		arrivals, readings = []float64{0}, []model.Reading{{}}
	}
	for _, p := range s.Probes(job) {
		r, ok := f.Reading(p)
		complete = complete && ok
		if ok {
			arrivals, readings = append(arrivals, float64(p.Arrival)), append(readings, r)
		}
	}
	if now != nil && f.Arrival > 0 {
		arrivals, readings = append(arrivals, float64(f.Arrival)), append(readings, *now)
	}
	low, high := 0.0, 0.0
	for _, line := range all {
		for _, r := range readings {
			if y := line.value(r); num.Finite(y) {
				low, high = min(low, y), max(high, y)
			}
		}
	}
	frame := figure.Figure{From: float64(job + 1), Whole: true}
	frame.To = max(frame.From+1, float64(min(f.Len(), job+1+s.Stride(job)*s.Samples)))
	frame.Low, frame.High = figure.Widen(max(low, -high), high)
	axes := plot.NewAxes(c, frame, 3)
	if axes.Area.H < 2 || axes.Area.W < 2 || len(readings) == 0 {
		return complete
	}
	for _, line := range all {
		style := canvas.Style{Colour: line.colour}
		at := func(t float64) float64 {
			i := min(sort.SearchFloat64s(arrivals, t), len(arrivals)-1)
			if i == 0 {
				return line.value(readings[0])
			}
			from, to := line.value(readings[i-1]), line.value(readings[i])
			return from + (to-from)*(t-arrivals[i-1])/(arrivals[i]-arrivals[i-1])
		}
		if line.pen != nil {
			axes.Line(figure.Curve{Role: figure.Envelope, From: arrivals[0], To: arrivals[len(arrivals)-1], At: at}, *line.pen, style)
			continue
		}
		for i, last := len(readings)-1, math.MaxInt; i >= 0; i-- {
			if x := min(axes.Column(arrivals[i]), axes.Area.W-1); x < last-2 { // leave the line under them in sight
				axes.Area.Set(x, axes.Row(line.value(readings[i])), c.Glyph("●", "o"), style)
				last = x
			}
		}
	}
	return complete
}
