package model

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

// These are facts on which the sentences of lessons 14 and 15 rest.

// eachUnweighted runs test on seeded instances in which every weight is 1 and g(x) = x.
func eachUnweighted(t *testing.T, options scenarios.Options, test func(f *Frame, r *check.Report)) {
	rng := rand.New(rand.NewPCG(15, 0))
	for range 150 {
		jobs := sample.Crowded(rng, "hdf", 8)
		for j := range jobs {
			jobs[j].Weight = 1
		}
		f := frame(t, open(t, options, jobs), len(jobs), End)
		test(f, f.Report())
		if t.Failed() {
			t.Fatalf("on %v", jobs)
		}
	}
}

// requireLinesUnderN looks just after each change of N, since the lines only fall until the next.
func requireLinesUnderN(t *testing.T, f *Frame) {
	t.Helper()
	count := f.PendingCount()
	for _, change := range count.Changes(math.Inf(-1), math.Inf(1)) {
		at := change + 1e-5 // events that differ only by rounding have all happened by then
		for j := range f.Arrival {
			if f.Instance.Release[j] <= at && f.Gamma(j, at) > float64(count.At(at))+1e-9 {
				t.Errorf("at %v line %d is at %v, and N is %d", at, j+1, f.Gamma(j, at), count.At(at))
			}
		}
	}
}

func TestUnderSRPTNoMarginalLineIsAboveN(t *testing.T) {
	eachUnweighted(t, scenarios.Options{Method: "marginal", Policy: "srpt"}, func(f *Frame, r *check.Report) {
		requireLinesUnderN(t, f)
		if !near(r.Payment, r.Integral, 1e-9) || r.Proof.Speed > 1 {
			t.Errorf("λ covers %v of %v, and needs speed %v", r.Payment, r.Integral, r.Proof.Speed)
		}
	})
}

func TestWithExponent1TheSharedRatesArePSAndCoverHalfItsCostUnderN(t *testing.T) {
	eachUnweighted(t, scenarios.Options{Method: "job-costs", Eps: 2}, func(f *Frame, r *check.Report) {
		requireLinesUnderN(t, f)
		ps := finalReport(t, open(t, scenarios.Options{Method: "marginal", Policy: "ps"}, f.Scenario.Jobs))
		if !near(r.Integral, ps.Integral, 1e-6) || !near(2*r.Payment, ps.Integral, 1e-6) {
			t.Errorf("the cost is %v, λ covers %v, and PS costs %v", r.Integral, r.Payment, ps.Integral)
		}
	})
}

func TestInLessonNoFitAStreamOfShortJobsBreaksTheBoundItself(t *testing.T) {
	numbers := []float64{0, 1, 1}
	for i := range 40 {
		numbers = append(numbers, num.Div(float64(99+20*i), 100), 0.2, 0.201)
	}
	jobs := sample.Jobs(numbers...)
	tl := open(t, scenarios.Options{Method: "concave", Cost: "pow:2", Eps: 0.1}, jobs)
	hdf := finalReport(t, tl).Integral

	end, slowFIFO := 0.0, 0.0
	for _, job := range jobs {
		end = max(end, job.Release) + 1.1*job.Size
		slowFIFO += job.Weight * math.Pow(end-job.Release, 2)
	}
	if math.Round(hdf) != 81 || math.Ceil(slowFIFO) != 6 {
		t.Errorf("HDF costs %v, and FIFO on the slower machine %v", hdf, slowFIFO)
	}
	if findLambda(t, tl, len(jobs)).Exists() {
		t.Error("some λ meets Q1–Q3")
	}
}

func TestInLessonNoFitOnlyAHeavierJob3GivesALambda(t *testing.T) {
	jobs := builtin(t, "lesson-no-fit", scenarios.Options{}).Scenario.Jobs
	for factors, want := range map[[3]float64]bool{{1, 1, 2}: true, {2, 2, 2}: false, {1, 2, 1}: false} {
		changed := slices.Clone(jobs)
		for j := range changed {
			changed[j].Weight *= factors[j]
		}
		tl := open(t, scenarios.Options{Method: "concave", Cost: "pow:2"}, changed)
		if got := findLambda(t, tl, len(changed)).Exists(); got != want {
			t.Errorf("with the weights multiplied by %v, a λ exists: %v", factors, got)
		}
	}
}
