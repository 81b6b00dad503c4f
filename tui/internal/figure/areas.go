package figure

import (
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
)

// Areas describes the two pictures of one job's share of the objectives, or
// of every job's for schedule.None. The dual area lies between the level λ_j
// and the envelope, and the primal area under δ_j g(t − r_j), both over j's runs.
// The view must have been checked.
func (v View) Areas(job int) (dual, primal Figure) {
	v.Selected, v.Optimum = job, nil
	if job != schedule.None && v.Window == (Window{}) {
		v.Window = Window{v.Instance.Release[job], v.Plan().Completion[job]}
	}
	d := v.sketch()
	p := d.Figure
	d.Title, p.Title = "dual area", "primal area"
	d.strip("runs", d.runs, v.After.Now, v.named)
	p.Strips = d.Strips
	if v.Arrival == 0 || v.Profile().Shared {
		return d.Figure, p
	}
	d.areaBounds(job)
	p.Low, p.High = 0, d.High-d.Low // one scale, so that equal areas look equal
	if job == schedule.None {
		d.jobCurves()
	} else {
		d.trace(Curve{Job: job, Label: v.Name(job), To: d.To}, v.Height(job))
	}
	d.envelope()
	d.Bands = nil
	in := v.Instance
	var drawn []int
	for _, run := range d.runs {
		j := run.Job
		if job != schedule.None && j != job || !v.HasLambda(j) {
			continue
		}
		g := in.Cost(j)
		cost := func(from, to float64) Curve {
			return Curve{Job: j, Role: Envelope, From: from, To: to, Straight: g.Linear(), Kinks: aroundKinks(in, j, from, to),
				At: func(t float64) float64 { return min(in.Paid(j, t), p.High) }}
		}
		if !slices.Contains(drawn, j) {
			whole := cost(max(in.Release[j], p.From), min(v.Plan().Completion[j], p.To))
			whole.Role, whole.Label = Plain, v.Name(j)
			p.Curves, drawn = append(p.Curves, whole), append(drawn, j)
		}
		p.Curves = append(p.Curves, cost(run.Start, run.End))
		p.Shades = append(p.Shades, Shade{Top: cost(run.Start, run.End), Bottom: flat(run, 0)})

		level := flat(run, d.clip(v.Height(j)))
		level.Role = Level
		d.Curves = append(d.Curves, level)
		d.Shades = append(d.Shades, Shade{Top: level, Bottom: d.floor(run)})
	}
	return d.Figure, p
}

// areaBounds sets the heights so that one job's two areas, or every job's, just fit.
func (s *sketch) areaBounds(job int) {
	low, high, cost := math.Inf(1), 0.0, 0.0
	for _, run := range s.runs {
		j := run.Job
		if job != schedule.None && j != job {
			continue
		}
		paid := s.Instance.Paid(j, run.End)
		low = min(low, s.Height(j)-paid)
		high = max(high, s.Height(j))
		cost = max(cost, paid)
	}
	low = max(min(low, high), 0)
	s.Low, s.High = Widen(low, max(high, low+cost)+cost/10)
}

// aroundKinks returns a time on each side of each kink of job j's cost, so that a polyline turns or jumps there.
func aroundKinks(in *schedule.Instance, j int, from, to float64) (times []float64) {
	hair := 1e-9 * (to - from)
	kinks := in.Cost(j).Kinks(nil, in.Birth(j), from-hair, to)
	for _, t := range kinks[:min(len(kinks), 200)] {
		times = append(times, max(from, t-hair), t+hair)
	}
	return times
}

// floor returns the envelope over a run, as one curve.
func (s *sketch) floor(run schedule.Run) Curve {
	hair := 1e-9 * (run.End - run.Start)
	c := Curve{Job: run.Job, From: run.Start, To: run.End, Straight: s.Instance.G.Linear(), At: func(t float64) float64 {
		t = min(max(t, run.Start+hair), run.End-hair)
		if on := check.Within(s.Checked.Envelope, t, t+hair); len(on) > 0 {
			return s.clip(s.Gamma(on[0].Job, t))
		}
		return s.Low
	}}
	for _, p := range thin(s.Checked.Envelope, Window{run.Start, run.End}, s.Columns) {
		c.Kinks = append(append(c.Kinks, p.Start, p.End), aroundKinks(s.Instance, p.Job, p.Start, p.End)...)
	}
	return c
}
