package check_test

import (
	"math"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
)

// Under g(C) = C from time 2³⁰, a line of slope 1 has λ near 2³⁰, whose last digit is 2⁻²². A busy period
// of m jobs allows 32 + 4m such digits, and the clock adds 4 for each line that is read.
func TestALateClockAllowsOnlyTheLastDigitsOfLambda(t *testing.T) {
	const start, digit = 0x1p30, 0x1p-22
	jobs := sample.Jobs(start, 1, 1, start, 1, 1, start, 1, 1, start+8, 1, 1, start+16, 1, 1, start+16, 1, 1)
	for _, e := range []edge{
		{"P2", "a line is below 0", "completion", jobs, move(0, 0, 0, -1), 39 * digit, 42 * digit,
			func(d float64) check.Witness { return witness(3, none, 9, 0, -d) }},
		{"P3", "a line outlasts the work", "completion", jobs, move(0, 0, 0, 1), 39 * digit, 42 * digit,
			func(d float64) check.Witness { return witness(3, none, 9, d, 0) }},
		{"P1", "another line is on top", "completion", jobs, move(0, 0, 0, 0, 0, 1), 47 * digit, 50 * digit,
			func(d float64) check.Witness { return witness(4, 5, 16, 2+d, 2) }},
	} {
		e.try(t)
	}
}

func TestOnlyTheLastDigitsKeepALevelCurveFromBeingEndless(t *testing.T) {
	in := solved(t, "completion", "step:1", 0.5, sample.Jobs(8, 1, 1, 10, 1, 1, 12, 1, 1))
	for digits, endless := range map[float64]bool{34: false, 38: true} { // a job alone is allowed 36
		in.Lambda[2] = 1 + digits*0x1p-52
		if dual := check.Run(in).Dual; math.IsInf(dual, -1) != endless {
			t.Errorf("%v digits over: the dual is %v", digits, dual)
		}
	}
}

// A job of size 2⁻³⁰ runs at time 1024, where the clock's rounding is worth far more than any share of its size.
func TestATinyJobIsAllowedTheRoundingOfTheClock(t *testing.T) {
	const size, end = 0x1p-30, 1024 + 0x1p-30
	jobs := sample.Jobs(0, 1, 1, 1024, size, 1)
	jobs[0].Demands = []float64{1}
	jobs[1].Demands = []float64{1}
	startLate := func(in *check.Input, d float64) { in.Plan.Runs[1].Start += d }
	addWork := func(in *check.Input, d float64) { in.Plan.Slices[1].Work[0] += d }
	for _, e := range []edge{
		{"feasible", "it is short", "hdf", jobs, startLate, 0x1.cp-39, 0x1.8p-38,
			func(d float64) check.Witness { return witness(1, none, end, size, size-d) }},
		{"capacity", "it runs too fast", "packing", jobs, stopEarly, 0x1.cp-40, 0x1.2p-39,
			func(d float64) check.Witness { return witness(1, none, end, size/(size-d+0x1p-49*end), 1) }},
		{"capacity", "its rate passes 1", "job-costs", jobs, addWork, 0x1.cp-39, 0x1.2p-38,
			func(d float64) check.Witness { return witness(none, none, 1024, 1+d/size, 1) }},
		{"capacity", "it gets too little", "job-costs", jobs, addWork, -0x1.cp-39, -0x1.2p-38,
			func(d float64) check.Witness { return witness(1, none, end, size, size+d) }},
	} {
		e.try(t)
	}
}

func TestTinyWeightsHideNoMiss(t *testing.T) {
	const unit = 0x1p-60
	in := solved(t, "equal-density", "step:2", 0.5, sample.Jobs(0, 2, 2*unit))
	in.Lambda[0] = 1.5 * unit
	if v := named(t, check.Run(in), "Q3"); v.Witness.Low != unit/2 || v.Side == 0 || v.Side != check.JustAfter {
		t.Errorf("a curve outlasts the work: %+v", v)
	}
	in = solved(t, "hdf", "linear", 0.5, sample.Jobs(0, 2, 2*unit))
	in.Lambda[0] = unit
	if v := named(t, check.Run(in), "P1"); v.Witness.High != -unit {
		t.Errorf("a line is below 0: %+v", v)
	}
}

// Job 1 comes just as job 0 completes, and so begins a busy period of its own.
func TestACompletionAtAnArrivalEndsTheBusyPeriod(t *testing.T) {
	edge{"P3", "a line outlasts its busy period", "hdf", sample.Jobs(0, 2, 2, 2, 1, 3), move(1), 0, 0.5,
		func(d float64) check.Witness { return witness(0, none, 2, d, 0) }}.try(t)
}

// The job is released at 8. At age a, its curve is λ − √a and G/k is 1/(2√a). They touch at a = 1/2 if λ = √2.
func TestPriceFindsAMissInsideASlice(t *testing.T) {
	in := solved(t, "job-costs", "sqrt", 0.5, sample.Jobs(0, 1, 1, 8, 4, 4))
	for _, c := range []struct {
		lambda          float64
		failed, sampled bool
	}{{math.Sqrt2 - 0.01, false, false}, {math.Sqrt2, false, true}, {math.Sqrt2 + 1e-5, true, true}} {
		in.Lambda[1] = c.lambda
		v := named(t, check.Run(in), "price")
		if v.Failed != c.failed || !c.failed && v.Sampled != c.sampled || c.failed && math.Abs(v.Witness.Time-8.5) > 0.01 {
			t.Errorf("λ = %v: %+v", c.lambda, v)
		}
	}
}

// The cost levels off just as a slice ends. G is read before that, so the curve, at 0.5, first fails in the next slice.
func TestPriceReadsGInsideTheSlice(t *testing.T) {
	in := solved(t, "job-costs", "pwl:2,2;3,2", 0.5, sample.Jobs(0, 1, 1, 1024, 1, 1, 1024, 1, 100))
	in.Plan.Slices = []schedule.Slice{slice(0, 1, 0, 1), slice(1024, 1026, 1, 1, 1), slice(1026, 1027, 1, 0, 0)}
	in.Lambda = []float64{0, 2.5, 0}
	if v := named(t, check.Run(in), "price"); v.Sampled || !sameWitness(v.Witness, witness(1, none, 1026.5, 0.5, 0)) {
		t.Errorf("%+v", v)
	}
}
