package model

import (
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// These are facts on which the sentences of lessons 1 to 5 rest.

// eachHDFArrival runs test at the end of every arrival of some seeded instances, which have ties and idle time.
func eachHDFArrival(t *testing.T, test func(f *Frame)) {
	rng := rand.New(rand.NewPCG(3, 0))
	for range 300 {
		tl := open(t, scenarios.Options{Method: "hdf"}, sample.Crowded(rng, "hdf", 9))
		for arrival := 1; arrival <= tl.Len(); arrival++ {
			test(frame(t, tl, arrival, End))
			if t.Failed() {
				t.Fatalf("arrival %d of %v", arrival, tl.Scenario.Jobs)
			}
		}
	}
}

func TestAPendingHeightIsItsOwnFallPlusTheFallsBehindIt(t *testing.T) {
	eachHDFArrival(t, func(f *Frame) {
		plan := f.Plan()
		queue := plan.Queue()
		for place, j := range queue {
			want := plan.Slope[j] * (plan.Completion[j] - plan.Release[j])
			for behind := place + 1; behind < len(queue); behind++ {
				i := queue[behind]
				workLeft := plan.Completion[i] - plan.Completion[queue[behind-1]]
				want += plan.Slope[i] * workLeft
			}
			if !near(f.Height(int(j)), want, 1e-9) {
				t.Errorf("job %d has λ = %v, want %v", j, f.Height(int(j)), want)
			}
		}
	})
}

func TestNoLineGainsOnTheJobThatRanInThePast(t *testing.T) {
	eachHDFArrival(t, func(f *Frame) {
		plan := f.Plan()
		rise := func(j int) float64 { return f.After.Lambda[j] - f.Before.Lambda[j] }
		for _, run := range plan.Runs {
			for i := range plan.N - 1 {
				hadALine := run.Start < plan.Now && plan.Release[i] < min(run.End, plan.Now)
				if hadALine && rise(i) > rise(run.Job)+1e-9 {
					t.Errorf("job %d rose by %v, and job %d, which ran, by %v", i, rise(i), run.Job, rise(run.Job))
				}
			}
		}
	})
}

func TestAJobThatWaitedIsInTheRunningJobsSetOrBehindIt(t *testing.T) {
	eachHDFArrival(t, func(f *Frame) {
		plan := f.Plan()
		// pendingJobOf follows successors to the pending job of a set. It gives None for an ended busy period.
		pendingJobOf := func(j int) int {
			for j != schedule.None && !plan.Pending(j) {
				j = int(plan.Successor[j])
			}
			return j
		}
		for _, run := range plan.Runs {
			j := pendingJobOf(run.Job)
			for i := range plan.N {
				waited := plan.Release[i] < min(run.End, plan.Now) && plan.Completion[i] > run.End
				if !waited || pendingJobOf(i) == j {
					continue
				}
				if j == schedule.None || !plan.Pending(i) || plan.Completion[i] < plan.Completion[j] {
					t.Errorf("job %d waited while job %d ran, but is neither in the set of job %d nor behind it", i, run.Job, j)
				}
			}
		}
	})
}

func TestLessonSetsHasTwoSetsWithDifferentRisesAndThenANewBusyPeriod(t *testing.T) {
	tl := builtin(t, "lesson-sets", scenarios.Options{})
	for arrival, want := range map[int][]float64{5: {3, 3, 6, 6}, 6: {0, 0, 0, 0, 0}} {
		f := frame(t, tl, arrival, End)
		var rises []float64
		for j := range arrival - 1 {
			rises = append(rises, f.After.Lambda[j]-f.Before.Lambda[j])
		}
		if !slices.Equal(rises, want) {
			t.Errorf("at arrival %d the lines rise by %v, want %v", arrival, rises, want)
		}
	}
}

func TestBeforeTheLiftOnlyThePastFailsAndOnlyJob2FallsShort(t *testing.T) {
	const beforeTheLift = 4 // the step at which Procedure 1 ends
	for _, name := range []string{"tour", "lesson-duality", "lesson-areas"} {
		f := frame(t, builtin(t, name, scenarios.Options{}), 3, beforeTheLift)
		report := f.Report()
		if !slices.Equal(failing(report), []string{"P2", "gap"}) {
			t.Errorf("%s: %v fail", name, failing(report))
		}
		for j, want := range []float64{0, 1, 0} {
			primal, dual := f.AreasWithin(report, j, 0, f.Plan().End())
			if !near(primal-dual, want, 1e-9) {
				t.Errorf("%s: job %d has the shares %v and %v", name, j+1, primal, dual)
			}
		}
	}
}

func TestInLessonSpeedItIsBestToFinishJob1BeforeJob3(t *testing.T) {
	tl := builtin(t, "lesson-speed", scenarios.Options{})
	best, err := tl.OptimumContext(t.Context(), tl.Len())
	if err != nil {
		t.Fatal(err)
	}
	hdf := frame(t, tl, tl.Len(), End).Report().Integral
	if best.Cost >= hdf || !slices.Equal(best.Plan.Completion, []float64{4, 2, 7}) {
		t.Errorf("HDF costs %v, and the optimum %v with completions %v", hdf, best.Cost, best.Plan.Completion)
	}
}
