package model

import (
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures"
	"dualstep/procedures/progress"
	"dualstep/scenarios"
)

func example(t testing.TB, name string) *procedures.Rule {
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
	return tl.FrameContext(context.Background(), Cursor{5, End})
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

func TestAnErrorFromTheObserverStopsARuleWhereverItIs(t *testing.T) {
	const slow = "\n    while True: x = sorted(range(200000))\n"
	stop := errors.New("stop")
	for place, text := range map[string]string{
		"top":      "if True:" + slow,
		"priority": "def arrive(plan): pass\ndef priority(job):" + slow,
		"arrive":   "def arrive(plan):" + slow,
	} {
		sc, _ := scenarios.Builtin("figure2")
		sc.Rule = filepath.Join(t.TempDir(), "my.star")
		if err := os.WriteFile(sc.Rule, []byte("check = 'P'\n"+text), 0o600); err != nil {
			t.Fatal(err)
		}
		var reports atomic.Int32
		ctx := progress.Observe(t.Context(), func(int, int) error {
			if reports.Add(1) > 30 { // more than come before the rule is under way
				return stop
			}
			return nil
		})
		tl, err := OpenContext(ctx, sc)
		if err == nil {
			_, err = tl.FrameContext(ctx, Cursor{1, End})
		}
		if err != stop {
			t.Errorf("%s: the error is %v", place, err)
		}
	}
}

func TestARuleSeesTheSameCostAsTheProcedures(t *testing.T) {
	rule := example(t, "hdf")
	rng := rand.New(rand.NewPCG(2, 0))
	for _, g := range []string{"pow:2", "x^2+3*x", "max(x, 3*x-4)"} {
		own := open(t, scenarios.Options{Method: "fifo-convex", Cost: g}, sample.Crowded(rng, "fifo-convex", 9))
		ruled, err := New(own.Scenario, rule)
		if err != nil {
			t.Fatal(err)
		}
		got, want := rows(t, ruled, own.Len()), rows(t, own, own.Len())
		if !slices.EqualFunc(got, want, func(a, b Row) bool { return near(a.Lambda, b.Lambda, 1e-12) }) {
			t.Errorf("%s: %v, want %v", g, got, want)
		}
	}
}
