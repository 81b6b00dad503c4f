package check_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
)

// under returns a method's last state under a policy, or its own if that is nil.
func under(t *testing.T, method, costText string, policy *schedule.Policy, jobs []scenarios.Job) check.Input {
	t.Helper()
	m, err := procedures.MethodNamed(method)
	if err != nil {
		t.Fatal(err)
	}
	g, err := cost.Parse(costText)
	if err != nil {
		t.Fatal(err)
	}
	if policy == nil {
		policy = m.Policy
	}
	in, err := schedule.NewInstance(jobs, m.Objective, policy, g)
	if err != nil {
		t.Fatal(err)
	}
	s, err := procedures.NewSolver(m, in, 0.5).State(len(jobs), func(int, int) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	return check.Input{Plan: s.Plan, Lambda: s.Lambda, Eps: 0.5, Relaxed: m.Claim == procedures.Fitting}
}

// whole draws jobs in whole numbers, which can be written on any clock.
func whole(rng *rand.Rand, method string) []scenarios.Job {
	for {
		jobs := sample.Crowded(rng, method, 8)
		if !slices.ContainsFunc(jobs, func(j scenarios.Job) bool { return j.Release != math.Trunc(j.Release) || j.Cost != "" }) {
			return jobs
		}
	}
}

// moved returns the jobs with times and weights multiplied, and releases then shifted.
func moved(jobs []scenarios.Job, time, weight, shift float64) []scenarios.Job {
	jobs = slices.Clone(jobs)
	for j := range jobs {
		jobs[j].Release = num.Mul(jobs[j].Release, time) + shift
		jobs[j].Size = num.Mul(jobs[j].Size, time)
		jobs[j].Weight = num.Mul(jobs[j].Weight, weight)
	}
	return jobs
}

var policies = []*schedule.Policy{nil, nil, schedule.FIFO, schedule.LIFO, schedule.SRPT}

func TestUnitsAndOriginsChangeNoVerdict(t *testing.T) {
	powers := map[string][]string{ // only a power keeps its shape when time is scaled
		"hdf": {"linear"}, "packing": {"linear"}, "completion": {"linear", "pow:2", "sqrt"}, "fifo-convex": {"pow:2", "pow:3"},
		"lifo-concave": {"sqrt"}, "equal-density": {"pow:2", "sqrt"}, "concave": {"sqrt"}, "job-costs": {"linear", "sqrt"},
	}
	for method, costs := range powers {
		t.Run(method, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(uint64(len(method)), 7))
			for i := range rounds(100) {
				jobs := whole(rng, method)
				g := costs[i%len(costs)]
				policy := policies[rng.IntN(len(policies))]
				want := failing(check.Run(under(t, method, g, policy, jobs)))
				others := [][]scenarios.Job{moved(jobs, math.Pow10(rng.IntN(19)-9), math.Pow10(rng.IntN(19)-9), 0)}
				if method != "completion" {
					others = append(others, moved(jobs, 1, 1, 1.7e12))
				}
				for _, other := range others {
					r := check.Run(under(t, method, g, policy, other))
					if !slices.Equal(failing(r), want) || slices.ContainsFunc(r.Verdicts, func(v check.Verdict) bool { return v.Undecided }) {
						t.Fatalf("%s: %v fail on %v, but %v gives %+v", g, want, jobs, other, r.Verdicts)
					}
				}
			}
		})
	}
}

// With a linear cost, a later clock adds to each λ and leaves the curves where they are.
func TestALateClockHidesNoMissAndMakesNone(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 7))
	misses := 0
	for range rounds(400) {
		jobs := whole(rng, "completion")
		policy := policies[rng.IntN(len(policies))]
		early := check.Run(under(t, "completion", "linear", policy, jobs))
		for _, shift := range []float64{1e6, 1.7e9, 1.7e12, 1.7e15} {
			late := check.Run(under(t, "completion", "linear", policy, moved(jobs, 1, 1, shift)))
			for i, v := range late.Verdicts[:5] { // the bound grows easier with the clock
				want := early.Verdicts[i]
				if want.Failed {
					misses++
				}
				switch {
				case v.Failed && !want.Failed:
					t.Fatalf("%v, %g later: a false failure, %+v", jobs, shift, v)
				case shift < 1e10 && (v.Failed != want.Failed || v.Undecided):
					t.Fatalf("%v, %g later: %+v, want %+v", jobs, shift, v, want)
				case want.Failed && !v.Failed && !v.Undecided && want.Witness.Margin() > 0.2:
					t.Fatalf("%v, %g later: a plain tick hides %+v", jobs, shift, want)
				}
			}
		}
	}
	if misses == 0 {
		t.Error("no policy was wrong")
	}
}

func TestALateClockFailsNoRightPolicyUnderAnyCost(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 7))
	for _, g := range []string{"pow:2", "pow:8", "sqrt", "log", "tardy:2", "step:2", "pwl:2,1;3,6;6,7", "pwl:2,2;3,2"} {
		for range rounds(60) {
			jobs := moved(whole(rng, "completion"), 1, 1, 1.7*math.Pow10(3*rng.IntN(5)))
			if v := check.Run(under(t, "completion", g, nil, jobs)).Failure(); v != nil {
				t.Fatalf("%s on %v: %+v", g, jobs, *v)
			}
		}
	}
}

func TestStretchesShowAMissOnALateClock(t *testing.T) {
	jobs := moved(sample.Jobs(0, 5, 1, 1, 1, 1), 1, 1, 1.7e12)
	got := check.Run(under(t, "completion", "linear", schedule.FIFO, jobs)).Stretches(0, 20, 100)
	if len(got) != 2 || got[0].Name != "P1" || got[0].Start != 1 || got[0].End != 6 || got[1].Name != "P3" || math.Abs(got[1].End-10) > 0.01 {
		t.Errorf("stretches %v, want P1 from 1 to 6 and P3 from 6 to 10", got)
	}
}

// stopAt runs a check, and stops it at the tick with this number. It returns how many ticks there were.
func stopAt(t *testing.T, in check.Input, limit int64) int64 {
	t.Helper()
	enough := errors.New("enough")
	var ticks atomic.Int64
	r, err := check.RunContext(progress.Observe(t.Context(), func(int, int) error {
		if ticks.Add(1) >= limit {
			return enough
		}
		return nil
	}), in)
	switch n := ticks.Load(); {
	case n < limit && (err != nil || r.Failure() != nil):
		t.Errorf("unstopped: error %v, or a check fails", err)
	case n >= limit && (err != enough || r != nil || n > limit+1): // the other goroutine may be in a tick
		t.Errorf("stopped at tick %d: %d ticks, error %v", limit, n, err)
	}
	return ticks.Load()
}

func TestATickStopsEachPassOfACheck(t *testing.T) {
	jobs := make([]scenarios.Job, 520)
	for j := range jobs {
		jobs[j] = scenarios.Job{Release: float64(j), Size: 1, Weight: float64(1 + j%7), Demands: []float64{1}}
	}
	for _, method := range []string{"packing", "job-costs"} {
		in := under(t, method, "linear", nil, jobs)
		all := stopAt(t, in, math.MaxInt64)
		if all < 5 {
			t.Errorf("%s: only %d ticks", method, all)
		}
		for limit := range all {
			stopAt(t, in, limit+1)
		}
	}
}

// So long a busy period is checked on two goroutines.
func TestATickStopsALargeCheckWhereverItIs(t *testing.T) {
	jobs := make([]scenarios.Job, 50_000)
	for j := range jobs {
		jobs[j] = scenarios.Job{Release: float64(j), Size: 2, Weight: float64(1 + j%97)}
	}
	in := under(t, "hdf", "linear", nil, jobs)
	all := stopAt(t, in, math.MaxInt64)
	limits := []int64{all / 3, 1, all / 2, all * 9 / 10, all}
	if testing.Short() {
		limits = limits[:1]
	}
	for _, limit := range limits {
		stopAt(t, in, limit)
	}
}
