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

// Pair is a cost, and the total that it is held against, after one arrival.
type Pair struct {
	Arrival     int
	Cost, Other float64
	Equal       bool // only rounding tells the two apart
}

// ObjectivePairs sets the primal against the dual at each sample.
func ObjectivePairs(v words.Voice, samples []Sample) (pairs []Pair) {
	for _, s := range samples {
		o := v.Objectives(s.Totals)
		pairs = append(pairs, Pair{s.Arrival, o.Primal, o.Dual, o.Equal})
	}
	return pairs
}

// BoundPairs sets the integral cost against its bound at each sample.
func BoundPairs(samples []Sample) (pairs []Pair) {
	for _, s := range samples {
		pairs = append(pairs, Pair{s.Arrival, s.Integral, s.Bound(), s.Integral == s.Bound()})
	}
	return pairs
}

// HeightsOf returns a scale that holds every total. A negative one may take no more than half of it.
func HeightsOf(pairs []Pair) (low, high float64) {
	totals := interval{0, 0}
	for _, p := range pairs {
		totals.add(p.Cost)
		totals.add(p.Other)
	}
	return Widen(max(totals.low, -totals.high), totals.high)
}

// byArrival returns one value of some samples as steps. Each is level about its own arrival, and rises half way to the next.
func (f *Figure) byArrival(samples []Sample, value func(Sample) float64) Curve {
	const riserWidth = 1e-6 // of an arrival; a curve has one height at each time, so a riser cannot be quite upright
	c := Curve{Job: schedule.None, From: float64(samples[0].Arrival), Straight: true}
	c.To = c.From
	var risers []float64
	for i, sample := range samples {
		if !num.Finite(value(sample)) {
			break
		}
		c.To = min(float64(sample.Arrival)+0.5, f.To)
		if i > 0 {
			t := float64(samples[i-1].Arrival+sample.Arrival) / 2
			risers = append(risers, t)
			c.Kinks = append(c.Kinks, t, t+riserWidth)
		}
	}
	c.At = func(t float64) float64 { return f.clip(value(samples[sort.SearchFloat64s(risers, t)])) }
	return c
}

// Totals describes the running totals, on an axis of so many arrivals. With bounds, it has the integral cost and its bound too.
func Totals(v words.Voice, samples []Sample, arrivals int, bounds bool) Figure {
	f := Figure{Title: "totals, by arrival", To: float64(max(arrivals, 1)) + 0.5, Now: math.NaN(), Whole: true}
	f.Pairs = ObjectivePairs(v, samples)
	f.Low, f.High = HeightsOf(f.Pairs)
	if bounds {
		f.Low, f.High = HeightsOf(append(BoundPairs(samples), f.Pairs...))
	}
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
	if bounds && !v.Profile().IntegralPrimal {
		add(Trend, OfJob, func(s Sample) float64 { return s.Integral })
	}
	add(Envelope, Primal, func(s Sample) float64 { return v.Objectives(s.Totals).Primal })
	for i, p := range f.Pairs {
		f.Pairs[i].Other = f.clip(p.Other)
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
		f.Pairs = append(f.Pairs, Pair{s.Arrival, s.Lambda, s.Lambda, true})
	}
	return f
}
