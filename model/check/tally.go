package check

import (
	"math"
	"slices"
	"sort"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// tally is what the checker has found in the first jobs, which make up whole busy periods.
type tally struct {
	jobs int

	integral, payment, fractional num.Sum
	stakes                        num.Sum // the integral cost, less what was due at the releases
	price                         num.Sum // ∫γ, up to the tail
	slack                         float64 // what the rounding of times may do to a total
	alpha                         float64
	endless                       bool // some curve never reaches 0

	tail []Piece // the pieces of γ that later jobs may still cut
	live []int   // for section 6, the jobs whose curves are still above 0

	three                  [3]Verdict // P1–P3, or Q1–Q3
	sign, capacity, priced Verdict
	feasible               Verdict
}

// add judges the jobs from t.jobs to hi−1, and returns the envelope from the old tail on.
func (t *tally) add(c curves, hi int, in Input) (envelope []Piece) {
	lo := t.jobs
	t.jobs = hi
	next := math.Inf(1) // when the jobs that are left out begin
	if hi < c.N {
		next = c.Release[hi]
	}
	if lo == hi {
		return nil
	}
	runs, shared := c.scheduleOf(lo, hi)
	if c.Objective == schedule.OwnCosts { // G/k stands in for the envelope
		t.addJobs(c, lo, hi)
		t.addFractional(c, nil, shared)
		c.feasibleSlices(&t.feasible, lo, hi, shared)
		c.sharedCapacity(&t.capacity, lo, hi, shared)
		t.live = c.price(&t.priced, slices.Clone(t.live), lo, c.sliceOf(lo), c.sliceOf(hi))
		return nil
	}
	var endless bool
	c.both(hi-lo, func() {
		t.addJobs(c, lo, hi)
		t.addFractional(c, runs, shared)
		if c.Shared() {
			c.feasibleSlices(&t.feasible, lo, hi, shared)
		} else {
			c.feasibleRuns(&t.feasible, lo, hi, runs)
		}
	}, func() {
		envelope, endless = c.envelope(t.tail, lo, hi, len(runs))
	})
	t.endless = t.endless || endless
	settled := len(envelope)
	for settled > 0 && envelope[settled-1].End > next {
		settled--
	}
	t.tail = envelope[settled:]
	c.both(hi-lo, func() {
		t.addPrice(c, envelope[:settled])
	}, func() {
		if in.hasProperties() {
			c.properties(&t.three, lo, hi, runs, envelope, in.Relaxed)
		}
	})
	if c.Objective == schedule.Packing && !c.Shared() {
		c.packingCapacity(&t.capacity, lo, hi, runs)
	}
	return envelope
}

// scheduleOf returns the runs of the jobs lo to hi−1, or their slices if they share the machine.
func (c *curves) scheduleOf(lo, hi int) ([]schedule.Run, []schedule.Slice) {
	if c.Shared() {
		return nil, c.Slices[c.sliceOf(lo):c.sliceOf(hi)]
	}
	return c.Runs[c.runOf(lo):c.runOf(hi)], nil
}

// runOf returns the index of the first run of the busy period that begins with job j, which may be c.N.
func (c *curves) runOf(j int) int {
	switch j {
	case 0:
		return 0
	case c.N:
		return len(c.Runs)
	}
	return c.RunAfter(c.Release[j])
}

// sliceOf returns the index of the first slice of the busy period that begins with job j, which may be c.N.
func (c *curves) sliceOf(j int) int {
	switch j {
	case 0:
		return 0
	case c.N:
		return len(c.Slices)
	}
	return sort.Search(len(c.Slices), func(i int) bool { return c.Slices[i].Start >= c.Release[j] })
}

// addJobs adds the terms that the totals have for each job.
func (t *tally) addJobs(c curves, lo, hi int) {
	for j := lo; j < hi && !c.progress.stopped(j); j++ {
		lambda := c.lambda[j] * c.Scale(j)
		job := &c.Jobs[j]
		bill := c.Bill(j, c.Completion[j])
		t.integral.Add(bill)
		t.payment.Add(lambda * job.Size)
		if c.Objective == schedule.Completion {
			bill = max(bill-c.Bill(j, c.Release[j]), job.Weight*c.G.At(c.Length[j]))
		}
		t.stakes.Add(bill)
		clock := c.Completion[j]
		if !c.G.Smooth { // a bend or a jump is placed by the cost's own clock
			clock = c.reading(clock)
		}
		t.slack += math.Abs(c.lambda[j]) * 4 * clockError * clock
		if !(lambda >= 0) {
			t.sign.fail(Witness{j, schedule.None, c.Release[j], 0, lambda})
		}
		if c.Objective == schedule.Packing {
			t.alpha = max(t.alpha, num.Div(slices.Max(job.Demands), slices.Min(job.Demands)))
		}
	}
}

// addPrice adds pieces of the envelope to ∫γ.
func (t *tally) addPrice(c curves, pieces []Piece) {
	for i, p := range pieces {
		if c.progress.stopped(i) {
			return
		}
		t.price.Add(c.area(p.Job, p.Start, p.End))
	}
}

// addFractional adds runs or slices to the fractional cost.
func (t *tally) addFractional(c curves, runs []schedule.Run, shared []schedule.Slice) {
	for i, run := range runs {
		if c.progress.stopped(i) {
			return
		}
		t.fractional.Add(c.primal(run))
	}
	for i, slice := range shared {
		if c.progress.stopped(i) {
			return
		}
		t.fractional.Add(c.SliceCost(slice))
	}
}

// report works out the totals and names the verdicts, once all the jobs are added.
func (t *tally) report(c curves, in Input) *Report {
	c.progress = nil
	r := &Report{Verdicts: make([]Verdict, 0, 8), judged: c, relaxed: in.Relaxed, hasProperties: in.hasProperties()}
	r.Beta = (1 + in.Eps) / in.Eps
	r.Alpha = max(1, t.alpha)
	r.Integral = t.integral.Value()
	r.Fractional = t.fractional.Value()
	r.Rough = c.Rough
	payment := t.payment.Value()
	r.Payment = payment
	price := t.price.Value()
	if t.endless {
		price = math.Inf(1)
	}
	residual := 0.0 // the error that quadrature has left in the payment
	if c.Objective == schedule.OwnCosts {
		r.Beta = 4 * r.Beta * r.Beta
		price = r.Integral / c.k
		same := identity((c.k+1)*payment, r.Integral, c.Now)
		miss := same.Witness.Margin()
		if same.Failed && c.Rough && miss <= matters*r.Integral { // mean rates may explain it
			same = Verdict{Undecided: true, Doubt: miss}
		}
		if !same.Failed {
			residual = math.Abs(payment - r.Integral/(c.k+1))
		}
		r.add(Capacity, t.capacity)
		r.add(Identity, same)
		r.add(Price, t.priced)
	}
	if r.hasProperties {
		for i, id := range propertyIDs(in.Relaxed) {
			v := t.three[i]
			v.Sampled = c.G.Sampled
			r.add(id, v)
		}
	}
	if c.Objective == schedule.Packing {
		r.add(Capacity, t.capacity)
	}
	r.add(Nonnegative, t.sign)

	r.Dual = payment - price/r.Alpha
	r.Augmented = payment - price/(r.Alpha*(1+in.Eps))
	if r.hasProperties && !in.Relaxed {
		low, high := r.Fractional, r.Dual
		if c.Objective != schedule.Packing && high > low { // an equation
			low, high = high, low
		}
		r.add(Gap, t.total(c, low, high, 1, 0))
	}
	r.add(Bound, t.total(c, r.Integral, r.Bound(), r.Beta, residual))
	r.add(Feasible, t.feasible)
	r.Proof = r.prove(price)
	r.SpeedNeeded = r.Proof.Speed
	return r
}

// total checks low ≤ high, where high is gain times a dual. A miss that comes
// from the known residual of the payment decides nothing.
func (t *tally) total(c curves, low, high, gain, residual float64) Verdict {
	v := Verdict{Sampled: c.G.Sampled}
	payment := math.Abs(t.payment.Value())
	stakes := t.stakes.Value()
	allowed := inTotal * math.Abs(low)
	if !c.G.Sampled { // the part of the cost that the clock alone brings is known to its last digits
		allowed = min(allowed, inTotal*stakes+gain*noise(c.N)*payment)
	}
	allowed += gain * (t.slack + summed*payment)
	switch miss := low - high; {
	case !(miss <= allowed+gain*residual):
		v.fail(Witness{schedule.None, schedule.None, c.Now, low, high})
	case miss > allowed:
		v.doubt(allowed + gain*residual)
	case miss > -allowed && stakes > 0 && allowed > matters*stakes:
		v.doubt(allowed)
	}
	return v
}
