package procedures

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dualstep/scenarios"
)

// With ε = 1/2, k = 4. Two jobs of weight 1 get the rates (1/2)⁴ = 1/16 and 15/16, and G = 2.
// Job 1 is done at 1. Job 2 has the machine from 2 to 3, shares it until job 3 is done at 19, and ends alone at 20.
const sharing = "0,1,1 2,3,1 3,15,1"

func TestSection6WorkedByHand(t *testing.T) {
	s := solver(t, named(t, "job-costs"), "linear", table(t, sharing))
	state := stateAt(t, s, 3)
	// ∫ ν G_j is 1, 3 and 30. Job 3 also waits for the 1 unit of job 2's work that is done beside it. Each is over 5 p_j.
	own := []float64{1.0 / 5, 3.0 / 15, 30.0 / 75}
	lambda := []float64{1.0 / 5, 3.0 / 15, 31.0 / 75}
	if !slices.EqualFunc(state.Own, own, near) || !slices.EqualFunc(state.Lambda, lambda, near) {
		t.Errorf("λ = %v, of which %v is the job's own", state.Lambda, state.Own)
	}
	// Each job's weight times the mean age of its work.
	if want := 0.5 + (0.5+9+17.5)/3 + 8; !near(state.Fractional, want) {
		t.Errorf("the fractional cost is %v, want %v", state.Fractional, want)
	}
	if state.First != 1 || state.Done != 1 || state.Now != 3 || state.Rough {
		t.Errorf("%+v", state.Plan)
	}
	want := "release 3; share 3 (0.9375); finish 3; finish 2; charge 3 λ3=0.413333; charge 2 λ2=0.2; price 3"
	if got := strings.Join(trace(walkAt(t, s, 3)), "; "); got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}

func TestSharesAtTheEdgesOfASlice(t *testing.T) {
	plan := stateAt(t, solver(t, named(t, "job-costs"), "linear", table(t, sharing)), 3).Plan
	for _, c := range []struct {
		time, total float64
		jobs        []int32
		rates       []float64
	}{
		{0, 1, []int32{0}, []float64{1}},
		{1, 0, nil, nil},
		{2, 1, []int32{1}, []float64{1}},
		{3, 2, []int32{1, 2}, []float64{1.0 / 16, 15.0 / 16}},
		{21, 0, nil, nil},
	} {
		jobs, rates, total := Shares(plan, 0.5, c.time)
		if !slices.Equal(jobs, c.jobs) || !slices.Equal(rates, c.rates) || total != c.total {
			t.Errorf("at %v the jobs %v have the rates %v, and G = %v", c.time, jobs, rates, total)
		}
	}
}

func TestSharesFollowTheJobsAges(t *testing.T) {
	s := solver(t, named(t, "job-costs"), "log", table(t, "0,1000,4 1,1000,1"))
	// At 2, G = 4/(1 + 2) + 1/(1 + 1).
	if _, _, total := Shares(stateAt(t, s, 2).Plan, 0.5, 2); !near(total, 4.0/3+0.5) {
		t.Errorf("G(2) = %v", total)
	}
}

func TestTheShareOfAnArrivalIsTheSameInAnyUnitOfTime(t *testing.T) {
	for _, jobs := range []string{"0,2e-6,2 1e-6,1e-6,1", "0,2,2 1,1,1", "0,2e6,2 1e6,1e6,1"} {
		// Job 2 has a third of G, so job 1 gets (2/3)⁴.
		step := walkAt(t, solver(t, named(t, "job-costs"), "linear", table(t, jobs)), 2).Step(2)
		if step.Kind != Share || !near(step.Value, 1-16.0/81) {
			t.Errorf("%s: %+v", jobs, step)
		}
	}
}

func TestASweepOfSection6GivesTheSolversStates(t *testing.T) {
	jobs := scenarios.Recipe{Jobs: 20, Load: 0.7, Whole: true}.Generate(rand.New(rand.NewPCG(1, 0)))
	s := solver(t, named(t, "job-costs"), "linear", jobs)
	sweep := s.Sweep()
	for n := 1; n <= len(jobs); n++ {
		got, err := sweep.StateContext(t.Context(), n)
		if err != nil {
			t.Fatal(err)
		}
		want := stateAt(t, s, n)
		sameLists := slices.Equal(got.Lambda, want.Lambda) && slices.Equal(got.Own, want.Own) && slices.Equal(got.Order, want.Order)
		if !sameLists || len(got.Slices) != len(want.Slices) || !near(got.Fractional, want.Fractional) {
			t.Fatalf("arrival %d: λ = %v at a cost of %v, want %v at %v", n, got.Lambda, got.Fractional, want.Lambda, want.Fractional)
		}
	}
}
