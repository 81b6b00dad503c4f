package model

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures"
	"dualstep/scenarios"
)

func example(t *testing.T, name string) *procedures.Rule {
	t.Helper()
	text, _ := procedures.ExampleRule(name)
	rule, err := procedures.ParseRule(name+".star", text)
	if err != nil {
		t.Fatal(err)
	}
	return rule
}

func TestTheExampleRulesEqualTheBuiltInProcedures(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for _, name := range []string{"hdf", "starter"} {
		rule := example(t, name)
		for range 200 {
			own := open(t, scenarios.Options{}, sample.Crowded(rng, "hdf", 9))
			ruled, err := New(own.Scenario, rule)
			if err != nil {
				t.Fatal(err)
			}
			for n := 1; n <= own.Len(); n++ {
				if got, want := rows(t, ruled, n), rows(t, own, n); !slices.EqualFunc(got, want, func(a, b Row) bool { return near(a.Lambda, b.Lambda, 1e-12) }) {
					t.Fatalf("%s on %v: %v, want %v", name, own.Scenario.Jobs, got, want)
				}
			}
		}
	}
}

// ruled returns the end of figure2 under a script.
func ruled(script string) (*Frame, error) {
	rule, err := procedures.ParseRule("my.star", script)
	if err != nil {
		return nil, err
	}
	sc, _ := scenarios.Builtin("figure2")
	tl, err := New(sc, rule)
	if err != nil {
		return nil, err
	}
	return tl.Frame(Cursor{5, End}, Quietly)
}

func TestARuleSetsTheStepsTheQueueAndTheChecks(t *testing.T) {
	f, err := ruled("check = 'Q'\ndef priority(job):\n    return job.release\ndef arrive(plan):\n    set_lambda(plan.z, len(plan.jobs), 'count')\n")
	if err != nil {
		t.Fatal(err)
	}
	if s := f.Current(); s.Reason != "count" || f.Height(s.Job) != 5 || !strings.Contains(f.Method.Listing[s.Line].Text, "set_lambda") {
		t.Errorf("%+v", s)
	}
	head := f.After.Queue()[0]
	name := f.Report().Verdicts[0].Name
	if head != 4 || name != "Q1" {
		t.Errorf("job %d runs, and %s is checked", head+1, name)
	}
}
