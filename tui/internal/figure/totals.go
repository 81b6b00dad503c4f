package figure

import (
	"math"
	"sort"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/words"
)

// Sample is a reading at one arrival.
type Sample struct {
	Arrival int
	model.Reading
}

// byArrival returns the curve through one value of some samples, as far as it stays within the figure's bounds.
func (f *Figure) byArrival(samples []Sample, value func(Sample) float64) Curve {
	c := Curve{Job: schedule.None, From: float64(samples[0].Arrival), Straight: true}
	c.At = func(t float64) float64 {
		i := sort.Search(len(samples)-1, func(i int) bool { return float64(samples[i].Arrival) >= t })
		if i == 0 {
			return f.clip(value(samples[0]))
		}
		a, b := samples[i-1], samples[i]
		return f.clip(value(a) + (value(b)-value(a))*(t-float64(a.Arrival))/float64(b.Arrival-a.Arrival))
	}
	c.To = c.From
	for i, sample := range samples {
		t, y := float64(sample.Arrival), value(sample)
		if !num.Finite(y) {
			break
		}
		if y > f.High && i > 0 { // it leaves through the top
			from := value(samples[i-1])
			c.To += (t - c.To) * (f.High - from) / (y - from)
			break
		}
		c.To = t
		c.Kinks = append(c.Kinks, t)
	}
	return c
}

// Totals describes the running totals, on an axis of so many arrivals. The primal and the dual set
// the scale. With bounds, the integral cost and its bound are drawn for as long as they fit it.
func Totals(v words.Voice, samples []Sample, arrivals int, bounds bool) Figure {
	f := Figure{Title: "totals, by arrival", To: float64(max(arrivals, 1)), Now: math.NaN(), Whole: true}
	low, high := 0.0, 0.0
	for _, s := range samples {
		o := v.Objectives(s.Totals)
		high = max(high, o.Primal)
		if num.Finite(o.Dual) {
			low = min(low, o.Dual)
			high = max(high, o.Dual)
		}
	}
	f.Low, f.High = Widen(max(low, -high), high)
	add := func(role Role, tone Tone, value func(Sample) float64) {
		c := f.byArrival(samples, value)
		c.Role, c.Tone = role, tone
		if c.To > c.From {
			f.Curves = append(f.Curves, c)
		}
	}
	if bounds {
		add(Plain, Open, func(s Sample) float64 { return s.Bound() })
	}
	if bounds && !v.Profile().Shared { // there the integral cost is the primal
		add(Trend, OfJob, func(s Sample) float64 { return s.Integral })
	}
	add(Envelope, Primal, func(s Sample) float64 { return v.Objectives(s.Totals).Primal })
	for _, s := range samples {
		o := v.Objectives(s.Totals)
		f.Pairs = append(f.Pairs, Pair{float64(s.Arrival), o.Primal, f.clip(o.Dual), !o.Equal})
	}
	return f
}

// LambdaByArrival describes one job's λ from its own arrival up to the given one.
func LambdaByArrival(job int, samples []Sample, last int) Figure {
	f := Figure{From: float64(job + 1), To: float64(max(last, job+2)), Now: math.NaN(), Whole: true}
	low, high := 0.0, 0.0
	for _, s := range samples {
		low = min(low, s.Lambda)
		high = max(high, s.Lambda)
	}
	f.Low, f.High = Widen(low, high)
	c := f.byArrival(samples, func(s Sample) float64 { return s.Lambda })
	c.Job, c.Role = job, Trend
	f.Curves = []Curve{c}
	for _, s := range samples {
		f.Pairs = append(f.Pairs, Pair{T: float64(s.Arrival), Primal: s.Lambda, Dual: s.Lambda})
	}
	return f
}
