// Package check judges a schedule and its dual solution. It gets the jobs, the schedule and λ,
// and imports no procedure. It looks where curves bend or cross; only a
// formula cost makes it sample.
package check

import (
	"context"
	"math"
	"slices"
	"sort"

	"dualstep/model/internal/parallel"
	"dualstep/procedures/schedule"
)

// Totals are the objective values of a state.
type Totals struct {
	Fractional, Integral float64
	Dual, Augmented      float64 // the dual at speed 1, and against speed 1/(1+ε)
	Beta                 float64 // the proven ratio of Integral to Augmented
	Alpha                float64 // packing's speed factor, and otherwise 1
	Proof                Proof
	SpeedNeeded          float64 // the same as Proof.Speed
}

// Bound is what the theorem promises the integral cost to stay under.
func (t Totals) Bound() float64 { return t.Beta * t.Augmented }

// GapClosed reports whether only the rounding of two long sums tells the fractional cost from the dual.
func (t Totals) GapClosed() bool {
	return math.Abs(t.Fractional-t.Dual) <= inTotal*math.Abs(t.Fractional)
}

// Witness is a place at which Low ≤ High should hold and does not.
type Witness struct {
	Job, Other int // or schedule.None
	Time       float64
	Low, High  float64
}

// Margin is by how much the inequality fails.
func (w Witness) Margin() float64 { return w.Low - w.High }

// Side says that a witness's values are those beside its time, because g jumps then. The zero Side is the time itself.
type Side int

// The two sides of a jump.
const (
	JustBefore Side = iota + 1
	JustAfter
)

// Verdict is the outcome of one check. A failure has the worst witness.
type Verdict struct {
	Check   ID
	Name    string // the name of Check
	Failed  bool
	Sampled bool
	Witness Witness
	// Undecided is set if the check does not fail, but rounding could hide a
	// miss that matters. Doubt is then the size of that miss.
	Undecided bool
	Doubt     float64
	Flaw      Flaw // set if feasible fails
	Side      Side // of the witness
}

func (v *Verdict) fail(w Witness) { v.failBeside(w, 0) }

func (v *Verdict) failBeside(w Witness, side Side) {
	if !v.Failed || w.Margin() > v.Witness.Margin() {
		v.Failed = true
		v.Witness = w
		v.Side = side
	}
}

// doubt records that a miss of this size may be hidden.
func (v *Verdict) doubt(size float64) {
	v.Undecided = true
	v.Doubt = max(v.Doubt, size)
}

// Report is all that the checker finds.
type Report struct {
	Totals
	Payment       float64 // Σ λ_j p_j
	Rough         bool    // as for the plan: the totals are of a schedule that is only near its policy's
	Verdicts      []Verdict
	Envelope      []Piece
	judged        curves
	relaxed       bool
	hasProperties bool // they are the first three verdicts
}

// add appends a verdict on a check. A failure leaves no doubt.
func (r *Report) add(id ID, v Verdict) {
	v.Check = id
	v.Name = id.String()
	if v.Failed {
		v.Undecided = false
		v.Doubt = 0
	}
	r.Verdicts = append(r.Verdicts, v)
}

// Failure returns the first check that fails, or nil.
func (r *Report) Failure() *Verdict { return r.first(func(v Verdict) bool { return v.Failed }) }

// Verdict returns the outcome of a check, or nil if it was not made.
func (r *Report) Verdict(id ID) *Verdict {
	return r.first(func(v Verdict) bool { return v.Check == id })
}

func (r *Report) first(matches func(Verdict) bool) *Verdict {
	if i := slices.IndexFunc(r.Verdicts, matches); i >= 0 {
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
	// BoundOnly leaves out P1–P3, Q1–Q3 and the gap.
	BoundOnly bool
}

// hasProperties reports whether P1–P3 or Q1–Q3 are checked. They speak of the one job that runs, so shared rates have none.
func (in Input) hasProperties() bool {
	return !in.BoundOnly && in.Plan.Objective != schedule.OwnCosts && !in.Plan.Shared()
}

// Run works out the totals and makes every check.
func Run(in Input) *Report {
	r, _ := RunContext(context.Background(), in) // nothing can stop it
	return r
}

// RunContext is Run, but reports its progress to ctx, which can stop it.
func RunContext(ctx context.Context, in Input) (*Report, error) {
	return new(Ledger).run(ctx, in, 0)
}

// parallelJobs is the size from which half of the work is worth a goroutine.
const parallelJobs = 50_000

// both calls two functions, at once if there are many jobs.
func (c *curves) both(jobs int, f, g func()) {
	if jobs < parallelJobs {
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
func (c *curves) primal(run schedule.Run) float64 {
	j := run.Job
	_, cost := c.integrate(j, run.Start, run.End)
	return c.Jobs[j].Weight / c.Length[j] * cost
}

// Areas returns job j's parts of the two objectives: its primal area, and
// λ_j p_j less the envelope over its runs, at its own speed for packing. Shared rates have no runs, and give 0.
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
