package check_test

import (
	"slices"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/scenarios"
)

func TestStretchesWorkedByHand(t *testing.T) {
	stretch := func(id check.ID, start, end float64) check.Stretch {
		return check.Stretch{Check: id, Name: id.String(), Start: start, End: end}
	}
	for _, c := range []struct {
		name, method string
		jobs         []scenarios.Job
		lambda       []float64
		from, to     float64
		want         []check.Stretch
	}{
		{"a line is below 0, worst at its end", "hdf", alone(), []float64{1}, 0, 9, []check.Stretch{stretch(check.P1, 1, 2)}},
		{"an instant at both edges of the window", "hdf", alone(), []float64{-1}, 0, 0, []check.Stretch{stretch(check.Nonnegative, 0, 0)}},
		// γ₁(t) = 4 − 2(t − 1) is over λ₀ = 3 until 1.5.
		{"a line comes down to the level", "equal-density", sample.Jobs(0, 2, 2, 1, 0.5, 1), []float64{3, 4}, 0, 2, []check.Stretch{stretch(check.Q1, 1, 1.5)}},
		{"a line outlasts the work until the next job covers it", "hdf", sample.Jobs(0, 2, 2, 2, 1, 3), []float64{2.5, 3}, 0, 9, []check.Stretch{stretch(check.P3, 2, 2)}},
		{"a line comes on top just as the work ends", "hdf", sample.Jobs(0, 1, 2, 0, 1, 1), []float64{5, 3}, 0, 9, []check.Stretch{stretch(check.P1, 1, 2), stretch(check.P3, 2, 3)}},
		{"a line outlasts the work", "hdf", alone(), []float64{3}, 0, 9, []check.Stretch{stretch(check.P3, 2, 3)}},
	} {
		in := solved(t, c.method, "linear", 0.5, c.jobs)
		in.Lambda = c.lambda
		if got := check.Run(in).Stretches(c.from, c.to, 100); !slices.Equal(got, c.want) {
			t.Errorf("%s: %v, want %v", c.name, got, c.want)
		}
	}
}

func TestThereAreNoStretchesIfEveryCheckHolds(t *testing.T) {
	if got := check.Run(solved(t, "hdf", "linear", 0.5, alone())).Stretches(0, 9, 100); got != nil {
		t.Errorf("got %v", got)
	}
}
