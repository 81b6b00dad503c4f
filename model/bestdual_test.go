package model

import (
	"os"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures"
	"dualstep/scenarios"
)

func TestTheBestDualHasItsWorkedValues(t *testing.T) {
	three := sample.Jobs(0, 2, 4, 1, 3, 3, 3, 2, 6)
	long := sample.Jobs(0, 100, 1, 1, 0.01, 1, 1, 0.01, 1, 1, 0.01, 1)
	for _, c := range []struct {
		jobs         []scenarios.Job
		slower, want float64
	}{{three, 1, 21.5}, {three, 1.5, 36.75}, {three, 2, 54}, {unitBatch(4), 1.5, 12}, {long, 1.5, 75.1122}} {
		tl := open(t, scenarios.Options{Policy: "setf"}, c.jobs)
		got, found, err := tl.BestDualContext(t.Context(), tl.Len(), c.slower)
		if err != nil || !found || !near(got, c.want, 1e-12) {
			t.Errorf("%v at %v: %v %v %v, want %v", c.jobs, c.slower, got, found, err, c.want)
		}
	}
}

func TestTheBestDualIsLeftOutWhereHDFDoesNotGiveIt(t *testing.T) {
	bendsLater := open(t, scenarios.Options{Method: "marginal", Cost: "min(x,5)"}, unitBatch(4))
	for _, tl := range []*Timeline{builtin(t, "packing", scenarios.Options{}), builtin(t, "concave", scenarios.Options{}), builtin(t, "job-costs", scenarios.Options{}), bendsLater} {
		best, found, err := tl.BestDualContext(t.Context(), tl.Len(), 2)
		if found || err != nil {
			t.Errorf("%s: %v, %v", tl.Method.Name, best, err)
		}
	}
}

func TestTheHuntForTheBoundDefeatsALambdaThatIsTooLowOrTooHigh(t *testing.T) {
	text, err := os.ReadFile("../testdata/verdicts/own-weight.star")
	if err != nil {
		t.Fatal(err)
	}
	ownWeight, err := procedures.ParseRule("own-weight.star", string(text))
	if err != nil {
		t.Fatal(err)
	}
	tooLow := Hunt{Options: scenarios.Options{Policy: "fifo"}, Rule: ownWeight, Jobs: 3, Tries: 600}
	w := worstOf(t, tooLow, WorstBound)
	// Two tiny jobs wait behind one of size p. The cost is near 3p, and the augmented dual near 2p/3.
	if w.Proof.MeetsBound || !near(w.Value, 2.0/9, 1e-3) || w.Proof.Speed > 0.5+1e-12 || !near(w.Value, remeasure(t, w, ownWeight), 1e-12) {
		t.Errorf("too low: %+v", w)
	}
	w = worstOf(t, tooLow, WorstSpeed)
	if !near(w.Value, 0.5, 1e-9) || w.LeastCovered > 0.5 {
		t.Errorf("the speed alone: %+v", w)
	}
	w = worstOf(t, Hunt{Options: scenarios.Options{Policy: "fifo", Method: "marginal"}, Jobs: 3, Tries: 600}, WorstBound)
	if w.Proof.MeetsBound || w.Value > -1 || !near(w.Proof.Covered, 1, 1e-9) {
		t.Errorf("too high: %+v", w)
	}
	w = worstOf(t, Hunt{Jobs: 3, Tries: 600}, WorstBound)
	if !w.Proof.MeetsBound || w.Value < 1/w.Beta {
		t.Errorf("Theorem 1's λ: %+v", w)
	}
}
