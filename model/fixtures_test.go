package model

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"dualstep/model/check"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

// jobs makes jobs 1, 2, … from triples of release, size and weight.
func jobs(numbers ...float64) (all []scenarios.Job) {
	for i := 0; i < len(numbers); i += 3 {
		all = append(all, scenarios.Job{ID: strconv.Itoa(len(all) + 1), Release: numbers[i], Size: numbers[i+1], Weight: numbers[i+2]})
	}
	return all
}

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
	f, err := tl.Frame(Cursor{arrival, step}, Quietly)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func rows(t testing.TB, tl *Timeline, n int) []Row {
	t.Helper()
	r, err := tl.Rows(n, Quietly)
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

// crowded draws up to most jobs, rich in ties and idle time, in whole numbers, tenths or thirds.
func crowded(rng *rand.Rand, method string, most int) []scenarios.Job {
	recipe := scenarios.Recipe{EqualDensity: method == "fifo-convex" || method == "lifo-concave" || method == "equal-density"}
	if method == "packing" {
		recipe.Resources = 1 + rng.IntN(3)
	}
	recipe.OwnCosts = method == "job-costs" && rng.IntN(2) == 0
	unit := []float64{1, 1, 10, 3}[rng.IntN(4)]
	top := 2 + rng.IntN(8)
	gaps := 1 + rng.IntN(top+2)
	release := rng.IntN(3)
	all := make([]scenarios.Job, 1+rng.IntN(most))
	for j := range all {
		all[j] = recipe.Dress(scenarios.Job{ID: strconv.Itoa(j + 1), Release: num.Div(float64(release), unit),
			Size: num.Div(float64(1+rng.IntN(top)), unit), Weight: num.Div(float64(1+rng.IntN(top)), unit)}, rng)
		release += rng.IntN(gaps + 1)
	}
	return all
}

var (
	convexCosts  = []string{"linear", "pow:2", "pow:1.5", "pow:3", "tardy:2", "tardy:0.3", "pwl:1,1;3,7", "x^2+3*x", "max(0,x-1)^2"}
	concaveCosts = []string{"linear", "sqrt", "pow:0.3", "log", "pwl:1,3;3,4", "pwl:2,2;3,2", "x/(1+x)", "min(x,2)", "sqrt(x)+x"}
	anyCosts     = append(append([]string{"step:2", "step:0.3", "step:0", "pwl:2,1;3,6;6,7", "pwl:1,0;2,3;3,3", "x^2/(1+x^2)", "floor(x)", "x+sin(x)", "x>1?x:0"}, convexCosts...), concaveCosts...)

	// admitted lists, for each method, costs of every family that it admits.
	admitted = map[string][]string{
		"hdf": {"linear", "pow:1", "pwl:2,3", "2*x"}, "packing": {"linear", "2*x"},
		"completion": anyCosts, "equal-density": anyCosts,
		"fifo-convex": convexCosts, "lifo-concave": concaveCosts, "concave": concaveCosts,
		"job-costs": {"linear", "sqrt", "pow:0.3", "log", "x/(1+x)", "sqrt(x)+x"},
	}
)

// eachInstance runs f on seeded instances for every method and every cost that it admits.
func eachInstance(t *testing.T, count int, f func(t *testing.T, tl *Timeline, rng *rand.Rand)) {
	for method, costs := range admitted {
		for i, cost := range costs {
			t.Run(method+"/"+cost, func(t *testing.T) {
				t.Parallel()
				rng := rand.New(rand.NewPCG(uint64(len(method)), uint64(i)))
				for range count {
					tl := open(t, scenarios.Options{Method: method, Cost: cost, Eps: []float64{0.5, 0.1, 2}[rng.IntN(3)]}, crowded(rng, method, 9))
					f(t, tl, rng)
					if t.Failed() {
						t.Fatalf("eps %v, jobs %v", tl.Eps, tl.Scenario.Jobs)
					}
				}
			})
		}
	}
}
