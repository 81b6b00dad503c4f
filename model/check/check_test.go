package check_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

// solved returns a method's plan and λ after the last arrival. The caller may change λ.
func solved(t *testing.T, method, costText string, eps float64, jobs []scenarios.Job) check.Input {
	t.Helper()
	m, err := procedures.MethodNamed(method)
	if err != nil {
		t.Fatal(err)
	}
	g, err := cost.Parse(costText)
	if err != nil {
		t.Fatal(err)
	}
	in, err := schedule.NewInstance(jobs, m.Objective, m.Policy, g)
	if err != nil {
		t.Fatal(err)
	}
	s, err := procedures.NewSolver(m, in, eps).State(len(jobs), func(int, int) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	return check.Input{Plan: s.Plan, Lambda: slices.Clone(s.Lambda), Eps: eps, Relaxed: m.Claim == procedures.Fitting}
}

func failing(r *check.Report) (names []string) {
	for _, v := range r.Verdicts {
		if v.Failed {
			names = append(names, v.Name)
		}
	}
	return names
}

// eachInput runs f on seeded instances for every method and every cost that it admits.
func eachInput(t *testing.T, count int, f func(t *testing.T, in check.Input, rng *rand.Rand)) {
	for method, costs := range sample.Admitted {
		for i, costText := range costs {
			if testing.Short() && i%4 != 0 {
				continue
			}
			t.Run(method+"/"+costText, func(t *testing.T) {
				t.Parallel()
				rng := rand.New(rand.NewPCG(uint64(len(method)), uint64(i)))
				for range count {
					eps := []float64{0.5, 0.1, 2}[rng.IntN(3)]
					jobs := sample.Crowded(rng, method, 9)
					f(t, solved(t, method, costText, eps, jobs), rng)
					if t.Failed() {
						t.Fatalf("eps %v, jobs %v", eps, jobs)
					}
				}
			})
		}
	}
}

// The checker is held to plain sampling, on λ that are wrong and so cross everywhere.
func TestCheckerAgreesWithSampling(t *testing.T) {
	eachInput(t, rounds(4), func(t *testing.T, in check.Input, rng *rand.Rand) {
		if in.Plan.Objective == schedule.OwnCosts {
			return
		}
		for j := range in.Lambda {
			in.Lambda[j] *= 0.5 + 0.6*rng.Float64()
		}
		r := check.Run(in)
		p := in.Plan
		scale := slices.Max(in.Lambda) + 1e-9
		worst := 0.0
		tolerance := 1e-9 * scale
		if p.G.Sampled {
			tolerance = 1e-3 * scale
		}
		for range rounds(2000) {
			at := rng.Float64() * p.End()
			top := 0.0
			for j, lambda := range in.Lambda {
				if p.Release[j] <= at {
					top = max(top, lambda-p.Paid(j, at))
				}
			}
			got := 0.0
			for _, piece := range check.Within(r.Envelope, at, at) {
				got = in.Lambda[piece.Job] - p.Paid(piece.Job, at)
			}
			if math.Abs(got-top) > tolerance {
				t.Errorf("γ(%v) = %v, but the highest curve is at %v", at, got, top)
				return
			}
			if j := p.Running(at); j != schedule.None && in.Relaxed {
				worst = max(worst, top-in.Lambda[j], p.Paid(j, at)-in.Lambda[j])
			} else if j != schedule.None {
				worst = max(worst, top-in.Lambda[j]+p.Paid(j, at))
			}
		}
		if margin := max(r.Verdicts[0].Witness.Margin(), r.Verdicts[1].Witness.Margin()); margin < worst-tolerance {
			t.Errorf("the worst witness has margin %v, but sampling found %v", margin, worst)
		}
	})
}

func TestEveryCheckCanFail(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes hundreds of instances")
	}
	for _, m := range procedures.Methods {
		t.Run(m.Name, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(3, 3))
			failed := map[string]bool{}
			var r *check.Report
			for i := range 300 {
				costs := sample.Admitted[m.Name]
				if m.Claim == procedures.BoundOnly {
					costs = sample.AnyCosts
				}
				in := solved(t, m.Name, costs[i%len(costs)], 0.5, sample.Crowded(rng, m.Name, 6))
				in.Lambda[rng.IntN(in.Plan.N)] *= []float64{-1, 0.5, 2, 10}[rng.IntN(4)]
				if i%5 == 0 { // a schedule that does the work in half the time
					plan := *in.Plan
					plan.Runs = slices.Clone(plan.Runs)
					plan.Slices = slices.Clone(plan.Slices)
					in.Plan = &plan
					if len(plan.Runs) > 0 {
						plan.Runs[0].End /= 2
					} else {
						plan.Slices[0].End /= 2
					}
				}
				r = check.Run(in)
				for _, name := range failing(r) {
					failed[name] = true
				}
			}
			for _, v := range r.Verdicts {
				if !failed[v.Name] {
					t.Errorf("%s never failed", v.Name)
				}
			}
		})
	}
}

func TestACurveThatNeverEndsMakesTheDualInfinite(t *testing.T) {
	in := solved(t, "equal-density", "step:1", 0.5, sample.Jobs(0, 2, 2))
	in.Lambda[0] = 1.5
	r := check.Run(in)
	if !math.IsInf(r.Dual, -1) || !slices.Equal(failing(r), []string{"Q3", "bound"}) {
		t.Errorf("dual = %v with %v failing", r.Dual, failing(r))
	}
}
