package figure

import (
	"math"
	"slices"
	"strings"

	"dualstep/procedures/schedule"
)

// Areas describes the two pictures of one job's share of the objectives, or
// of every job's for schedule.None. The dual area lies between the level λ_j
// and the envelope, and the primal area under δ_j g(t − r_j), both over j's runs.
// Each title gives the area that is shaded. The note, which may be empty, says how the totals differ from those.
// The view must have been checked, and CanDraw must allow it.
func (v View) Areas(job int) (dual, primal Figure, note string) {
	v.Selected, v.Optimum = job, nil
	if job != schedule.None && v.Window == (Window{}) {
		v.Window = Window{v.Instance.Release[job], v.Plan().Completion[job]}
	}
	d := v.sketch()
	p := d.Figure
	d.runsStrip()
	p.Strips = d.Strips
	runs := d.runs
	if job != schedule.None {
		runs = slices.DeleteFunc(slices.Clone(runs), func(run schedule.Run) bool { return run.Job != job })
	}
	d.areaBounds(runs)
	p.Low, p.High = 0, d.High-d.Low // one scale, so that equal areas look equal
	if job == schedule.None {
		d.jobCurves()
	} else {
		d.trace(Curve{Job: job, Label: v.Name(job), To: d.To}, v.Height(job))
	}
	d.envelope()
	d.Bands = nil
	in := v.Instance
	breaks := d.breaks()
	var drawn []int
	for _, run := range runs {
		j := run.Job
		g := in.Cost(j)
		cost := func(from, to float64) Curve {
			at := func(t float64) float64 { return min(in.Paid(j, t), p.High) }
			c := Curve{Job: j, Role: Envelope, From: from, To: to, Straight: g.Linear(), At: at}
			kinks := g.Kinks(nil, in.Birth(j), from, to)
			return c.withJumps(kinks[:min(len(kinks), 4*v.Columns)])
		}
		if !slices.Contains(drawn, j) {
			whole := cost(max(in.Release[j], p.From), min(v.Plan().Completion[j], p.To))
			whole.Role, whole.Label = Plain, v.Name(j)
			p.Curves, drawn = append(p.Curves, whole), append(drawn, j)
		}
		p.Curves = append(p.Curves, cost(run.Start, run.End))
		p.Shades = append(p.Shades, Shade{Top: cost(run.Start, run.End), Bottom: flat(run, 0)})
		if !v.HasLambda(j) {
			continue
		}
		level := flat(run, d.clip(v.Height(j)))
		level.Role = Level
		d.Curves = append(d.Curves, level)
		floor := Curve{Job: j, From: run.Start, To: run.End, Straight: in.G.Linear(), At: d.heightOf(v.Checked.Envelope)}
		d.Shades = append(d.Shades, Shade{Top: level, Bottom: floor.withJumps(breaks)})
	}
	primalArea, dualArea, notes := d.areaLabels(job)
	d.Title, p.Title = "dual area = "+dualArea, "primal area = "+primalArea
	return d.Figure, p, strings.Join(notes, " ")
}

// areaBounds sets the heights so that the two areas over some runs just fit.
func (s *sketch) areaBounds(runs []schedule.Run) {
	low, high, cost := math.Inf(1), 0.0, 0.0
	for _, run := range runs {
		j := run.Job
		paid := s.Instance.Paid(j, run.End)
		low = min(low, s.Height(j)-paid)
		high = max(high, s.Height(j))
		cost = max(cost, paid)
	}
	low = max(min(low, high), 0)
	s.Low, s.High = Widen(low, max(high, low+cost)+cost/10)
}
