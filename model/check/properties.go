package check

import (
	"math"

	"dualstep/procedures/schedule"
)

// propertyIDs returns P1–P3, or Q1–Q3.
func propertyIDs(relaxed bool) [3]ID {
	if relaxed {
		return [3]ID{Q1, Q2, Q3}
	}
	return [3]ID{P1, P2, P3}
}

// properties checks P1–P3, or Q1–Q3, on the busy periods of the jobs lo to hi−1, which have these runs.
func (c *curves) properties(three *[3]Verdict, lo, hi int, runs []schedule.Run, envelope []Piece, relaxed bool) {
	w := runChecker{curves: *c, ahead: envelope, relaxed: relaxed}
	future, past, ending := &three[0], &three[1], &three[2]
	for i := 0; lo < hi && c.progress.failure() == nil; {
		next, end := c.period(lo)
		w.noise = noise(next - lo)
		for ; i < len(runs) && runs[i].Job < next; i++ {
			if c.progress.stopped(i) {
				return
			}
			run := runs[i]
			if run.Start < c.Now {
				w.run(past, run.Job, run.Start, min(run.End, c.Now))
			}
			if run.End > c.Now {
				w.run(future, run.Job, max(run.Start, c.Now), run.End)
			}
			if c.G.Jumps && run.End == c.Completion[run.Job] {
				if c.Pending(run.Job) {
					w.floor(future, run.Job)
				} else {
					w.floor(past, run.Job)
				}
			}
		}
		w.completion(ending, lo, next, end)
		if doubt := w.hiddenMiss(lo, next); doubt > 0 {
			ending.doubt(doubt)
			if c.Release[lo] < c.Now {
				past.doubt(doubt)
			}
			if end > c.Now {
				future.doubt(doubt)
			}
		}
		lo = next
	}
}

// runChecker follows the runs and the envelope together through time.
type runChecker struct {
	curves
	ahead   []Piece
	relaxed bool
	turns   []float64
}

// run checks the stretch in which job j runs: γ_j stays at or above 0, and no
// curve passes over γ_j, or if relaxed over λ_j.
func (w *runChecker) run(v *Verdict, j int, start, end float64) {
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
		if to-from <= computedTimeError*to {
			continue // only the rounding of a crossing makes them overlap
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
func (w *runChecker) compare(v *Verdict, j, other int, t, shown float64) {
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
	if low-high <= lastDigits*scale {
		return
	}
	l, h, _ := sides(clockError * w.reading(t))
	w.weigh(v, Witness{j, other, shown, low, high}, t, l-h, scale)
}

// floor checks λ_j ≥ δ_j g(C_j − r_j) for a cost with jumps. A run is read just inside its
// ends, but the job pays g at C_j itself, and so pays for a jump at that very instant.
func (c *curves) floor(v *Verdict, j int) {
	end := c.Completion[j]
	height := c.at(j, end)
	before := end - c.inset(end)
	blur := c.Paid(j, before) - c.Paid(j, before-clockError*c.reading(end)) // what rounding may explain, the jump aside
	c.weigh(v, Witness{j, schedule.None, end, 0, height}, end, -height-blur, math.Abs(c.lambda[j]))
}

// completion checks that the curves lo to hi−1 are down to 0 at the end of their busy period.
func (c *curves) completion(v *Verdict, lo, hi int, end float64) {
	t := end + c.inset(end)
	for j := lo; j < hi && !c.progress.stopped(j); j++ {
		scale := math.Abs(c.lambda[j])
		if left := c.at(j, t); left > lastDigits*scale {
			miss := c.at(j, t+clockError*c.reading(t))
			c.weigh(v, Witness{j, schedule.None, end, left, 0}, t, miss, scale)
		}
	}
}

// roundedLength is the share by which a plan may round a job's length.
const roundedLength = 1e-9

// packingCapacity checks that none of the jobs lo to hi−1, at the rate its runs imply,
// overloads a resource. The witness's Other is None; the resource is the job's tight one.
func (c *curves) packingCapacity(v *Verdict, lo, hi int, runs []schedule.Run) {
	spent := make([]float64, hi-lo)
	for i, run := range runs {
		if c.progress.stopped(i) {
			return
		}
		if lo <= run.Job && run.Job < hi { // any other job is a flaw that feasible reports
			spent[run.Job-lo] += run.End - run.Start + 2*clockError*run.End
		}
	}
	for j := lo; j < hi && !c.progress.stopped(j); j++ {
		job := &c.Jobs[j]
		if load := job.Demands[c.Tight(j)] * job.Size / spent[j-lo]; load > 1+roundedLength {
			v.fail(Witness{j, schedule.None, c.Completion[j], load, 1})
		}
	}
}
