package procedures

import (
	"maps"
	"math"
	"testing"
)

// Job 1 has weight 2 and completes at 9, behind z, whose size is 1. Each case says when it would have completed without z.
func TestWhatADelayAddsToTheCost(t *testing.T) {
	const short = 0x1p-17
	for _, c := range []struct {
		name, cost    string
		without, want float64
		share         float64 // of want, that may be missed
	}{
		{"no delay", "linear", 9, 0, 0},
		{"a delay that is only rounding", "linear", 9 - 0x1p-47, 0, 0},
		{"a delay just past rounding", "linear", 9 - 0x1p-45, 0x1p-44, 0.01},
		{"all of z, but for rounding", "linear", 8 + 0x1p-47, 2, 0},
		{"more than z", "linear", 4, 10, 0},
		{"a curved cost", "sqrt", 4, 2 * (3 - 2), 0},
		{"an earlier completion", "sqrt", 16, 2 * (3 - 4), 0},
		{"a short delay keeps its digits", "sqrt", 9 - short, 2 * short / (3 + math.Sqrt(9-short)), 1e-13},
		{"a short delay across a bend", "tardy:8.999999", 8.99999, 2e-6, 1e-8},
	} {
		plan := stateAt(t, solver(t, named(t, "marginal"), c.cost, table(t, "0,8,2 0,1,5")), 2).Plan
		added := maps.Collect(Delays(plan, []float64{c.without}))
		got, listed := added[0]
		if listed != (c.want != 0) || !within(got, c.want, c.share) {
			t.Errorf("%s: it adds %v, want %v", c.name, added, c.want)
		}
	}
}
