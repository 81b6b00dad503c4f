package model

import (
	"math"
	"math/rand/v2"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/scenarios"
)

func open(t testing.TB, o scenarios.Options, jobs []scenarios.Job) *Timeline {
	t.Helper()
	tl, err := Open(scenarios.Scenario{Options: o, Jobs: jobs})
	if err != nil {
		t.Fatalf("%+v %v: %v", o, jobs, err)
	}
	return tl
}

func builtin(t testing.TB, name string, o scenarios.Options) *Timeline {
	t.Helper()
	sc, _ := scenarios.Builtin(name)
	sc, _ = sc.With(o)
	return open(t, sc.Options, sc.Jobs)
}

func frame(t testing.TB, tl *Timeline, arrival, step int) *Frame {
	t.Helper()
	f, err := tl.FrameContext(t.Context(), Cursor{arrival, step})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func rows(t testing.TB, tl *Timeline, n int) []Row {
	t.Helper()
	r, err := tl.RowsContext(t.Context(), n)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func failing(r *check.Report) []string {
	names := []string{}
	for _, v := range r.Verdicts {
		if v.Failed {
			names = append(names, v.Name)
		}
	}
	return names
}

func near(a, b, relative float64) bool {
	return a == b || math.Abs(a-b) <= relative*max(math.Abs(a), math.Abs(b))+1e-13
}

// eachInstance runs f on seeded instances for every method and every cost that it admits.
func eachInstance(t *testing.T, count int, f func(t *testing.T, tl *Timeline, rng *rand.Rand)) {
	if testing.Short() {
		count = 1 + count/5
	}
	for method, costs := range sample.Admitted {
		for i, cost := range costs {
			t.Run(method+"/"+cost, func(t *testing.T) {
				t.Parallel()
				rng := rand.New(rand.NewPCG(uint64(len(method)), uint64(i)))
				for range count {
					tl := open(t, scenarios.Options{Method: method, Cost: cost, Eps: []float64{0.5, 0.1, 2}[rng.IntN(3)]}, sample.Crowded(rng, method, 9))
					f(t, tl, rng)
					if t.Failed() {
						t.Fatalf("eps %v, jobs %v", tl.Eps, tl.Scenario.Jobs)
					}
				}
			})
		}
	}
}
