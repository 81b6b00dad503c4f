package model

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/scenarios"
)

func unitBatch(n int) (jobs []scenarios.Job) {
	for j := range n {
		jobs = append(jobs, scenarios.Job{ID: fmt.Sprint(j + 1), Size: 1, Weight: 1})
	}
	return jobs
}

func finalOptima(t *testing.T, tl *Timeline) *Optima {
	t.Helper()
	optima, err := tl.OptimaContext(t.Context(), tl.Len())
	if err != nil {
		t.Fatal(err)
	}
	return optima
}

// On a machine s times slower, the optimum of n unit jobs is s·n(n+1)/2.
func TestTheRatiosOfABatchHaveTheirClosedForms(t *testing.T) {
	const n = 8.0
	for _, c := range []struct {
		policy       string
		cost, needed float64
	}{
		{"srpt", n * (n + 1) / 2, n / (n + 1)},
		{"ps", n * n, (2*n - 1) * (2*n - 1) / (2 * n * n)},
		{"setf", n * n, (2*n - 1) * (2*n - 1) / (2 * n * n)},
	} {
		tl := open(t, scenarios.Options{Method: "marginal", Policy: c.policy}, unitBatch(n))
		p, optima := tl.Speeds(finalReport(t, tl)), finalOptima(t, tl)
		for _, s := range []float64{1, 1.3, 1.75, 1.76, 2, 3} {
			proved := math.Inf(1)
			if s > c.needed {
				proved = s / (s - c.needed)
			}
			if !near(1/p.Proved(s), 1/proved, 1e-9) {
				t.Errorf("%s proves %v at speed %v, want %v", c.policy, p.Proved(s), s, proved)
			}
			ratio := c.cost / (s * n * (n + 1) / 2)
			if !near(p.True(optima, s), ratio, 1e-12) {
				t.Errorf("%s has the true ratio %v at speed %v, want %v", c.policy, p.True(optima, s), s, ratio)
			}
		}
	}
}

func TestOnlyAScheduleThatATheoremCoversHasItsRatio(t *testing.T) {
	none := math.Inf(1)
	for _, c := range []struct {
		name    string
		options scenarios.Options
		speed   float64
		want    float64
	}{
		{"figure2", scenarios.Options{}, 1.25, 5},
		{"figure2", scenarios.Options{}, 1, none},
		{"packing", scenarios.Options{}, 2, 2},
		{"job-costs", scenarios.Options{Eps: 0.5}, 2, 36},
		{"job-costs", scenarios.Options{Eps: 0.5}, 1.4, none},
		{"figure2", scenarios.Options{Method: "hdf", Policy: "fifo"}, 2, none},
		{"figure2", scenarios.Options{Method: "hdf", Cost: "sqrt"}, 2, none},
		{"figure2", scenarios.Options{Method: "marginal"}, 2, none},
	} {
		tl := builtin(t, c.name, c.options)
		got := tl.Speeds(finalReport(t, tl)).Theorem(c.speed)
		if got != c.want {
			t.Errorf("%s %+v: %v at speed %v, want %v", c.name, c.options, got, c.speed, c.want)
		}
	}
}

// wantProvedAboveTrue tries the speeds at which the optimum is exact, and those half way between them.
func wantProvedAboveTrue(t *testing.T, tl *Timeline) {
	t.Helper()
	p, optima := tl.Speeds(finalReport(t, tl)), finalOptima(t, tl)
	for i, exact := range optima.Speeds {
		between := (exact + optima.Speeds[max(i-1, 0)]) / 2
		for _, s := range []float64{exact, between} {
			if !(p.Proved(s) >= p.True(optima, s)*(1-1e-9)) {
				t.Fatalf("at speed %v the dual proves %v, under the true %v: %+v", s, p.Proved(s), p.True(optima, s), tl.Scenario)
			}
		}
	}
}

func TestTheProvedRatioLiesBetweenTheTrueOneAndTheTheorems(t *testing.T) {
	eachInstance(t, 4, func(t *testing.T, tl *Timeline, _ *rand.Rand) {
		r := finalReport(t, tl)
		p, s := tl.Speeds(r), 1+tl.Eps
		if r.Augmented > 0 && !near(p.Proved(s), r.Integral/r.Augmented, 1e-6) {
			t.Errorf("the dual proves %v, but the totals give %v", p.Proved(s), r.Integral/r.Augmented)
		}
		if r.Integral > 0 && p.Proved(s) > p.Theorem(s)*(1+1e-6) {
			t.Errorf("the dual proves only %v, and the theorem %v", p.Proved(s), p.Theorem(s))
		}
		if tl.CanOptimize(tl.Len()) == nil {
			wantProvedAboveTrue(t, tl)
		}
	})
}

func TestTheMarginalDualNeverProvesLessThanTheTrueRatio(t *testing.T) {
	rng := rand.New(rand.NewPCG(23, 1))
	for _, policy := range []string{"hdf", "fifo", "srpt", "sjf", "rr:1", "ps", "setf"} {
		for _, cost := range []string{"linear", "sqrt", "pow:2"} {
			for range 5 {
				options := scenarios.Options{Method: "marginal", Policy: policy, Cost: cost}
				wantProvedAboveTrue(t, open(t, options, sample.Crowded(rng, "hdf", 7)))
			}
		}
	}
}

func TestTheOptimaCanBeCancelled(t *testing.T) {
	tl := builtin(t, "figure2", scenarios.Options{})
	finalReport(t, tl)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := tl.OptimaContext(ctx, tl.Len())
	if err == nil {
		t.Error("a cancelled search gave its optima")
	}
}

// Lesson 15 proves this: with unit weights, SRPT's envelope is never above the number of pending jobs.
func TestUnderSRPTNoLineIsAboveTheNumberPending(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 1))
	for range 200 {
		jobs := sample.Crowded(rng, "hdf", 9)
		for j := range jobs {
			jobs[j].Weight = 1
		}
		f := frame(t, open(t, scenarios.Options{Method: "marginal", Policy: "srpt"}, jobs), len(jobs), End)
		for range 20 {
			at := rng.Float64() * 1.2 * f.Plan().End()
			pending, top := 0.0, 0.0
			for j := range jobs {
				if f.Instance.Release[j] > at {
					continue
				}
				top = max(top, f.Gamma(j, at))
				if f.Plan().Completion[j] > at {
					pending++
				}
			}
			if top > pending+1e-9 {
				t.Fatalf("at %v a line is at %v, with %v pending: %v", at, top, pending, jobs)
			}
		}
	}
}
