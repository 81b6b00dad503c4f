package model

import (
	"math"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// SampledEnvelope is a quick stand-in for the checker's envelope. It cuts the time between from and to into equal parts,
// and gives each to the highest of some jobs' curves at its middle, or to schedule.None if none is above 0.
// No piece starts before its job's release.
func (f *Frame) SampledEnvelope(jobs []int, from, to float64, parts int) (pieces []check.Piece) {
	heights := make([]float64, len(jobs))
	for i, j := range jobs {
		heights[i] = f.Height(j)
	}
	width := (to - from) / float64(parts)
	for part := range parts {
		t := from + (float64(part)+0.5)*width
		top, highest := schedule.None, 0.0
		for i, j := range jobs {
			y := heights[i] - f.Instance.Paid(j, t)
			if y > highest && f.Instance.Release[j] <= t {
				top, highest = j, y
			}
		}
		last := len(pieces) - 1
		if last >= 0 && pieces[last].Job == top {
			pieces[last].End = t + width/2
			continue
		}
		start := t - width/2
		if top != schedule.None && f.Instance.Release[top] > t-width { // its curve has started since the last sample
			start = max(f.Instance.Release[top], from)
		}
		if last >= 0 {
			pieces[last].End = start
		}
		pieces = append(pieces, check.Piece{Job: top, Start: start, End: t + width/2})
	}
	return pieces
}

// CurvesMeet reports whether only rounding tells the curves of the jobs i and j apart at time t.
func (f *Frame) CurvesMeet(i, j int, t float64) bool {
	return math.Abs(f.Gamma(i, t)-f.Gamma(j, t)) <= slackRounding*f.Height(i)
}

// HighestEarlier returns the job before z whose curve is highest at τ, or schedule.None if none is above 0.
func (f *Frame) HighestEarlier() int {
	top, highest := schedule.None, 0.0
	for j := range f.Arrival - 1 {
		lambda, paid := f.Walk.Lambda(f.Step, j), f.Instance.Paid(j, f.After.Now)
		if lambda-paid > highest && !num.Same(lambda, paid) {
			top, highest = j, lambda-paid
		}
	}
	return top
}
