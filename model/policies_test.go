package model

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"dualstep/model/internal/sample"
	"dualstep/procedures"
	"dualstep/scenarios"
)

var policiesWithoutAQueue = []string{"ps", "setf", "wsetf", "wlaps", "sjf", "rr:0.5"}

func TestAPolicyWithoutAQueueChoosesMarginal(t *testing.T) {
	for _, policy := range policiesWithoutAQueue {
		for _, cost := range []string{"linear", "pow:2"} {
			tl := open(t, scenarios.Options{Policy: policy, Cost: cost}, sample.Jobs(0, 3, 1, 1, 2, 3))
			if tl.Method.Name != "marginal" || !strings.EqualFold(tl.Instance.Policy.Name, policy) || len(tl.Notices) > 0 {
				t.Errorf("%s, %s: %s under %s, with %q", policy, cost, tl.Method.Name, tl.Instance.Policy.Name, tl.Notices)
			}
		}
	}
}

func TestThePapersMethodsRefuseAPolicyWithoutAQueue(t *testing.T) {
	for _, policy := range policiesWithoutAQueue {
		for method, want := range map[string]string{"hdf": "needs a queue", "completion": "needs a queue", "concave": "needs a queue", "job-costs": "its own rates", "packing": "also with a rule"} {
			jobs := []scenarios.Job{{ID: "1", Size: 1, Weight: 1, Demands: []float64{1}}}
			_, err := Open(scenarios.Scenario{Options: scenarios.Options{Method: method, Policy: policy}, Jobs: jobs})
			if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "marginal") {
				t.Errorf("%s under %s: %v", method, policy, err)
			}
		}
	}
	tl := open(t, scenarios.Options{Method: "job-costs", Policy: "srpt"}, sample.Jobs(0, 1, 1))
	if len(tl.Notices) != 1 || !strings.Contains(tl.Notices[0], "SRPT is not used") {
		t.Errorf("job-costs under SRPT has the notices %q", tl.Notices)
	}
}

func TestOnlyARuleCheckedByTheBoundDoesWithoutAQueue(t *testing.T) {
	sc := scenarios.Scenario{Options: scenarios.Options{Policy: "ps"}, Jobs: sample.Jobs(0, 1, 1)}
	starter, err := procedures.ExampleRule("hdf")
	if err != nil {
		t.Fatal(err)
	}
	needsQueue, err := procedures.ParseRule("hdf.star", starter)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := newSetup(t.Context(), sc, needsQueue); err == nil || !strings.Contains(err.Error(), `check = "bound"`) {
		t.Errorf("a rule checked by P under PS: %v", err)
	}
	for _, policy := range []string{"ps", "srpt"} {
		sc.Policy = policy
		s, err := newSetup(t.Context(), sc, example(t, "marginal"))
		if err != nil || s.Method.Name != "marginal" {
			t.Errorf("a rule checked by the bound under %s: %+v, %v", policy, s.Method, err)
		}
	}
}

func TestATinyQuantumIsRefusedOnOpening(t *testing.T) {
	_, err := Open(scenarios.Scenario{Options: scenarios.Options{Policy: "rr:1e-9"}, Jobs: sample.Jobs(0, 1, 1)})
	if err == nil || !strings.Contains(err.Error(), "too small") {
		t.Error(err)
	}
}

func TestCompareHasThePolicyInUseOnceAtItsOwnCost(t *testing.T) {
	rows := []string{"HDF", "FIFO", "LIFO", "SRPT", "PS", "section 6", "SETF", "WSETF", "WLAPS", "SJF"}
	for _, policy := range policiesWithoutAQueue {
		tl := builtin(t, "figure2", scenarios.Options{Policy: policy, Method: "marginal", Cost: "sqrt", Eps: 0.8})
		c := finalComparison(t, tl)
		want := rows
		if policy == "rr:0.5" {
			want = slices.Concat([]string{"RR:0.5"}, rows)
		}
		if !slices.EqualFunc(c.Outcomes, want, func(o Outcome, name string) bool { return o.Name == name }) {
			t.Fatalf("%s: the rows are %v", policy, c.Outcomes)
		}
		if got := outcome(c, tl.Instance.Policy.Name).Cost; !near(got, c.Totals.Integral, 1e-8) {
			t.Errorf("%s costs %v in its row, and %v when stepped", policy, got, c.Totals.Integral)
		}
	}
}

// BenchmarkNextArrivalUnderEachPolicy times each of the last 20 arrivals of 200 jobs in one busy period, with its steps and checks.
func BenchmarkNextArrivalUnderEachPolicy(b *testing.B) {
	rng := rand.New(rand.NewPCG(1, 0))
	var numbers []float64
	for j := range 200 { // the load is 10, so nearly every job is pending
		numbers = append(numbers, float64(j)/2, 1+8*rng.Float64(), float64(1+rng.IntN(9)))
	}
	for _, cost := range []string{"linear", "sqrt"} {
		for _, policy := range slices.Concat([]string{"hdf", "srpt"}, policiesWithoutAQueue, []string{"rr:0.025"}) {
			b.Run(cost+"/"+policy, func(b *testing.B) {
				var times []time.Duration
				for b.Loop() {
					tl := open(b, scenarios.Options{Method: "marginal", Policy: policy, Cost: cost}, sample.Jobs(numbers...))
					frame(b, tl, 180, End)
					for n := 181; n <= 200; n++ {
						began := time.Now()
						frame(b, tl, n, End).Report()
						times = append(times, time.Since(began))
					}
				}
				slices.Sort(times)
				b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
				b.ReportMetric(times[len(times)-1].Seconds()*1000, "worst-ms")
				b.ReportMetric(0, "ns/op")
			})
		}
	}
}
