package check_test

import (
	"math"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/scenarios"
)

// The job alone costs 4. Its line λ − t pays 2λ and has the area λ²/2, so the speed needed is λ/4.
func TestAProofWorkedByHand(t *testing.T) {
	for _, c := range []struct {
		name, method string
		jobs         []scenarios.Job
		lambda       float64
		want         check.Proof
	}{
		{"the method's own λ", "hdf", alone(), 2, check.Proof{Speed: 0.5, Covered: 1, MeetsBound: true}},
		{"P3 and gap fail, but are no premises", "hdf", alone(), 3, check.Proof{Speed: 0.75, Covered: 1.5, MeetsBound: true}},
		{"bound fails, and a worse ratio is left", "hdf", alone(), 0.5, check.Proof{Speed: 0.125, Covered: 0.25}},
		{"packing divides the area 16 by α = 2", "packing", packed(), 4, check.Proof{Speed: 0.5, Covered: 1, MeetsBound: true}},
		{"nothing is paid", "hdf", alone(), 0, check.Proof{Obstacle: check.NoPayment, Speed: math.Inf(1)}},
	} {
		in := solved(t, c.method, "linear", 0.5, c.jobs)
		in.Lambda[0] = c.lambda
		if r := check.Run(in); r.Proof != c.want || r.SpeedNeeded != c.want.Speed {
			t.Errorf("%s: %+v with the speed %v, want %+v", c.name, r.Proof, r.SpeedNeeded, c.want)
		}
	}
}

func TestEachFailedPremiseLeavesNoProof(t *testing.T) {
	for _, c := range []struct {
		premise check.ID
		method  string
		jobs    []scenarios.Job
		spoil   func(*check.Input)
	}{
		{check.Nonnegative, "hdf", thenLater(alone()), func(in *check.Input) { in.Lambda[1] = -0.01 }},
		{check.Price, "job-costs", alone(), func(in *check.Input) { in.Lambda[0] = 0.6 }},
		{check.Capacity, "packing", packed(), func(in *check.Input) { in.Plan.Runs[0].End = 7 }},
		{check.Feasible, "hdf", alone(), func(in *check.Input) { in.Plan.Runs[0].End = 1 }},
	} {
		in := solved(t, c.method, "linear", 0.5, c.jobs)
		c.spoil(&in)
		p := check.Run(in).Proof
		if p.Obstacle != check.FailedCheck || p.Check != c.premise || p.MeetsBound || !math.IsInf(p.Ratio(1e9), 1) {
			t.Errorf("with %s failing: %+v", c.premise, p)
		}
	}
}

func TestACurveThatNeverEndsLeavesNoProof(t *testing.T) {
	in := solved(t, "equal-density", "step:1", 0.5, sample.Jobs(0, 2, 2))
	in.Lambda[0] = 1.5
	want := check.Proof{Obstacle: check.EndlessPrice, Speed: math.Inf(1), Covered: 1.5}
	if p := check.Run(in).Proof; p != want {
		t.Errorf("%+v, want %+v", p, want)
	}
}

func TestARatioIsProvedOnlyAboveTheSpeedNeeded(t *testing.T) {
	p := check.Proof{Speed: 2, Covered: 0.5}
	for speed, want := range map[float64]float64{1: math.Inf(1), 2: math.Inf(1), 3: 6, 4: 4} {
		if got := p.Ratio(speed); got != want {
			t.Errorf("at the speed %v: %v, want %v", speed, got, want)
		}
	}
	if got := (check.Proof{Covered: 1}).Ratio(0); !math.IsInf(got, 1) {
		t.Errorf("at the speed 0: %v", got)
	}
}

func TestEachCheckHasItsWords(t *testing.T) {
	names := map[string]bool{}
	for id := check.P1; id <= check.Feasible; id++ {
		label := id.String()
		if id == check.Nonnegative {
			label = "λ≥0"
		}
		if id.String() == "" || names[id.String()] || id.Label() != label || id.Asks() == "" {
			t.Errorf("check %d is named %q, labelled %q, and asks %q", id, id, id.Label(), id.Asks())
		}
		names[id.String()] = true
	}
}

func TestOnlyRoundingLeavesTheGapClosed(t *testing.T) {
	for dual, want := range map[float64]bool{1e10: true, 1e10 - 1: true, 1e10 + 1: true, 1e10 - 2: false, 1e10 + 2: false, math.Inf(-1): false} {
		if got := (check.Totals{Fractional: 1e10, Dual: dual}).GapClosed(); got != want {
			t.Errorf("with the dual %v: %v", dual, got)
		}
	}
}
