package model

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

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
			own := open(t, scenarios.Options{}, crowded(rng, "hdf", 9))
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

func TestAFaultyRuleIsStoppedAtItsLine(t *testing.T) {
	const head = "check = 'P'\ndef arrive(plan):\n    "
	for script, want := range map[string]string{
		head + "return (":                                    "my.star:3",
		head + "x = 1 // 0":                                  "my.star:3: floored division by zero",
		head + "plan.z.colour":                               "my.star:3: job has no .colour",
		head + "set_lambda(plan.z, float('nan'))":            "not a finite number",
		head + "while plan.now < 9: x = plan.end + 1":        "my.star:3: stopped at the step limit",
		head + "list(range(1 << 30))":                        "longer than the step limit",
		head + "s = []\n    while plan: s += ['a' * 999999]": "stopped at the memory limit",
		head + "arrive(plan)":                                "recursively",
		head + "open('jobs.csv')":                            "my.star:3:5: undefined: open",
		"load('other.star', 'x')\n" + head + "x":             "my.star:1: load not implemented",
		"seen = []\n" + head + "seen.append(plan)":           "frozen",
		"def arrive(plan): pass":                             `must say check = "P"`,
		"check = 'P'":                                        "must have def arrive",
	} {
		if _, err := ruled(script); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %s", script, err, want)
		}
	}
}
