package model

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

func TestChecksHoldAndStepsEqualTheClosedForm(t *testing.T) {
	eachInstance(t, 60, func(t *testing.T, tl *Timeline, _ *rand.Rand) {
		if len(tl.Notices) > 0 {
			t.Errorf("notices for a cost that the method admits: %v", tl.Notices)
		}
		for n := 1; n <= tl.Len(); n++ {
			f := frame(t, tl, n, End)
			if v := f.Report().Failure(); v != nil {
				t.Errorf("arrival %d: %+v", n, *v)
			}
			var sets []int
			if tl.Method.HasSets {
				sets = procedures.Representatives(f.After.Plan)
			}
			for j, want := range f.After.Lambda {
				allowed := 1e-11 * slices.Max(f.After.Lambda)
				if tl.Method.Objective == schedule.OwnCosts { // two quadratures, each held to section 6's 1e-6
					allowed = 1e-6 * want
				}
				if got := f.Walk.Lambda(f.Step, j); math.Abs(got-want) > allowed {
					t.Errorf("arrival %d: the steps give λ[%d] = %v, the closed form %v", n, j, got, want)
				}
				if sets != nil && f.Walk.SetOf(f.Step, j) != sets[j] {
					t.Errorf("arrival %d: the steps put job %d in another set", n, j)
				}
				if j < n-1 && tl.Method.Claim == procedures.Dominance && want < f.Before.Lambda[j] && !near(want, f.Before.Lambda[j], 1e-12) {
					t.Errorf("arrival %d: λ[%d] fell from %v to %v", n, j, f.Before.Lambda[j], want)
				}
			}
		}
	})
}

func TestALaterJobChangesNoEarlierState(t *testing.T) {
	eachInstance(t, 10, func(t *testing.T, tl *Timeline, rng *rand.Rand) {
		n := 1 + rng.IntN(tl.Len())
		rows(t, tl, tl.Len())
		short := rows(t, open(t, tl.Scenario.Options, tl.Scenario.Jobs[:n]), n)
		if long := rows(t, tl, n); !slices.EqualFunc(long, short, func(a, b Row) bool {
			if tl.Instance.G.Sampled { // a formula's kinks are found over the whole horizon
				return a.Set == b.Set && near(a.Lambda, b.Lambda, 1e-9)
			}
			return a == b
		}) {
			t.Errorf("arrival %d is %v alone, and %v with later jobs", n, short, long)
		}
	})
}

func TestForwardThenBackIsTheIdentity(t *testing.T) {
	eachInstance(t, 3, func(t *testing.T, tl *Timeline, _ *rand.Rand) {
		var cursors []Cursor
		var seen [][]float64
		f := frame(t, tl, 0, 0)
		for ; f.Next() != f.Cursor; f = frame(t, tl, f.Next().Arrival, f.Next().Step) {
			cursors = append(cursors, f.Cursor)
			seen = append(seen, f.Input().Lambda)
		}
		for i := len(seen) - 1; i >= 0; i-- {
			f = frame(t, tl, f.Previous().Arrival, f.Previous().Step)
			if f.Cursor != cursors[i] || !slices.Equal(f.Input().Lambda, seen[i]) {
				t.Errorf("going back gave %v %v, want %v %v", f.Cursor, f.Input().Lambda, cursors[i], seen[i])
			}
		}
	})
}

func TestTheClocksOriginChangesNothing(t *testing.T) {
	eachInstance(t, 10, func(t *testing.T, tl *Timeline, _ *rand.Rand) {
		shifted := slices.Clone(tl.Scenario.Jobs)
		for j := range shifted {
			if len(num.Text(shifted[j].Release)) > 1 && num.Mul(shifted[j].Release, 10) != math.Round(10*shifted[j].Release) || tl.Method.Objective == schedule.Completion {
				return // thirds cannot be written at that distance, and completion time is not shift-invariant
			}
			shifted[j].Release += 1.7e9
		}
		n := tl.Len()
		a, b := frame(t, tl, n, End), frame(t, open(t, tl.Scenario.Options, shifted), n, End)
		if !slices.Equal(a.After.Lambda, b.After.Lambda) || !slices.Equal(a.After.Order, b.After.Order) || a.Report().Totals != b.Report().Totals {
			t.Errorf("λ is %v, but %v when 1.7e9 later", a.After.Lambda, b.After.Lambda)
		}
	})
}

func TestChecksHoldFarFromTheFirstRelease(t *testing.T) {
	eachInstance(t, 10, func(t *testing.T, tl *Timeline, _ *rand.Rand) {
		if tl.Instance.G.Sampled {
			return
		}
		far := slices.Clone(tl.Scenario.Jobs)
		for j := 1; j < len(far); j++ {
			far[j].Release += 1e7
		}
		if stop, err := open(t, tl.Scenario.Options, far).RunOnContext(t.Context(), 1, schedule.None); err != nil || stop.Failure != nil {
			t.Errorf("arrival %d: %+v %v", stop.Arrival, stop.Failure, err)
		}
	})
}

func TestTheRightCheckGoesRed(t *testing.T) {
	tl := builtin(t, "figure2", scenarios.Options{})
	end := frame(t, tl, 5, End)
	nudged := func(j int, by float64) *check.Report {
		return frame(t, tl.Renudged(end.Nudge(j, end.Height(j)+by)), 5, End).Report()
	}
	sets, _ := end.StepNamed("sets")
	for name, c := range map[string]struct {
		report *check.Report
		want   []string
	}{
		"a completed job's λ lowered": {nudged(0, -0.07), []string{"P2", "gap"}},
		"z's λ raised":                {nudged(4, 0.01), []string{"P1", "gap"}},
		"z's λ raised by a billionth": {nudged(4, 1e-9), []string{"P1"}},
		"Procedure 2 skipped":         {end.At(sets - 1).Report(), []string{"P2", "gap"}},
		"the wrong policy":            {frame(t, builtin(t, "figure1", scenarios.Options{Policy: "fcfs"}), 3, End).Report(), []string{"P1", "P3", "gap"}},
	} {
		if got := failing(c.report); !slices.Equal(got, c.want) {
			t.Errorf("%s: %v fail, want %v", name, got, c.want)
		}
	}
	if w := nudged(0, -0.07).Failure().Witness; w.Job != 0 || w.Other != 1 || w.Time != 0.8 || !near(w.Margin(), 0.07, 1e-12) {
		t.Errorf("the witness is %+v, want job 2 over job 1 by 0.07 at 0.8", w)
	}
}

func TestUnmetNeedsStillRun(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	for _, m := range procedures.Methods {
		for _, cost := range sample.AnyCosts {
			for _, policy := range []string{"hdf", "fifo", "lifo", "srtf"} {
				tl := open(t, scenarios.Options{Method: m.Name, Cost: cost, Policy: policy}, sample.Crowded(rng, "packing", 7))
				f := frame(t, tl, tl.Len(), End)
				for j, lambda := range f.After.Lambda {
					if !num.Finite(lambda) || math.Abs(f.Walk.Lambda(f.Step, j)-lambda) > 1e-9*(1+slices.Max(f.After.Lambda)) {
						t.Fatalf("%+v %v: λ[%d] = %v, and %v by steps", tl.Scenario.Options, tl.Scenario.Jobs, j, lambda, f.Walk.Lambda(f.Step, j))
					}
				}
				if r := f.Report(); math.IsNaN(r.Dual + r.Fractional + r.Integral) {
					t.Fatalf("%+v %v: totals %+v", tl.Scenario.Options, tl.Scenario.Jobs, r.Totals)
				}
			}
		}
	}
}

func TestChainsAddUpToLambda(t *testing.T) {
	eachInstance(t, 3, func(t *testing.T, tl *Timeline, rng *rand.Rand) {
		if tl.Method.Objective == schedule.OwnCosts {
			return
		}
		f := frame(t, tl, tl.Len(), End)
		j := rng.IntN(tl.Len())
		links, sum := f.Chain(j, 3)
		for _, l := range links {
			sum += l.Fall + l.Gap
			if l.Gap != 0 && tl.Method.Claim == procedures.Dominance {
				t.Errorf("a gap of %v under Procedures 1–3", l.Gap)
			}
		}
		if !near(sum, f.Height(j), 1e-9) {
			t.Errorf("the chain of job %d adds up to %v, not %v", j, sum, f.Height(j))
		}
	})
}

// The app shows a report again for as long as the version stays.
func TestEqualVersionsHaveEqualReports(t *testing.T) {
	eachInstance(t, 2, func(t *testing.T, tl *Timeline, _ *rand.Rand) {
		for f := frame(t, tl, 0, 0); f.Next() != f.Cursor; {
			next := frame(t, tl, f.Next().Arrival, f.Next().Step)
			if a, b := f.Input(), next.Input(); f.Version() == next.Version() && (a.Plan.N != b.Plan.N || !slices.Equal(a.Lambda, b.Lambda)) {
				t.Errorf("%v and %v have one version, but λ = %v and %v", f.Cursor, next.Cursor, a.Lambda, b.Lambda)
			}
			f = next
		}
	})
}

func TestALongJumpCanBeCancelledAndTriedAgain(t *testing.T) {
	tl := open(t, scenarios.Options{}, scenarios.Recipe{Jobs: 60_000, Load: 2}.Generate(rand.New(rand.NewPCG(1, 0))))
	stop := errors.New("stop")
	if _, err := tl.Frame(Cursor{tl.Len(), End}, func(int, int) error { return stop }); err != stop {
		t.Error(err)
	}
	if v := frame(t, tl, tl.Len(), End).Report().Failure(); v != nil {
		t.Error(v)
	}
}
