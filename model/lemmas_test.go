package model

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dualstep/scenarios"
)

func failedLemmas(t *testing.T, tl *Timeline, n int) (names []string) {
	f, err := tl.FrameContext(t.Context(), Cursor{n, End})
	if err != nil {
		t.Fatal(err)
	}
	for _, lemma := range f.Lemmas() {
		if lemma.Failed {
			names = append(names, lemma.Name)
		}
	}
	return names
}

func TestTheLemmasHoldWhereTheNeedsAreMet(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for round := range 900 {
		o := []scenarios.Options{{Method: "hdf"}, {Method: "fifo-convex", Cost: "pow:2"}, {Method: "lifo-concave", Cost: "sqrt"}}[round%3]
		recipe, _ := RecipeFor(o)
		recipe.Jobs, recipe.Load, recipe.Whole = 12, 0.5+2*rng.Float64(), round%2 == 0
		tl, _ := Open(scenarios.Scenario{Options: o, Jobs: recipe.Generate(rng)})
		err := tl.SweepContext(t.Context(), 1, tl.Len(), func(v Visit) bool {
			lemmas, _ := v.LemmasContext(t.Context())
			if len(lemmas) != []int{5, 2, 2}[round%3] || slices.ContainsFunc(lemmas, func(l Lemma) bool { return l.Failed }) {
				t.Fatalf("%v at %d: %+v", tl.Scenario.Jobs, v.Arrival, lemmas)
			}
			return true
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestEachLemmaCanFail(t *testing.T) {
	// At the last arrival, job 1 is done, job 2 runs and job 3 waits. With λ₁ = 13.5, line 1 meets line 3 and not line 2.
	const table = "r,p,w\n0,2,8\n0,4,8\n1,1,1\n3,1,0.5"
	for _, c := range []struct {
		job    string
		lambda float64
		want   string
	}{{"2", 1, "monotone"}, {"3", 9, "ordered-rises"}, {"2", 14, "rise-formula"}, {"1", 13.5, "critical-order"}, {"1", 30, "unbroken-stretches"}} {
		sc, _ := scenarios.Read("a.csv", strings.NewReader(table))
		sc.Nudges = []scenarios.Nudge{{Arrival: 4, Job: c.job, Lambda: c.lambda}}
		tl, _ := Open(sc)
		if got := failedLemmas(t, tl, 4); !slices.Contains(got, c.want) {
			t.Errorf("λ%s = %v breaks %v, and not %s", c.job, c.lambda, got, c.want)
		}
	}
	sc, _ := scenarios.Builtin("figure2")
	sc.Method, sc.Policy = "hdf", "lifo"
	tl, _ := Open(sc)
	if got := failedLemmas(t, tl, 5); !slices.Contains(got, "ordered-rises") {
		t.Errorf("under LIFO only %v fail", got)
	}
}
