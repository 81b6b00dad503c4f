package model

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// told is all that a frame can be asked about its states and steps.
func told(f *Frame) string {
	var facts []any
	for _, p := range []*schedule.Plan{f.Before.Plan, f.After.Plan} {
		facts = append(facts, fmt.Sprint(p.N, p.Now, p.First, p.Done, p.Order, p.Completion, p.Successor, p.Runs, p.Slices, p.Fractional))
	}
	facts = append(facts, fmt.Sprint(f.Before.Lambda, f.Before.Own, f.After.Lambda, f.After.Own))
	for i := 1; i <= f.Steps(); i++ {
		facts = append(facts, f.Walk.Step(i), slices.Collect(f.Walk.Moved(i)))
		for j := range f.Arrival {
			facts = append(facts, f.Walk.Lambda(i, j), f.Walk.SetOf(i, j), slices.Collect(f.Walk.Members(i, j)))
		}
	}
	return fmt.Sprint(facts)
}

func TestASweepEqualsJudgingEverything(t *testing.T) {
	for method, costs := range sample.Admitted {
		t.Run(method, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(uint64(len(method)), 13))
			outlasting := 0
			for i := range 60 {
				sc := scenarios.Scenario{Jobs: sample.Crowded(rng, method, 14)}
				sc.Method = method
				sc.Cost = costs[i%len(costs)]
				sc.Policy = []string{"", "", "fifo", "lifo", "srpt"}[rng.IntN(5)]
				if i%4 == 0 && method != "job-costs" {
					sc.Cost = sample.AnyCosts[rng.IntN(len(sample.AnyCosts))]
				}
				for j := range sc.Jobs { // more idle time
					sc.Jobs[j].Release += float64(j / 3 * (i % 7))
				}
				if i%3 == 0 {
					n := 1 + rng.IntN(len(sc.Jobs))
					sc.Nudges = []scenarios.Nudge{{Arrival: n, Job: sc.Jobs[rng.IntN(n)].ID, Lambda: 50 * rng.Float64()}}
				}
				outlasting += compareSweep(t, sc, rng.IntN(len(sc.Jobs)/2+1))
			}
			if outlasting == 0 && method == "hdf" {
				t.Error("no curve outlasted an ended busy period")
			}
		})
	}
}

// compareSweep returns the number of arrivals at which a curve of an ended busy period was still above 0.
func compareSweep(t *testing.T, sc scenarios.Scenario, first int) (outlasting int) {
	tl, err := Open(sc)
	if err != nil {
		t.Fatal(err)
	}
	next := first
	err = tl.SweepContext(t.Context(), first, tl.Len(), func(v Visit) bool {
		whole := frame(t, tl, next, End)
		want := whole.Report()
		if v.Report.Totals != want.Totals || !slices.Equal(v.Report.Verdicts, want.Verdicts) {
			t.Fatalf("%+v, arrival %d:\n%+v %+v, want\n%+v %+v", sc, next, v.Report.Totals, v.Report.Verdicts, want.Totals, want.Verdicts)
		}
		f, err := v.FrameContext(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if told(f) != told(whole) {
			t.Fatalf("%+v, arrival %d:\n%v, want\n%v", sc, next, told(f), told(whole))
		}
		p := whole.After
		if slices.ContainsFunc(want.Envelope, func(piece check.Piece) bool { return piece.Job < p.First && piece.End > p.Now }) {
			outlasting++
		}
		next++
		return true
	})
	if err != nil || next != tl.Len()+1 {
		t.Fatalf("the sweep ended before arrival %d of %d: %v", next, tl.Len(), err)
	}
	return outlasting
}

func TestAnObserverStopsASweep(t *testing.T) {
	tl := builtin(t, "figure2", scenarios.Options{})
	enough := errors.New("enough")
	visits := 0
	observer := func(done, _ int) error {
		if done == 2 {
			return enough
		}
		return nil
	}
	err := tl.SweepContext(progress.Observe(t.Context(), observer), 1, tl.Len(), func(Visit) bool {
		visits++
		return true
	})
	if err != enough || visits != 2 {
		t.Errorf("%d visits, then %v", visits, err)
	}
}

// BenchmarkSweep checks every arrival of a trace with short busy periods.
func BenchmarkSweep(b *testing.B) {
	for _, jobs := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(jobs), func(b *testing.B) {
			tl := open(b, scenarios.Options{}, generated(b, scenarios.Options{}, jobs, 0.5))
			for b.Loop() {
				stop, err := tl.RunOnContext(b.Context(), 1, schedule.None)
				if err != nil || stop.Failure != nil {
					b.Fatal(stop, err)
				}
			}
		})
	}
}
