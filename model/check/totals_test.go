package check_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// Every figure is worked by hand, at ε = 1/2.
func TestTotalsAndNamesOfEachKindOfMethod(t *testing.T) {
	const p, q = "P1 P2 P3 nonnegative gap bound feasible", "Q1 Q2 Q3 nonnegative bound feasible"
	for _, c := range []struct {
		method, cost string
		jobs         []scenarios.Job
		names        string
		// Σ λ·p, ∫γ/α, and the totals that do not follow from those two
		payment, price, fractional, integral, beta, alpha float64
	}{
		{"hdf", "linear", nil, p, 0, 0, 0, 0, 3, 1},
		{"hdf", "linear", preempted(), p, 16, 8.5, 7.5, 14, 3, 1},
		{"hdf", "2*x", preempted(), p, 32, 17, 15, 28, 3, 1},
		{"hdf", "linear", thenLater(preempted()), p, 17, 9, 8, 15, 3, 1},
		{"fifo-convex", "pow:2", queued(), p, 42, 92.0 / 3, 34.0 / 3, 26, 3, 1},            // λ = 12, 9
		{"completion", "pow:2", sample.Jobs(1, 2, 4), p, 36, 56.0 / 3, 52.0 / 3, 36, 3, 1}, // λ = 18
		{"equal-density", "linear", queued(), q, 14, 8, 6, 10, 3, 1},                       // λ = 4, 3
		{"packing", "linear", thenLater(packed()), "P1 P2 P3 capacity nonnegative gap bound feasible", 17, 8.25, 8.5, 17, 3, 2},
		{"job-costs", "linear", alone(), "capacity identity price nonnegative bound feasible", 0.8, 1, 2, 4, 36, 1},
		{"job-costs", "linear", thenLater(alone()), "capacity identity price nonnegative bound feasible", 1, 1.25, 2.5, 5, 36, 1},
	} {
		in := solved(t, c.method, c.cost, 0.5, c.jobs)
		byLedger, err := new(check.Ledger).RunContext(t.Context(), in)
		if err != nil {
			t.Fatal(err)
		}
		augmented := c.payment - c.price/1.5
		want := []float64{c.payment, c.fractional, c.integral, c.payment - c.price, augmented, c.beta, c.alpha, c.beta * augmented}
		for _, r := range []*check.Report{check.Run(in), byLedger} {
			got := []float64{r.Payment, r.Fractional, r.Integral, r.Dual, r.Augmented, r.Beta, r.Alpha, r.Bound()}
			if !slices.EqualFunc(got, want, near) {
				t.Errorf("%s, %s: totals %v, want %v", c.method, c.cost, got, want)
			}
			var names []string
			for _, v := range r.Verdicts {
				names = append(names, v.Name)
				sampled := c.cost == "2*x" && v.Name != "nonnegative" && v.Name != "feasible"
				if v != (check.Verdict{Check: v.Check, Name: v.Name, Sampled: sampled}) {
					t.Errorf("%s, %s: %+v", c.method, c.cost, v)
				}
			}
			if strings.Join(names, " ") != c.names || r.Failure() != nil {
				t.Errorf("%s: checks %v, failure %v", c.method, names, r.Failure())
			}
		}
	}
}

// Line 0 is 20 − t, so it is on top throughout the later busy period, which a ledger judges apart.
func TestALedgerCarriesACurveIntoLaterBusyPeriods(t *testing.T) {
	in := solved(t, "hdf", "linear", 0.5, thenLater(alone()))
	in.Lambda[0] = 20
	r, err := new(check.Ledger).RunContext(t.Context(), in)
	if err != nil || r.Dual != 41-200 || named(t, r, "P1").Witness != witness(1, 0, 16, 4, 1) {
		t.Errorf("%+v, %v", r, err)
	}
}

func TestAWatchedCheckGivesItsReportOrItsTicksError(t *testing.T) {
	in := solved(t, "hdf", "linear", 0.5, slices.Repeat(alone(), 600))
	enough := errors.New("enough")
	for name, run := range map[string]func(check.Input, func(int, int) error) (*check.Report, error){
		"RunWatched": check.RunWatched,
		"Ledger.Run": new(check.Ledger).Run,
	} {
		if r, err := run(in, func(int, int) error { return nil }); err != nil || r == nil || r.Integral != 2*600*601 {
			t.Errorf("%s, unstopped: error %v", name, err)
		}
		if r, err := run(in, func(int, int) error { return enough }); err != enough || r != nil {
			t.Errorf("%s, stopped: error %v", name, err)
		}
	}
}

func TestAreasSplitTheTotalsByJob(t *testing.T) {
	for _, c := range []struct {
		method string
		jobs   []scenarios.Job
		want   []float64 // primal and dual, job by job
	}{
		{"hdf", preempted(), []float64{6.5, 6.5, 1, 1}},
		{"equal-density", queued(), []float64{2, 2, 4, 4}},
		{"packing", packed(), []float64{8, 8}},
	} {
		r := check.Run(solved(t, c.method, "linear", 0.5, c.jobs))
		var got []float64
		for j := range c.jobs {
			primal, dual := r.Areas(j)
			got = append(got, primal, dual)
		}
		if !slices.EqualFunc(got, c.want, near) {
			t.Errorf("%s: areas %v, want %v", c.method, got, c.want)
		}
	}
}

func TestWithinLeavesOutPiecesThatOnlyTouch(t *testing.T) {
	pieces := runs{run(0, 0, 1), run(1, 1, 2), run(2, 2, 3)}
	if got := check.Within(pieces, 1, 2); !slices.Equal(got, pieces[1:2]) {
		t.Errorf("got %v", got)
	}
}

func TestTheFirstFailureAndItsFirstWorstWitnessAreReported(t *testing.T) {
	in := solved(t, "hdf", "linear", 0.5, sample.Jobs(0, 1, 1, 2, 1, 1, 2, 1, 1))
	in.Lambda = []float64{1, -1, -1}
	r := check.Run(in)
	if v := named(t, r, "nonnegative"); r.Failure().Name != "P1" || v.Witness != witness(1, none, 2, 0, -1) {
		t.Errorf("first failure %+v, and %+v", r.Failure(), v)
	}
}

func TestEnvelopesWorkedByHand(t *testing.T) {
	for _, c := range []struct {
		name, cost string
		jobs       []scenarios.Job
		lambda     []float64
		want       runs
	}{
		{"lines cross", "linear", preempted(), []float64{4, 4}, runs{run(0, 0, 1), run(1, 1, 2), run(0, 2, 4)}},
		{"a tie goes to the earlier job", "linear", queued(), []float64{4, 3}, runs{run(0, 0, 4)}},
		{"a tie within rounding, too", "linear", queued(), []float64{4, 3 + 0x1p-49}, runs{run(0, 0, 4), run(1, 4, 4+0x1p-49)}},
		{"a tie at the start goes to the line that stays higher", "linear", sample.Jobs(0, 2, 4, 1, 1, 1), []float64{4, 2 - 0x1p-50}, runs{run(0, 0, 1), run(1, 1, 3)}},
		{"a line at 0 has no piece", "linear", queued(), []float64{0, 3}, runs{run(1, 1, 4)}},
		{"the longest line that is not endless", "linear", alone(), []float64{math.MaxFloat64 / 4}, runs{run(0, 0, math.MaxFloat64/4)}},
		{"a gap stays", "linear", queued(), []float64{0.5, 3}, runs{run(0, 0, 0.5), run(1, 1, 4)}},
		{"parabolas cross", "pow:2", queued(), []float64{12, 9}, runs{run(0, 0, 2), run(1, 2, 4)}},
		// 9 − t² against 7.5 − 2(t − 1)²: they meet where t² − 4t + 3.5 = 0.
		{"parabolas cross twice", "pow:2", sample.Jobs(0, 2, 2, 1, 2, 4), []float64{9, 7.5},
			runs{run(0, 0, 2-math.Sqrt(0.5)), run(1, 2-math.Sqrt(0.5), 2+math.Sqrt(0.5)), run(0, 2+math.Sqrt(0.5), 3)}},
		{"steps change places at a jump", "step:2", queued(), []float64{1, 0.5}, runs{run(0, 0, 2), run(1, 2, 3)}},
		{"curves change places just after a jump", "x>2?x+2:x", queued(), []float64{8, 6}, runs{run(0, 0, 2), run(1, 2, 3), run(0, 3, 6-8e-11)}},
		{"curves change places at the jump itself", "x>=2?x+2:x", queued(), []float64{8, 6}, runs{run(0, 0, 2), run(1, 2, 3), run(0, 3, 6-8e-11)}},
		{"more than rounding leaves a curve above 0", "step:1", sample.Jobs(0, 2, 8), []float64{4 + 4.4e-11}, runs{run(0, 0, 9)}},
		{"rounding leaves no curve above 0 for ever", "step:1", alone(), []float64{1 + 0x1p-50}, runs{run(0, 0, 1)}},
		{"an endless curve is cut at 4 horizons and 1", "step:1", sample.Jobs(0, 1, 1, 1, 1, 1), []float64{0, 2}, runs{run(1, 1, 9)}},
	} {
		in := solved(t, "equal-density", c.cost, 0.5, c.jobs)
		in.Lambda = c.lambda
		got := check.Run(in).Envelope
		same := func(a, b schedule.Run) bool { return a.Job == b.Job && near(a.Start, b.Start) && near(a.End, b.End) }
		if !slices.EqualFunc(got, c.want, same) {
			t.Errorf("%s: %v, want %v", c.name, got, c.want)
		}
	}
}
