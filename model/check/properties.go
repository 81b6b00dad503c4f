package check

import (
	"math"

	"dualstep/procedures/schedule"
)

// properties appends the verdicts on P1–P3, or Q1–Q3.
func (c curves) properties(verdicts []Verdict, envelope []Piece, relaxed bool) []Verdict {
	names := [3]string{"P1", "P2", "P3"}
	if relaxed {
		names = [3]string{"Q1", "Q2", "Q3"}
	}
	for _, name := range names {
		verdicts = append(verdicts, Verdict{Name: name, Sampled: c.G.Sampled})
	}
	three := verdicts[len(verdicts)-3:]
	w := watch{curves: c, ahead: envelope, relaxed: relaxed}
	for i, run := range c.Runs {
		if c.pulse.stopped(i) {
			return verdicts
		}
		if run.Start < c.Now {
			w.run(&three[1], run.Job, run.Start, min(run.End, c.Now))
		}
		if run.End > c.Now {
			w.run(&three[0], run.Job, max(run.Start, c.Now), run.End)
		}
	}
	c.completion(&three[2])
	return verdicts
}

// watch follows the runs and the envelope together through time.
type watch struct {
	curves
	ahead   []Piece
	relaxed bool
	turns   []float64
}

// run checks the stretch in which job j runs: γ_j stays at or above 0, and no
// curve passes over γ_j, or if relaxed over λ_j.
func (w *watch) run(v *Verdict, j int, start, end float64) {
	if t := end - w.inset(end); t > start {
		w.compare(v, j, schedule.None, t, end)
	}
	for len(w.ahead) > 0 && w.ahead[0].End <= start {
		w.ahead = w.ahead[1:]
	}
	for _, p := range w.ahead {
		if p.Start >= end {
			break
		}
		if p.Job == j {
			continue
		}
		from, to := max(start, p.Start), min(end, p.End)
		if to-from <= 8*clockError*to {
			continue // a sliver left by the rounding of a crossing
		}
		if w.relaxed { // γ falls, so its start is the worst
			if t := from + w.inset(from); t < to {
				w.compare(v, j, p.Job, t, from)
			}
			continue
		}
		w.turns = append(w.G.Turns(w.turns, w.Slope[j], w.Birth(j), w.Slope[p.Job], w.Birth(p.Job), from, to), to)
		for _, next := range w.turns {
			if a, b := from+w.inset(from), next-w.inset(next); a < b {
				w.compare(v, j, p.Job, a, from)
				w.compare(v, j, p.Job, b, next)
			}
			from = next
		}
	}
}

// compare holds the curve of other, or 0, against the running job j at time t, and reports a failure at shown.
func (w *watch) compare(v *Verdict, j, other int, t, shown float64) {
	sides := func(blur float64) (low, high, scale float64) {
		high = w.at(j, t-blur)
		scale = math.Abs(w.lambda[j])
		if other == schedule.None {
			return 0, high, scale
		}
		if w.relaxed {
			high = w.lambda[j]
		}
		return w.at(other, t+blur), high, max(scale, w.lambda[other])
	}
	low, high, scale := sides(0)
	if low-high <= pointwise*scale {
		return
	}
	if l, h, _ := sides(clockError * (t - w.Birth(0))); !(l-h <= pointwise*scale) {
		v.fail(Witness{j, other, shown, low, high})
	}
}

// completion checks that every curve is down to 0 at the end of its busy period.
func (c curves) completion(v *Verdict) {
	first := 0
	end := 0.0
	for last := range c.N {
		end = max(end, c.Completion[last])
		if last+1 < c.N && c.Release[last+1] < end {
			continue
		}
		t := end + c.inset(end)
		for j := first; j <= last; j++ {
			if c.pulse.stopped(j) {
				return
			}
			allowed := pointwise * math.Abs(c.lambda[j])
			if left := c.at(j, t); left > allowed && c.at(j, t+clockError*(t-c.Birth(0))) > allowed {
				v.fail(Witness{j, schedule.None, end, left, 0})
			}
		}
		first = last + 1
	}
}

// packingCapacity checks that no job, at the rate its runs imply, overloads a
// resource. The witness's Other is None; the resource is the job's tight one.
func (c curves) packingCapacity() Verdict {
	v := Verdict{Name: "capacity"}
	spent := make([]float64, c.N)
	for _, run := range c.Runs {
		spent[run.Job] += run.End - run.Start + 2*clockError*run.End
	}
	for j, time := range spent {
		job := &c.Jobs[j]
		if load := job.Demands[c.Tight(j)] * job.Size / time; load > 1+1e-9 { // a plan may round a length by this share
			v.fail(Witness{j, schedule.None, c.Completion[j], load, 1})
		}
	}
	return v
}
