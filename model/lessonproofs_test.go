package model

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// These are the general claims that lessons 10 to 12 prove, tried on seeded instances.

// eachConcaveArrival runs f at the end of every arrival of seeded instances under HDF with a concave cost.
func eachConcaveArrival(t *testing.T, f func(end *Frame)) {
	rng := rand.New(rand.NewPCG(10, 11))
	for _, cost := range sample.Admitted["concave"] {
		for range 40 {
			jobs := sample.Crowded(rng, "concave", 9)
			tl := open(t, scenarios.Options{Method: "concave", Cost: cost}, jobs)
			for n := 1; n <= tl.Len(); n++ {
				f(frame(t, tl, n, End))
				if t.Failed() {
					t.Fatalf("cost %s, arrival %d of %v", cost, n, jobs)
				}
			}
		}
	}
}

func TestProcedure5LeavesEachJobAtItsCapOrRestingAndInsideThePendingBlocks(t *testing.T) {
	const rounding = 1e-9
	eachConcaveArrival(t, func(end *Frame) {
		f := afterProcedure5(end)
		plan := f.Plan()
		for _, pending := range plan.Queue() {
			a := int(pending)
			room := -f.Gamma(a, plan.End()) // how far curve a could rise
			for _, other := range plan.Queue() {
				j := int(other)
				underTop := f.Height(j) - f.Gamma(a, plan.Turn(j))
				if underTop < -rounding {
					t.Errorf("curve %d sticks out of the block of job %d", a, j)
				}
				if plan.Place(j) > plan.Place(a) {
					room = min(room, underTop)
				}
			}
			if math.Abs(room) > rounding {
				t.Errorf("job %d is %v from its cap or a block behind it", a, room)
			}
			if f.Gamma(a, plan.Completion[a]) < -rounding {
				t.Errorf("the cost of job %d is not covered", a)
			}
		}
	})
}

// bestStretch is lesson 11's λ_j: the largest d·g(t′ − r_j) such that d ≤ δ_j, t′ is in j's
// busy period and, from r_j to t′, the machine always runs a density of at least d.
func bestStretch(plan *schedule.Plan, j int) float64 {
	best, density, reached := 0.0, plan.Slope[j], plan.Release[j]
	for _, run := range plan.Runs[plan.RunAfter(reached):] {
		density = min(density, plan.Slope[run.Job])
		reached = run.End
		best = max(best, density/plan.Slope[j]*plan.Paid(j, reached))
		if reached == plan.Completion[run.Job] && plan.Successor[run.Job] == schedule.None {
			break
		}
	}
	return best
}

func TestTheBestStretchesMeetQ1ToQ3(t *testing.T) {
	eachConcaveArrival(t, func(end *Frame) {
		in := end.Input()
		in.Lambda = make([]float64, in.Plan.N)
		for j := range in.Lambda {
			in.Lambda[j] = bestStretch(in.Plan, j)
		}
		failed := failing(check.Run(in))
		if len(failed) > 0 {
			t.Errorf("λ = %v fails %v", in.Lambda, failed)
		}
	})
}

func TestTheExponentLeavesAtLeastOneBetathOfTheCost(t *testing.T) {
	for eps := 0.01; eps < 100; eps *= 1.07 {
		k := schedule.Exponent(eps)
		factor := 1/(k+1) - 1/(k*(1+eps))
		middle := eps / (2 * (k + 1) * (1 + eps)) // equal to the factor when 2/ε is whole
		beta := 4 * (1 + eps) * (1 + eps) / (eps * eps)
		if factor < middle && !near(factor, middle, 1e-12) || middle < 1/beta {
			t.Errorf("ε = %v, k = %v: want %v ≥ %v ≥ %v", eps, k, factor, middle, 1/beta)
		}
	}
}

func TestWhereTheLessonsSayThatQ1ToQ3HoldOrFail(t *testing.T) {
	for _, c := range []struct {
		lesson  string
		options scenarios.Options
		arrival int
		failed  []string
	}{
		{"lesson-lower", scenarios.Options{AsPrinted: true}, 3, nil},
		{"lesson-lower", scenarios.Options{AsPrinted: true}, 4, nil},
		{"lesson-repair", scenarios.Options{AsPrinted: true}, 3, []string{"Q3", "bound"}},
		{"lesson-repair", scenarios.Options{}, 3, nil},
		{"lesson-no-fit", scenarios.Options{}, 2, nil},
		{"lesson-no-fit", scenarios.Options{}, 3, []string{"Q1"}},
		{"lesson-no-fit", scenarios.Options{Cost: "sqrt"}, 3, nil},
	} {
		failed := failing(frame(t, builtin(t, c.lesson, c.options), c.arrival, End).Report())
		if !slices.Equal(failed, c.failed) {
			t.Errorf("%+v: the failures are %v", c, failed)
		}
	}
}
