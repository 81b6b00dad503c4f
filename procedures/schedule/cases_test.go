package schedule

import (
	"encoding/json"
	"math"
	"os"
	"slices"
	"testing"
)

func TestCompletionsEqualTheWorkedValues(t *testing.T) {
	text, err := os.ReadFile("../../testdata/marginal-cases.json")
	if err != nil {
		t.Fatal(err)
	}
	var cases []struct {
		Policy, Cost string
		Jobs         []struct{ Release, Size, Weight float64 }
		Arrivals     []struct{ Completion []float64 }
	}
	if err := json.Unmarshal(text, &cases); err != nil || len(cases) == 0 {
		t.Fatal(len(cases), err)
	}
	near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-8*b }
	for _, c := range cases {
		var numbers []float64
		for _, job := range c.Jobs {
			numbers = append(numbers, job.Release, job.Size, job.Weight)
		}
		in := instance(t, named(t, c.Policy), c.Cost, numbers...)
		for z, want := range c.Arrivals {
			if got := NewPlan(in, z+1).Completion; !slices.EqualFunc(got, want.Completion, near) {
				t.Errorf("%s, %s, arrival %d: the completions are %v, want %v", c.Policy, c.Cost, z+1, got, want.Completion)
			}
		}
	}
}
