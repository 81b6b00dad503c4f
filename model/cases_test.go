package model

import (
	"encoding/json"
	"maps"
	"os"
	"slices"
	"testing"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// TestWorkedCases holds every arrival to values that a separate program computed.
func TestWorkedCases(t *testing.T) {
	var cases []struct {
		Name, Method, Cost string
		AsPrinted          bool `json:"as_printed"`
		Eps                float64
		Jobs               []scenarios.Job
		Optimum            *float64
		OptimumSlow        *float64 `json:"optimum_slow"`
		Arrivals           []struct {
			Completion, Lambda         []float64
			Fractional, Integral, Dual *float64
			Augmented                  *float64 `json:"dual_augmented"`
			Sets                       map[string][]string
			Failing                    []string
		}
	}
	data, err := os.ReadFile("../testdata/cases.json")
	if err == nil {
		err = json.Unmarshal(data, &cases)
	}
	if err != nil || len(cases) == 0 {
		t.Fatal("no cases:", err)
	}
	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			tl := open(t, scenarios.Options{Method: c.Method, Cost: c.Cost, Eps: c.Eps, AsPrinted: c.AsPrinted}, c.Jobs)
			tolerance := 1e-8
			if c.Method == "job-costs" {
				tolerance = 1e-6
			}
			n := 0
			expect := func(what string, got float64, want *float64) {
				t.Helper()
				if want != nil && !near(got, *want, tolerance) {
					t.Errorf("arrival %d: %s is %v, want %v", n, what, got, *want)
				}
			}
			for _, want := range c.Arrivals {
				n++
				f := frame(t, tl, n, End)
				sets := map[string][]string{}
				for j, row := range rows(t, tl, n) {
					expect("C of "+tl.ID(j), row.Completion, &want.Completion[j])
					expect("λ of "+tl.ID(j), row.Lambda, &want.Lambda[j])
					expect("stepped λ of "+tl.ID(j), f.Walk.Lambda(f.Step, j)*tl.Instance.Scale(j), &want.Lambda[j])
					if row.Set != schedule.None {
						sets[tl.ID(row.Set)] = append(sets[tl.ID(row.Set)], tl.ID(j))
					}
				}
				r := f.Report()
				expect("fractional", r.Fractional, want.Fractional)
				expect("integral", r.Integral, want.Integral)
				expect("dual", r.Dual, want.Dual)
				expect("dual_augmented", r.Augmented, want.Augmented)
				if !maps.EqualFunc(sets, want.Sets, slices.Equal) {
					t.Errorf("arrival %d: sets are %v, want %v", n, sets, want.Sets)
				}
				if got := failing(r); !slices.Equal(got, want.Failing) {
					t.Errorf("arrival %d: %v fail, want %v", n, got, want.Failing)
				}
			}
			if c.Optimum != nil {
				o, err := tl.OptimumContext(t.Context(), n)
				if err != nil {
					t.Fatal(err)
				}
				expect("optimum", o.Cost, c.Optimum)
				expect("optimum_slow", o.SlowCost, c.OptimumSlow)
			}
		})
	}
}
