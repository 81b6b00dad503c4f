package figure

import (
	"slices"

	"dualstep/procedures/schedule"
)

// MostWeighed is the most jobs for which Weight may be asked.
const MostWeighed = 300

// CanWeigh reports whether the costs are areas under weights: g is x, from the release, and one job runs at a time.
func (v View) CanWeigh() bool {
	return v.Instance.G.Unit && v.Profile().FromRelease && !v.After.Shared() && v.Arrival <= MostWeighed
}

// Weight describes the two costs as areas: the fractional one under the weight that remains,
// and the integral one under the whole weight of the unfinished jobs.
func (v View) Weight() Figure {
	s := v.sketch()
	s.Title = "the costs as areas"
	s.runsStrip()
	p := v.Plan()
	whole := func(t float64) float64 {
		weight, _ := v.PendingWeight(t)
		return weight
	}
	offset := beside * s.Window.Span()
	outline := Curve{Job: schedule.None, Role: Trend, From: s.From, To: min(s.To, p.End()+offset), At: whole, Straight: true}
	high := 0.0
	for j := range p.N {
		for _, t := range []float64{p.Release[j], p.Completion[j]} {
			if t-offset > s.From && t+offset < s.To {
				outline.Kinks = append(outline.Kinks, t-offset, t+offset)
			}
			high = max(high, whole(min(max(t, s.From), s.To)))
		}
	}
	s.Low, s.High = Widen(0, 1.15*high)
	for _, run := range s.runs {
		top := Curve{Job: run.Job, From: run.Start, To: run.End, Straight: true}
		top.At = func(t float64) float64 {
			_, remaining := v.PendingWeight(min(t, run.End-offset))
			return remaining
		}
		top.Kinks = slices.DeleteFunc(slices.Clone(outline.Kinks), func(t float64) bool { return t <= run.Start || t >= run.End })
		s.Shades = append(s.Shades, Shade{top, flat(run, 0)})
		// A shade alone would look flat wherever its edge shares a terminal's cell with the outline.
		s.Curves = append(s.Curves, top)
	}
	if p.N > 0 {
		s.Curves = append(s.Curves, outline)
	}
	return s.Figure
}
