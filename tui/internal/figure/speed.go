package figure

import (
	"math"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// Region is a shaded stretch of the horizontal axis, as high as the plot, with its label inside.
type Region struct {
	Window
	Label string
}

// leastTopRatio is the least height of the speed plot. It leaves the bend of s/(s − 1) in view.
const leastTopRatio = 5

// Speed describes the ratios against the speed advantage s. The view must have been checked. Without optima, it has no true ratio and no best dual.
func (v View) Speed(optima *model.Optima) Figure {
	p := v.Speeds(v.Checked)
	f := Figure{Title: v.SpeedTitle(), To: p.Last, Now: math.NaN()}
	high := float64(leastTopRatio)
	for _, atEnd := range []float64{p.Proved(p.Last), p.Theorem(p.Last)} {
		if num.Finite(atEnd) {
			high = max(high, 1.5*atEnd)
		}
	}
	f.Low, f.High = Widen(0, high)
	f.Regions = []Region{{Window{To: min(p.Needed, p.Last)}, "this dual proves nothing"}}
	if p.Needed < p.Last {
		f.Rules = []float64{p.Needed}
		f.NamedTimes = []Tick{{p.Needed, v.Num(p.Needed)}}
	}
	f.addFalling(Curve{Label: "this dual", Role: Envelope, Tone: Primal, From: p.Needed, To: p.Last, At: p.Proved})
	f.addFalling(Curve{Label: "the theorem", Role: Plain, Tone: Open, From: p.TheoremFrom, To: p.Last, At: p.Theorem})
	if optima == nil {
		return f
	}
	if known := len(optima.BestDuals); known > 1 {
		ratio := func(s float64) float64 { return p.Best(optima, s) }
		f.addFalling(Curve{Label: "best dual", Role: Plain, Tone: Neutral, From: 1, To: min(p.Last, optima.Speeds[known-1]), At: ratio})
	}
	if known := len(optima.Costs); known > 1 {
		ratio := func(s float64) float64 { return p.True(optima, s) }
		f.addFalling(Curve{Label: "true ratio", Role: Trend, Tone: Good, From: 1, To: min(p.Last, optima.Speeds[known-1]), At: ratio})
	}
	return f
}

// addFalling adds a curve that never rises, from where it comes in at the top of the figure.
func (f *Figure) addFalling(c Curve) {
	height, top := c.At, f.High
	if c.From >= c.To || height(c.To) >= top {
		return
	}
	if height(c.From) > top {
		room := func(s float64) float64 { return 1/height(s) - 1/top } // finite even where the height is not
		c.From = num.Root(room, c.From, c.To, room(c.From), room(c.To))
	}
	c.Job = schedule.None
	c.At = func(s float64) float64 { return min(height(s), top) }
	f.Curves = append(f.Curves, c)
}
