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
				o, err := tl.Optimum(n, Quietly)
				if err != nil {
					t.Fatal(err)
				}
				expect("optimum", o.Cost, c.Optimum)
				expect("optimum_slow", o.SlowCost, c.OptimumSlow)
			}
		})
	}
}

func TestFigure2IsThePapers(t *testing.T) {
	drawn := []float64{3.90, 2.10, 4.60, 2.91, 1.55}
	sets := []int{1, 1, 3, 3, 4}
	for j, row := range rows(t, builtin(t, "figure2", scenarios.Options{}), 5) {
		if row.Lambda < drawn[j]-0.02 || row.Lambda > drawn[j]+0.02 || row.Set != sets[j] {
			t.Errorf("job %d has λ = %v in set %d, want %v in set %d", j+1, row.Lambda, row.Set+1, drawn[j], sets[j]+1)
		}
	}
}

func TestDecimalsBehaveAsWritten(t *testing.T) {
	r := rows(t, open(t, scenarios.Options{}, jobs(0.1, 0.2, 1, 0.3, 1, 100)), 2)
	if r[0].Pending || r[0].Completion != 0.3 || r[0].Set != schedule.None {
		t.Errorf("(0.1, 0.2) should be complete and frozen at 0.3: %+v", r[0])
	}
	for _, tied := range [][]scenarios.Job{jobs(0, 0.1, 0.3, 0, 1, 3), jobs(0, 1, 3, 0, 0.1, 0.3), jobs(0, 1.0/9, 1.0/3, 0, 1, 3), jobs(0, 1, 3, 0, 1.0/9, 1.0/3)} {
		if r := rows(t, open(t, scenarios.Options{}, tied), 2); r[0].Completion > r[1].Completion {
			t.Errorf("%v: equal densities should run in arrival order", tied)
		}
	}
	if r, _ := open(t, scenarios.Options{Method: "equal-density", Cost: "step:0.3"}, jobs(0, 0.05, 0.05, 0.1, 0.3, 0.3)).Check(2, Quietly); r.Integral != 0 {
		t.Errorf("a flow time of 0.4 − 0.1 has not passed 0.3, but the cost is %v", r.Integral)
	}
}

func TestSuccessorIsChosenBeforeAnArrivalAtThatInstant(t *testing.T) {
	if r := rows(t, open(t, scenarios.Options{Method: "completion"}, jobs(0, 2, 2, 2, 1, 3)), 2); r[0].Lambda != 2 {
		t.Errorf("λ₁ = %v, want 2", r[0].Lambda)
	}
}
