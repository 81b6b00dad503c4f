package schedule

import (
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/scenarios/num"
)

// closedForm returns pending job j's completion by the sums in the comment on byLevel.
func closedForm(p *Plan, j int) float64 {
	end := p.Now
	for _, job := range p.Queue() {
		k := int(job)
		served := p.Length[k] - p.Remaining(k)
		switch p.Policy {
		case PS:
			end += min(p.Remaining(k), p.Remaining(j))
		case SETF:
			end += max(0, min(p.Length[k], p.Length[j])-served)
		case WSETF:
			end += max(0, min(p.Length[k], p.Jobs[k].Weight*p.Length[j]/p.Jobs[j].Weight)-served)
		}
	}
	return end
}

// randomJobs returns triples of release, size and weight, at a load of about 2.
func randomJobs(rng *rand.Rand, n int) (numbers []float64) {
	release := 0.0
	for range n {
		numbers = append(numbers, release, 0.01+2*rng.ExpFloat64(), 0.1+rng.Float64())
		release += rng.ExpFloat64()
	}
	return numbers
}

func TestLevelsEqualTheClosedFormsAndASimulation(t *testing.T) {
	rng := rand.New(rand.NewPCG(10, 0))
	for range 20 {
		numbers := randomJobs(rng, 8)
		for _, policy := range []*Policy{PS, SETF, WSETF} {
			p := NewPlan(instance(t, policy, "linear", numbers...), 8)
			for j, job := range shareExactly(policy.Spelling(), numbers) {
				want, _ := job.completion.Float64()
				if !num.Same(p.Completion[j], want) || p.Pending(j) && !num.Same(closedForm(p, j), want) {
					t.Fatalf("%s on %v: job %d completes at %v, and by the closed form at %v, want %v", policy.Name, numbers, j+1, p.Completion[j], closedForm(p, j), want)
				}
			}
		}
	}
}

func TestPSEqualsEvenRatesInALongBusyPeriod(t *testing.T) {
	in := instance(t, PS, "linear", randomJobs(rand.New(rand.NewPCG(11, 0)), 500)...)
	even := Sharing("even", func(float64) Rates { return Even })
	got, want := NewPlan(in, 500), NewPlan(in.Under(even), 500)
	if !slices.EqualFunc(got.Completion, want.Completion, num.Same) {
		t.Errorf("the completions are %v, want %v", got.Completion, want.Completion)
	}
}

func TestAnOutlineHasThePlansCompletions(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 0))
	for _, policy := range Policies {
		in := instance(t, policy, "linear", randomJobs(rng, 30)...)
		for range 60 {
			n := rng.IntN(31)
			got, want := NewOutline(in, n), NewPlan(in, n)
			if !slices.Equal(got.Completion, want.Completion) || !slices.Equal(got.Order, want.Order) {
				t.Fatalf("%s, %d jobs: the completions are %v, want %v", policy.Name, n, got.Completion, want.Completion)
			}
		}
	}
}
