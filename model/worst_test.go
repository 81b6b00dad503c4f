package model

import (
	"context"
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"dualstep/procedures"
	"dualstep/scenarios"
)

func worstOf(t testing.TB, h Hunt, m Measure) Worst {
	t.Helper()
	w, err := h.WorstContext(t.Context(), m, nil)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

// remeasure writes a find as YAML, reads it back, and takes its measure as check does.
func remeasure(t *testing.T, w Worst, rule *procedures.Rule) float64 {
	t.Helper()
	var text strings.Builder
	if err := w.Scenario.WriteYAML(&text); err != nil {
		t.Fatal(err)
	}
	sc, err := scenarios.Open("-", strings.NewReader(text.String()))
	if err != nil {
		t.Fatal(err)
	}
	tl, err := New(sc, rule)
	if err != nil {
		t.Fatal(err)
	}
	if unmet := tl.Method.Unmet(tl.Instance); unmet != nil {
		t.Error(unmet)
	}
	report, err := tl.CheckContext(t.Context(), tl.Len())
	if err != nil {
		t.Fatal(err)
	}
	if w.Measure == WorstBound {
		return report.Augmented / report.Integral
	}
	if w.Measure == WorstSpeed {
		return report.SpeedNeeded
	}
	optimum, err := tl.OptimumContext(t.Context(), tl.Len())
	if err != nil {
		t.Fatal(err)
	}
	return report.Integral / optimum.SlowCost
}

func TestTheWorstValueIsThatOfThePrintedJobs(t *testing.T) {
	costs := map[string]string{"completion": "step:4", "fifo-convex": "pow:2", "lifo-concave": "log", "concave": "sqrt"}
	hunts := []Hunt{{Rule: example(t, "hdf")}, {Options: scenarios.Options{Policy: "rr:1"}}, {Options: scenarios.Options{Policy: "wsetf"}}}
	for _, method := range procedures.Methods {
		hunts = append(hunts, Hunt{Options: scenarios.Options{Method: method.Name, Cost: costs[method.Name]}})
	}
	for _, h := range hunts {
		h.Jobs = 4
		h.Tries = 100
		for _, m := range []Measure{WorstSpeed, WorstRatio} {
			if m == WorstRatio && h.Options.Method == "packing" {
				continue
			}
			w := worstOf(t, h, m)
			if again := remeasure(t, w, h.Rule); again != w.Value || len(w.Scenario.Jobs) != h.Jobs || w.Tried != h.Tries {
				t.Errorf("%+v has the value %v when it is read back", w, again)
			}
			for _, j := range w.Scenario.Jobs {
				if j.Size != shortNumber(j.Size, 2) || j.Release != math.Round(100*j.Release)/100 {
					t.Errorf("%v has a long number", j)
				}
			}
		}
	}
}

func TestTheWorstForPSIsABatchOfEqualJobsOnAnyNumberOfCores(t *testing.T) {
	h := Hunt{Options: scenarios.Options{Policy: "ps"}, Seed: 1, Jobs: 4, Tries: 5000, Workers: 1}
	w := worstOf(t, h, WorstSpeed)
	if want := 49.0 / 32; math.Abs(w.Value-want) > 1e-12 { // (2n−1)²/(2n²)
		t.Errorf("the speed is %v, not %v", w.Value, want)
	}
	for _, j := range w.Scenario.Jobs {
		if j.Release != 0 || j.Size != 1 || j.Weight != 1 {
			t.Errorf("%v is not a unit job at time 0", j)
		}
	}
	h.Workers = 5
	if again := worstOf(t, h, WorstSpeed); !reflect.DeepEqual(again, w) {
		t.Errorf("five workers find %v, and one %v", again, w)
	}
}

func TestWeightsDefeatTheMarginalDualOfHDFButAreNotUsedAgainstSRPT(t *testing.T) {
	hdf := Hunt{Options: scenarios.Options{Method: "marginal", Policy: "hdf"}, Seed: 1, Jobs: 6, Tries: 3000}
	if w := worstOf(t, hdf, WorstSpeed); w.Value < 1.1 {
		t.Errorf("HDF needs only %v", w.Value)
	}
	srpt := hdf
	srpt.Options.Policy = "srpt"
	if w := worstOf(t, srpt, WorstSpeed); w.Value > 1 || w.Value < 6.0/7 { // a batch needs n/(n+1)
		t.Errorf("SRPT needs %v", w.Value)
	}
	if find, err := srpt.RunContext(t.Context()); err != nil || find.Failure != nil {
		t.Error(find, err)
	}
}

func TestAPlainHuntBreaksTheMarginalBoundOfEachOtherPolicy(t *testing.T) {
	for _, policy := range []string{"ps", "setf", "wsetf", "wlaps", "sjf", "rr:1"} {
		find, err := Hunt{Options: scenarios.Options{Policy: policy}, Seed: 1, Jobs: 6, Tries: 2000}.RunContext(t.Context())
		if err != nil || find.Method != "marginal" || find.Failure == nil || find.Failure.Name != "bound" {
			t.Error(policy, find, err)
		}
	}
}

func TestACancelledSearchGivesItsLastRecord(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var records []float64
	w, err := Hunt{Jobs: 6}.WorstContext(ctx, WorstRatio, func(value float64) {
		records = append(records, value)
		if len(records) == 5 {
			cancel()
		}
	})
	if err != nil || !slices.IsSorted(records) || math.Abs(w.Value-slices.Max(records)) > 1e-10 {
		t.Error(w, records, err)
	}
	if _, err := (Hunt{Jobs: 6}).WorstContext(ctx, WorstRatio, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("with nothing measured, the error is %v", err)
	}
}

// BenchmarkWorstInFiveSeconds reports what the command's default search reaches, and fails if that is out of range.
func BenchmarkWorstInFiveSeconds(b *testing.B) {
	for _, c := range []struct {
		name        string
		options     scenarios.Options
		measure     Measure
		jobs        int
		least, most float64
	}{
		{"PS", scenarios.Options{Policy: "ps"}, WorstSpeed, 8, 1.75, 2},
		{"HDF", scenarios.Options{Method: "marginal", Policy: "hdf"}, WorstSpeed, 8, 1.3, math.Inf(1)},
		{"SRPT", scenarios.Options{Method: "marginal", Policy: "srpt"}, WorstSpeed, 8, 0, 1},
		{"HDF", scenarios.Options{Eps: 0.1}, WorstRatio, 6, 1.7, 11},
	} {
		b.Run(string(c.measure)+"/"+c.name, func(b *testing.B) {
			var w Worst
			for b.Loop() {
				w = worstOf(b, Hunt{Options: c.options, Seed: 1, Jobs: c.jobs, For: 5 * time.Second}, c.measure)
			}
			if w.Value < c.least || w.Value > c.most {
				b.Errorf("%v is not from %v to %v", w.Value, c.least, c.most)
			}
			b.ReportMetric(w.Value, string(c.measure))
			b.ReportMetric(float64(w.Tried), "tries")
			b.ReportMetric(0, "ns/op")
		})
	}
}
