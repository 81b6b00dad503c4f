// Package check judges a dual solution. It gets the jobs, the schedule and λ,
// and imports no procedure. It looks where curves bend or cross; only a
// formula cost makes it sample.
package check

import (
	"math"
	"slices"
	"sort"

	"dualstep/model/internal/parallel"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

const (
	// pointwise is the margin, as a share of λ, that rounding may explain. A
	// chain of a million additions loses about 1e-13.
	pointwise = 1e-11
	// inTotal is the same for totals, which are differences of large sums.
	inTotal = 1e-10
	// clockError is the share of a time that rounding may take from it, for
	// times that are not short decimals.
	clockError = 0x1p-50
)

// Totals are the objective values of a state.
type Totals struct {
	Fractional, Integral float64
	Dual, Augmented      float64 // the dual at speed 1, and against speed 1/(1+ε)
	Beta                 float64 // the proven ratio of Integral to Augmented
	Alpha                float64 // packing's speed factor, and otherwise 1
}

// Bound is what the theorem promises the integral cost to stay under.
func (t Totals) Bound() float64 { return t.Beta * t.Augmented }

// Witness is a place at which Low ≤ High should hold and does not.
type Witness struct {
	Job, Other int // or schedule.None
	Time       float64
	Low, High  float64
}

// Margin is by how much the inequality fails.
func (w Witness) Margin() float64 { return w.Low - w.High }

// Verdict is the outcome of one check. A failure has the worst witness.
type Verdict struct {
	Name    string
	Failed  bool
	Sampled bool
	Witness Witness
	// Undecided is set if the check does not fail, but rounding could hide a
	// miss that matters. Doubt is then the size of that miss.
	Undecided bool
	Doubt     float64
}

func (v *Verdict) fail(w Witness) {
	if !v.Failed || w.Margin() > v.Witness.Margin() {
		v.Failed = true
		v.Witness = w
	}
}

// Report is all that the checker finds.
type Report struct {
	Totals
	Verdicts []Verdict
	Envelope []Piece
	judged   curves
	relaxed  bool
}

// Failure returns the first check that fails, or nil.
func (r *Report) Failure() *Verdict {
	if i := slices.IndexFunc(r.Verdicts, func(v Verdict) bool { return v.Failed }); i >= 0 {
		return &r.Verdicts[i]
	}
	return nil
}

// Input is what the checker is given.
type Input struct {
	Plan    *schedule.Plan
	Lambda  []float64 // the height of each curve: λ_j, or λ′_j for packing
	Eps     float64
	Relaxed bool // check Q1–Q3 in place of P1–P3
}

// Run works out the totals and makes every check.
func Run(in Input) *Report { return run(in, nil) }

// RunWatched is Run, but tells tick how far it has come, from any goroutine, and stops at an error from it.
func RunWatched(in Input, tick func(done, total int) error) (*Report, error) {
	p := &pulse{tick: tick, total: passes * in.Plan.N}
	r := run(in, p)
	if err := p.failure(); err != nil {
		return nil, err
	}
	return r, nil
}

// run is Run. If the pulse stops it, the report is not to be used.
func run(in Input, p *pulse) *Report {
	c := curves{Plan: in.Plan, lambda: in.Lambda}
	r := &Report{Totals: Totals{Beta: (1 + in.Eps) / in.Eps, Alpha: 1}, Verdicts: make([]Verdict, 0, 7), judged: c, relaxed: in.Relaxed}
	c.pulse = p
	var integral, payment num.Sum
	slack := 0.0 // what the rounding of times may do to a total
	sign := Verdict{Name: "nonnegative"}
	for j, lambda := range in.Lambda {
		if p.stopped(j) {
			return nil
		}
		lambda *= c.Scale(j)
		integral.Add(c.Bill(j, c.Completion[j]))
		payment.Add(lambda * c.Jobs[j].Size)
		slack += math.Abs(in.Lambda[j]) * 4 * clockError * (c.Completion[j] - c.Birth(0))
		if !(lambda >= 0) {
			sign.fail(Witness{j, schedule.None, c.Release[j], 0, lambda})
		}
	}
	r.Integral = integral.Value()
	slack += 0x1p-46 * math.Abs(payment.Value())

	var price float64 // ∫γ
	if c.Objective == schedule.OwnCosts {
		k := schedule.Exponent(in.Eps)
		r.Beta = 4 * r.Beta * r.Beta
		r.Fractional = c.Fractional
		price = r.Integral / k
		r.Verdicts = append(r.Verdicts, c.sharedCapacity(), identity((k+1)*payment.Value(), r.Integral, c.Now), c.price(k))
	} else {
		price = c.judge(r, in.Relaxed)
	}
	r.Dual = payment.Value() - price/r.Alpha
	r.Augmented = payment.Value() - price/(r.Alpha*(1+in.Eps))

	r.Verdicts = append(r.Verdicts, sign)
	total := func(name string, low, high, slack float64, equal bool) {
		v := Verdict{Name: name, Sampled: c.G.Sampled}
		if equal && high > low {
			low, high = high, low
		}
		if !(low-high <= inTotal*math.Abs(low)+slack) {
			v.fail(Witness{schedule.None, schedule.None, c.Now, low, high})
		}
		r.Verdicts = append(r.Verdicts, v)
	}
	if !in.Relaxed && c.Objective != schedule.OwnCosts {
		total("gap", r.Fractional, r.Dual, slack, c.Objective != schedule.Packing)
	}
	total("bound", r.Integral, r.Bound(), r.Beta*slack, false)
	return r
}

// judge checks a schedule that runs one job at a time, and returns ∫γ.
func (c curves) judge(r *Report, relaxed bool) float64 {
	var endless bool
	r.Envelope, endless = c.envelope()
	var price, fractional num.Sum
	c.both(func() {
		for i, p := range r.Envelope {
			if c.pulse.stopped(i) {
				return
			}
			price.Add(c.area(p.Job, p.Start, p.End))
		}
		for i, run := range c.Runs {
			if c.pulse.stopped(i) {
				return
			}
			fractional.Add(c.primal(run))
		}
	}, func() { r.Verdicts = c.properties(r.Verdicts, r.Envelope, relaxed) })
	r.Fractional = fractional.Value()
	if c.Objective == schedule.Packing && c.pulse.failure() == nil {
		r.Verdicts = append(r.Verdicts, c.packingCapacity())
		for _, job := range c.Jobs[:c.N] {
			r.Alpha = max(r.Alpha, num.Div(slices.Max(job.Demands), slices.Min(job.Demands)))
		}
	}
	if endless {
		return math.Inf(1)
	}
	return price.Value()
}

// parallelJobs is the size from which half of the work is worth a goroutine.
const parallelJobs = 50_000

// both calls two functions, at once if there are many jobs.
func (c curves) both(f, g func()) {
	if c.N < parallelJobs {
		f()
		g()
		return
	}
	var other parallel.Group
	defer other.Wait()
	other.Go(f)
	g()
}

// primal is a run's part of the fractional cost, ∫ δ_j g x_j.
func (c curves) primal(run schedule.Run) float64 {
	j := run.Job
	return c.Jobs[j].Weight / c.Length[j] * c.G.Area(c.Age(j, run.Start), c.Age(j, run.End))
}

// Areas returns job j's parts of the two objectives: its primal area, and
// λ_j p_j less the envelope over its runs, at its own speed for packing.
func (r *Report) Areas(j int) (primal, dual float64) {
	c := r.judged
	for _, run := range c.Runs[c.RunAfter(c.Release[j]):c.RunAfter(c.Completion[j])] {
		if run.Job != j {
			continue
		}
		primal += c.primal(run)
		dual += c.lambda[j] * (run.End - run.Start)
		for _, p := range Within(r.Envelope, run.Start, run.End) {
			dual -= c.area(p.Job, max(p.Start, run.Start), min(p.End, run.End))
		}
	}
	return primal, dual * c.Scale(j) * c.Jobs[j].Size / c.Length[j]
}

// Within returns the pieces that overlap the time from start to end.
func Within(pieces []Piece, start, end float64) []Piece {
	pieces = pieces[sort.Search(len(pieces), func(i int) bool { return pieces[i].End > start }):]
	return pieces[:sort.Search(len(pieces), func(i int) bool { return pieces[i].Start >= end })]
}
