package check

import (
	"math"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

const (
	// lastDigits is the share of λ that setting it and reading its curve may lose.
	lastDigits = 32 * num.ULP
	// perJob is what each job of a busy period adds to that: λ is a sum along a chain of them.
	perJob = 4 * num.ULP
	// pointwise caps the two. Errors cancel in part, so a chain of a million additions loses about 1e-13.
	pointwise = 1e-11
	// longChain is the number of jobs from which the cap holds.
	longChain = 12_000
	// negligible is the share of a job's stake that a procedure may give away when it takes near ties for ties.
	negligible = 1e-9
	// matters is the share of a stake from which a hidden miss would show in a plot.
	matters = 1e-2
	// inTotal is pointwise for totals, which are differences of large sums.
	inTotal = 1e-10
	// summed is the share of a sum that the rounding of its terms may take from it.
	summed = 0x1p-46
	// clockError is the share of a time that rounding may take from it, for
	// times that are not short decimals.
	clockError = 0x1p-50
	// computedTimeError is the share of a time that rounding may take from it, for
	// times that are worked out: crossings and completions.
	computedTimeError = 8 * clockError
)

// noise is the share of λ that rounding may explain in a busy period of so many jobs.
func noise(jobs int) float64 { return min(lastDigits+perJob*float64(jobs), pointwise) }

// reading is the greatest number that stands for time t in a cost: it sets the size of t's rounding.
func (c *curves) reading(t float64) float64 { return t - c.Birth(0) }

// stake is how far job j's curve falls between its release and its completion.
// Unlike λ_j, it grows neither with the clock nor with the jobs that follow.
func (c *curves) stake(j int) float64 {
	return c.Paid(j, c.Completion[j]) - c.Paid(j, c.Release[j])
}

// yardstick is what a miss at job j is large or small beside. Where the cost
// has levelled off, and the stake with it, it is the cost of the job's length.
func (c *curves) yardstick(j int) float64 {
	return max(c.stake(j), c.lengthCost(j))
}

// lengthCost is δ_j g(p_j).
func (c *curves) lengthCost(j int) float64 { return c.Slope[j] * c.G.At(c.Length[j]) }

// allowed is the miss that rounding may explain at job j, among heights of the size of scale.
func (c *curves) allowed(j int, scale float64) float64 {
	return min(pointwise*scale, c.noise*scale+negligible*max(0, c.stake(j)))
}

// weigh records a miss that is more than the last digits of scale: as a
// failure, as a doubt, or not at all. A formula may lose any number of digits,
// so only a miss beyond pointwise is certain there. The curves were read at time t.
func (c *curves) weigh(v *Verdict, w Witness, t, miss, scale float64) {
	allowed := c.allowed(w.Job, scale)
	switch {
	case !(miss <= pointwise*scale), miss > allowed && !c.G.Sampled:
		v.failBeside(w, c.side(w, t))
	case miss > allowed && miss > matters*c.yardstick(w.Job):
		v.doubt(pointwise * scale)
	}
}

// side tells where time t is from a witness's time, if the curve of one of its jobs jumps between the two.
func (c *curves) side(w Witness, t float64) Side {
	jumps := func(j int) bool {
		if j == schedule.None {
			return false
		}
		step := math.Abs(c.Paid(j, t) - c.Paid(j, w.Time))
		return step > negligible*math.Abs(c.lambda[j])
	}
	switch {
	case !jumps(w.Job) && !jumps(w.Other):
		return 0
	case t < w.Time:
		return JustBefore
	}
	return JustAfter
}

// hiddenMiss returns the greatest miss that could hide among the jobs lo to hi−1
// of a busy period, if for most of them it is one that matters, and otherwise 0.
// Any long trace has a few jobs that are tiny beside their λ.
func (c *curves) hiddenMiss(lo, hi int) (doubt float64) {
	visible := 0
	for j := lo; j < hi; j++ {
		hidden := c.noise * math.Abs(c.lambda[j])
		if c.mattersAt(j, hidden) {
			doubt = max(doubt, hidden)
		} else {
			visible++
		}
		if 2*visible >= hi-lo || c.progress.stopped(j) {
			return 0
		}
	}
	return doubt
}

// mattersAt reports whether a miss of this size matters at job j.
func (c *curves) mattersAt(j int, miss float64) bool {
	if miss <= matters*c.lengthCost(j) { // as for nearly every job, and it is the cheaper part of the yardstick
		return false
	}
	yardstick := c.yardstick(j)
	return yardstick > 0 && miss > matters*yardstick
}

// around returns the curves with the noise of job j's busy period.
func (c curves) around(j int) curves {
	lo := c.Place(j)
	hi := lo + 1
	for hi-lo < longChain && c.Successor[c.Order[hi-1]] != schedule.None {
		hi++
	}
	for hi-lo < longChain && lo > 0 && c.Successor[c.Order[lo-1]] != schedule.None {
		lo--
	}
	c.noise = noise(hi - lo)
	return c
}
