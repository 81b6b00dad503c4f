package model

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dualstep/model/internal/sample"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// The rule's process makes its own plans, so this also holds them equal to the parent's.
func TestTheMarginalRuleEqualsTheMethodUnderEveryPolicy(t *testing.T) {
	rng := rand.New(rand.NewPCG(23, 0))
	rule := example(t, "marginal")
	policies := []string{"rr:0.3", "rr:1/3"}
	for _, p := range schedule.Policies {
		policies = append(policies, p.Name)
	}
	same := func(a, b float64) bool { return near(a, b, 1e-9) }
	for _, policy := range policies {
		for round := range 24 {
			options := scenarios.Options{Method: "marginal", Policy: policy}
			options.Cost = []string{"linear", "pow:2", "pow:0.5"}[round%3]
			options.Eps = []float64{0.2, 0.9}[round%2]
			own := open(t, options, sample.Crowded(rng, "hdf", 9))
			ruled, err := New(own.Scenario, rule)
			if err != nil {
				t.Fatal(err)
			}
			batch, err := rule.Solvers(t.Context(), []*schedule.Instance{own.Instance})
			if err != nil {
				t.Fatal(err)
			}
			for n := 1; n <= own.Len(); n++ {
				want := lambdaAfterSteps(t, own, n)
				hunted, err := batch[0].StateContext(t.Context(), n)
				if err != nil {
					t.Fatal(err)
				}
				for route, got := range map[string][]float64{"stepped": lambdaAfterSteps(t, ruled, n), "in a batch": hunted.Lambda} {
					if !slices.EqualFunc(got, want, same) {
						t.Fatalf("%+v on %v, %s: λ = %v, want %v", options, own.Scenario.Jobs, route, got, want)
					}
				}
			}
		}
	}
}

func lambdaAfterSteps(t *testing.T, tl *Timeline, n int) []float64 {
	t.Helper()
	f, err := tl.FrameContext(t.Context(), Cursor{n, End})
	if err != nil {
		t.Fatal(err)
	}
	lambda := make([]float64, n)
	for j := range lambda {
		lambda[j] = f.Height(j)
	}
	return lambda
}

// underPolicy returns the last frame of two jobs, on a clock that starts at 10, whose arrive has the given body.
func underPolicy(t *testing.T, policy, body string) (*Frame, error) {
	t.Helper()
	rule, err := procedures.ParseRule("my.star", "check = 'bound'\ndef arrive(plan):\n    "+body)
	if err != nil {
		t.Fatal(err)
	}
	sc := scenarios.Scenario{Options: scenarios.Options{Policy: policy}, Jobs: sample.Jobs(10, 4, 1, 11, 1, 1)}
	tl, err := New(sc, rule)
	if err != nil {
		return nil, err
	}
	return tl.FrameContext(t.Context(), Cursor{2, End})
}

func TestARuleSeesEachCompletionBeforeAndAfterTheArrival(t *testing.T) {
	for policy, want := range map[string]string{
		"ps":   "[(13.0, None), (15.0, 14.0)]",
		"srpt": "[(12.0, None), (15.0, 14.0)]",
		"sjf":  "[(14.0, 14.0), (15.0, None)]",
		"rr:2": "[(13.0, None), (15.0, 14.0)]",
	} {
		f, err := underPolicy(t, policy, "print([(j.completion, j.old_completion) for j in plan.jobs])")
		if err != nil {
			t.Fatal(err)
		}
		if got := f.Current().Reason; got != want {
			t.Errorf("%s: %s, want %s", policy, got, want)
		}
	}
}

func TestAJobHasNoSuccessorWithoutAQueue(t *testing.T) {
	for _, p := range schedule.Policies {
		_, err := underPolicy(t, p.Name, "plan.z.successor")
		explained := err != nil && strings.Contains(err.Error(), "my.star:3: a job has no successor under "+p.Name)
		if p.HasQueue() && err != nil || !p.HasQueue() && !explained {
			t.Errorf("%s: %v", p.Name, err)
		}
	}
}
