package check_test

import (
	"math"
	"slices"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

func named(t *testing.T, r *check.Report, name string) check.Verdict {
	t.Helper()
	i := slices.IndexFunc(r.Verdicts, func(v check.Verdict) bool { return v.Name == name })
	if i < 0 {
		t.Fatalf("no check is named %s", name)
	}
	return r.Verdicts[i]
}

// Under HDF, job 0 runs from 0 to 1 and from 2 to 4. Both λ are 4: γ₀(t) = 4 − t and γ₁(t) = 6 − 2t.
func preempted() []scenarios.Job { return sample.Jobs(0, 3, 3, 1, 1, 2) }

// Under FIFO, job 0 runs until 2, and job 1 until 4. Q1–Q3 ask 3 ≤ λ₀ ≤ 4 and λ₁ = 3.
func queued() []scenarios.Job { return sample.Jobs(0, 2, 2, 1, 2, 2) }

// One job of density 1, which runs until 2.
func alone() []scenarios.Job { return sample.Jobs(0, 2, 2) }

// One job that runs at the rate 1/4 until 8. Its line has the slope δ/b = 1/2, so λ′ = 4 and λ = 8.
func packed() []scenarios.Job {
	return []scenarios.Job{{ID: "1", Size: 2, Weight: 2, Demands: []float64{2, 4}}}
}

// thenLater adds a job at time 16, which puts the others in the past. Its λ is 1.
func thenLater(jobs []scenarios.Job) []scenarios.Job {
	return append(jobs, scenarios.Job{ID: "late", Release: 16, Size: 1, Weight: 1, Demands: []float64{1, 1}})
}

// edge is a check on a state that is wrong by d. The check holds at d = passes, and has the witness at d = fails.
type edge struct {
	check, fault, method string
	jobs                 []scenarios.Job
	spoil                func(in *check.Input, d float64)
	passes, fails        float64
	witness              func(d float64) check.Witness
}

func (e edge) try(t *testing.T) {
	t.Helper()
	at := func(d float64) check.Verdict {
		in := solved(t, e.method, "linear", 0.5, e.jobs)
		e.spoil(&in, d)
		return named(t, check.Run(in), e.check)
	}
	if v := at(e.passes); v != (check.Verdict{Check: v.Check, Name: e.check}) {
		t.Errorf("%s by %g: %+v, want it to hold", e.fault, e.passes, v)
	}
	if v := at(e.fails); !v.Failed || v.Undecided || !sameWitness(v.Witness, e.witness(e.fails)) {
		t.Errorf("%s by %g: %+v, want it to fail at %+v", e.fault, e.fails, v, e.witness(e.fails))
	}
}

// move adds d times a factor to each of the first λ.
func move(factors ...float64) func(*check.Input, float64) {
	return func(in *check.Input, d float64) {
		for j, factor := range factors {
			in.Lambda[j] += factor * d
		}
	}
}

// setFirst makes λ₀ = base + d.
func setFirst(base float64) func(*check.Input, float64) {
	return func(in *check.Input, d float64) { in.Lambda[0] = base + d }
}

// stopEarly takes d from the end of the last run.
func stopEarly(in *check.Input, d float64) { in.Plan.Runs[len(in.Plan.Runs)-1].End -= d }

// A curve may be out of place by 1e-11 of λ.
func TestPropertiesJustPassAndJustFail(t *testing.T) {
	under := func(d float64) check.Witness { return witness(1, 0, 2, 2, 2-d) }
	over := func(d float64) check.Witness { return witness(0, 1, 2, 2+d, 2) }
	belowZero := func(d float64) check.Witness { return witness(0, none, 4, 0, -d) }
	leftOver := func(d float64) check.Witness { return witness(0, none, 4, d, 0) }
	overLevel := func(d float64) check.Witness { return witness(0, 1, 1, 3, 3-d) }
	lastBelowZero := func(d float64) check.Witness { return witness(1, none, 4, 0, -d) }
	for _, e := range []edge{
		{"P1", "the running line ends under another", "hdf", preempted(), move(0, -1), 3.9e-11, 4.1e-11, under},
		{"P1", "a completed line is on top", "hdf", preempted(), move(0, 1), 3.9e-11, 4.1e-11, over},
		{"P1", "the running line is below 0", "hdf", preempted(), move(-1, -1), 3.9e-11, 4.1e-11, belowZero},
		{"P2", "the running line ended under another", "hdf", thenLater(preempted()), move(0, -1), 3.9e-11, 4.1e-11, under},
		{"P2", "a completed line was on top", "hdf", thenLater(preempted()), move(0, 1), 3.9e-11, 4.1e-11, over},
		{"P2", "the running line was below 0", "hdf", thenLater(preempted()), move(-1, -1), 3.9e-11, 4.1e-11, belowZero},
		{"P3", "a line outlasts the work", "hdf", preempted(), move(1, 1), 3.9e-11, 4.1e-11, leftOver},
		{"P3", "a line outlasts an ended busy period", "hdf", thenLater(preempted()), move(1, 1), 3.9e-11, 4.1e-11, leftOver},
		{"Q1", "a line passes the running job's λ", "equal-density", queued(), setFirst(3), -2.9e-11, -3.1e-11, func(d float64) check.Witness { return overLevel(-d) }},
		{"Q1", "the running line is below 0", "equal-density", queued(), move(0, -1), 2.9e-11, 3.1e-11, lastBelowZero},
		{"Q2", "a line passed the running job's λ", "equal-density", thenLater(queued()), setFirst(3), -2.9e-11, -3.1e-11, func(d float64) check.Witness { return overLevel(-d) }},
		{"Q2", "the running line was below 0", "equal-density", thenLater(queued()), move(0, -1), 2.9e-11, 3.1e-11, lastBelowZero},
		{"Q3", "a line outlasts the work", "equal-density", queued(), setFirst(4), 3.9e-11, 4.1e-11, leftOver},
	} {
		e.try(t)
	}
}

func TestNonnegativeAllowsNothing(t *testing.T) {
	for _, method := range []string{"hdf", "equal-density", "job-costs"} {
		edge{"nonnegative", "λ is negative", method, alone(), setFirst(0), 0, -1e-300,
			func(d float64) check.Witness { return witness(0, none, 0, 0, d) }}.try(t)
	}
	edge{"nonnegative", "λ = b·λ′ is negative", "packing", packed(), setFirst(0), 0, -0.5,
		func(float64) check.Witness { return witness(0, none, 0, 0, -1) }}.try(t)
}

// A total may miss by 1e-10 of the cost.
func TestTotalsJustPassAndJustFail(t *testing.T) {
	root := 3 - math.Sqrt(5) // for the job alone, the bound is 6λ − λ², and the integral cost is 4
	for _, e := range []edge{
		// Lifting every line by d adds 4d to Σ λ·p, and 4d + d²/2 to ∫γ.
		{"gap", "the dual is low", "hdf", preempted(), move(1, 1), 3.8e-5, 3.9e-5,
			func(d float64) check.Witness { return witness(none, none, 1, 7.5, 7.5-d*d/2) }},
		// No feasible schedule costs less than a dual, so this one leaves out work, at age 4.
		{"gap", "the dual is high", "hdf", preempted(), stopEarly, 1.85e-10, 1.9e-10,
			func(d float64) check.Witness { return witness(none, none, 1, 7.5, 7.5-4*d) }},
		// The dual is 4λ′ − λ′²/2.
		{"gap", "packing's dual is low", "packing", packed(), move(1), 3.9e-5, 4.1e-5,
			func(d float64) check.Witness { return witness(none, none, 0, 8, 8-d*d/2) }},
		{"bound", "λ is low", "equal-density", alone(), setFirst(root), -8.8e-11, -9.1e-11,
			func(d float64) check.Witness { return witness(none, none, 0, 4, 4+2*math.Sqrt(5)*d) }},
		// Under shared rates the bound is 36·(2λ − 2/3).
		{"bound", "λ is low under shared rates", "job-costs", alone(), setFirst(7.0 / 18), -5.4e-12, -5.7e-12,
			func(d float64) check.Witness { return witness(none, none, 0, 4, 4+72*d) }},
	} {
		e.try(t)
	}
}

func TestPackingCapacityJustPassesAndJustFails(t *testing.T) {
	load := func(d float64) check.Witness { return witness(0, none, 8, 8/(8-d), 1) }
	edge{"capacity", "the job runs too fast", "packing", packed(), stopEarly, 7.9e-9, 8.1e-9, load}.try(t)
	edge{"capacity", "the load is 150%", "packing", packed(), stopEarly, 0, 8.0 / 3, load}.try(t)
}

// Section 6 allows 1e-6. With k = 4, the job alone has λ = 4/(5·2) and G/k = 1/2.
func TestSharedChecksJustPassAndJustFail(t *testing.T) {
	addWork := func(in *check.Input, d float64) { in.Plan.Slices[0].Work[0] += d }
	takeFromSecond := func(in *check.Input, d float64) {
		in.Plan.Slices = []schedule.Slice{slice(0, 1, 0, 1), slice(1, 2, 0, 1+d, -d), slice(2, 4, 1, 2+d)}
	}
	for _, e := range []edge{
		{"capacity", "the rates pass 1", "job-costs", alone(), addWork, 1.9e-6, 2.1e-6,
			func(d float64) check.Witness { return witness(none, none, 0, 1+d/2, 1) }},
		{"capacity", "a job gets too little", "job-costs", alone(), addWork, -1.9e-6, -2.1e-6,
			func(d float64) check.Witness { return witness(0, none, 2, 2, 2+d) }},
		{"capacity", "a rate is negative", "job-costs", queued(), takeFromSecond, 0, 1e-9,
			func(d float64) check.Witness { return witness(1, none, 1, 0, -d) }},
		{"identity", "λ is high", "job-costs", alone(), setFirst(0.4), 3.9e-7, 4.1e-7,
			func(d float64) check.Witness { return witness(none, none, 0, 4+10*d, 4) }},
		{"identity", "λ is low", "job-costs", alone(), setFirst(0.4), -3.9e-7, -4.1e-7,
			func(d float64) check.Witness { return witness(none, none, 0, 4, 4+10*d) }},
		// Halving towards time 0 first finds the miss at 2⁻²⁷.
		{"price", "the line starts over G/k", "job-costs", alone(), setFirst(0.5), 4.9e-7, 5.1e-7,
			func(d float64) check.Witness { return witness(0, none, 0x1p-27, 0.5+d-0x1p-27, 0.5) }},
	} {
		e.try(t)
	}
}

// Two jobs share the machine until 2, with G/k = 101/4. Then G is 0, and so the line λ₀ − t must be.
func TestPriceAsksThatCurvesEndWhenTheMachineIdles(t *testing.T) {
	for _, jobs := range [][]scenarios.Job{sample.Jobs(0, 1, 1, 0, 1, 100), thenLater(sample.Jobs(0, 1, 1, 0, 1, 100))} {
		share := func(in *check.Input, d float64) {
			in.Plan.Slices = append([]schedule.Slice{slice(0, 1, 0, 0.5, 0.5), slice(1, 2, 0, 0.5, 0.5)}, in.Plan.Slices[2:]...)
			in.Lambda[0] = 2 + d
			in.Lambda[1] = 0
		}
		edge{"price", "a line outlasts the work", "job-costs", jobs, share, 1.9e-6, 2.1e-6,
			func(d float64) check.Witness { return witness(0, none, 2, d, 0) }}.try(t)
	}
}

func TestMeanRatesLeaveASmallMissOfIdentityUndecided(t *testing.T) {
	in := solved(t, "job-costs", "linear", 0.5, alone())
	in.Plan.Rough = true
	in.Lambda[0] = 0.4 * 1.009
	r := check.Run(in)
	if v := named(t, r, "identity"); v.Failed || !v.Undecided || !near(v.Doubt, 0.036) || !r.Rough {
		t.Errorf("0.9%% off: %+v", v)
	}
	exact := solved(t, "job-costs", "linear", 2, sample.Jobs(0, 1, 100)) // k = 1
	exact.Plan.Rough = true
	exact.Lambda[0] = 50.5
	if v := named(t, check.Run(exact), "identity"); v.Failed || v.Doubt != 1 {
		t.Errorf("1%% off: %+v", v)
	}
	in.Lambda[0] = 0.4 * 1.011
	if v := named(t, check.Run(in), "identity"); !v.Failed || v.Undecided {
		t.Errorf("1.1%% off: %+v", v)
	}
}

// With mean rates, Σ λ·p = 0.8 − 2d may be off by 2d, which β = 36 makes 72d. At ε = 0.01 that is more than the bound has to spare.
func TestABoundThatMissesByTheErrorOfIdentityIsUndecided(t *testing.T) {
	const k, beta = 200, 4 * 101 * 101
	in := solved(t, "job-costs", "linear", 0.01, alone())
	in.Plan.Rough = true
	in.Lambda[0] = 0.995 * 2 / (k + 1)
	want := beta * 0.005 * 4 / (k + 1)
	if v := named(t, check.Run(in), "bound"); v.Failed || !v.Undecided || math.Abs(v.Doubt-want) > 1e-8 {
		t.Errorf("%+v, want a doubt of %v", v, want)
	}
}
