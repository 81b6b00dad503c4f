package schedule

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

// instance makes a flow-time instance from triples of release, size and weight.
func instance(t *testing.T, policy *Policy, costText string, numbers ...float64) *Instance {
	t.Helper()
	var jobs []scenarios.Job
	for job := range slices.Chunk(numbers, 3) {
		jobs = append(jobs, scenarios.Job{ID: strconv.Itoa(len(jobs) + 1), Release: job[0], Size: job[1], Weight: job[2]})
	}
	g, err := cost.Parse(costText)
	if err != nil {
		t.Fatal(err)
	}
	in, err := NewInstance(jobs, Flow, policy, g)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// unitByUnit gives each unit of time to the waiting job of lowest rank, and returns the completion times.
func unitByUnit(jobs []scenarios.Job, rank func(j int, left float64) float64) []float64 {
	completion := make([]float64, len(jobs))
	left := make([]float64, len(jobs))
	for j, job := range jobs {
		left[j] = job.Size
	}
	for now := 0.0; slices.Max(left) > 0; now++ {
		best := None
		for j, job := range jobs {
			waiting := job.Release <= now && left[j] > 0
			if waiting && (best == None || rank(j, left[j]) < rank(best, left[best])) {
				best = j
			}
		}
		if best != None {
			left[best]--
			completion[best] = now + 1
		}
	}
	return completion
}

func TestPlansEqualASimulationUnitByUnit(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 300 {
		var numbers []float64
		release := 0
		for range 1 + rng.IntN(9) {
			numbers = append(numbers, float64(release), float64(1+rng.IntN(4)), float64(1+rng.IntN(4)))
			release += rng.IntN(5)
		}
		in := instance(t, HDF, "linear", numbers...)
		for policy, rank := range map[*Policy]func(int, float64) float64{
			HDF:  func(j int, _ float64) float64 { return -in.Jobs[j].Weight / in.Jobs[j].Size },
			FIFO: func(j int, _ float64) float64 { return float64(j) },
			LIFO: func(j int, _ float64) float64 { return -float64(j) },
			SRPT: func(_ int, left float64) float64 { return left },
		} {
			got := NewPlan(in.Under(policy), len(in.Jobs)).Completion
			want := unitByUnit(in.Jobs, rank)
			if !slices.Equal(got, want) {
				t.Fatalf("%s on %v completes at %v, want %v", policy.Name, numbers, got, want)
			}
		}
	}
}

// Sizes 1 and 3 share the machine evenly until the first completes, at 2.
func TestEvenSharingAndSETFHaveTheClosedForm(t *testing.T) {
	in := instance(t, HDF, "linear", 0, 1, 1, 0, 3, 1)
	even := make([]float64, 2)
	s := Sharer{Instance: in, Rates: Even, Fixed: true, OnSlice: func(Slice) {}, OnDone: func(a Account) { even[a.Job] = a.Completion }}
	s.Admit(0)
	s.Admit(1)
	s.PlayTo(math.Inf(1))
	setf := Elapsed(in, 2, func(int) float64 { return 1 }, func(Slice) {})
	want := []float64{2, 4}
	if !slices.Equal(even, want) || !slices.Equal(setf, want) {
		t.Errorf("even sharing completes at %v and SETF at %v, want %v", even, setf, want)
	}
}

func TestDecimalsBehaveAsWritten(t *testing.T) {
	p := NewPlan(instance(t, HDF, "linear", 0.1, 0.2, 1, 0.3, 1, 100), 2)
	if p.Pending(0) || p.Clock(p.Completion[0]) != 0.3 || p.First != 1 {
		t.Errorf("(0.1, 0.2) should be complete at 0.3, and end its busy period: %+v", p)
	}
	for _, tied := range [][]float64{{0, 0.1, 0.3, 0, 1, 3}, {0, 1, 3, 0, 0.1, 0.3}, {0, 1.0 / 9, 1.0 / 3, 0, 1, 3}, {0, 1, 3, 0, 1.0 / 9, 1.0 / 3}} {
		p = NewPlan(instance(t, HDF, "linear", tied...), 2)
		if p.Completion[0] > p.Completion[1] {
			t.Errorf("%v: equal densities should run in arrival order", tied)
		}
	}
	p = NewPlan(instance(t, FIFO, "step:0.3", 0, 0.05, 0.05, 0.1, 0.3, 0.3), 2)
	if bill := p.Bill(0, p.Completion[0]) + p.Bill(1, p.Completion[1]); bill != 0 {
		t.Errorf("a flow time of 0.4 − 0.1 has not passed 0.3, but the cost is %v", bill)
	}
}
