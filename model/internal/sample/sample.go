// Package sample makes the small instances on which the model and the checker are tested.
package sample

import (
	"math/rand/v2"
	"strconv"

	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

// Jobs makes jobs 1, 2, … from triples of release, size and weight.
func Jobs(numbers ...float64) (all []scenarios.Job) {
	for i := 0; i < len(numbers); i += 3 {
		all = append(all, scenarios.Job{ID: strconv.Itoa(len(all) + 1), Release: numbers[i], Size: numbers[i+1], Weight: numbers[i+2]})
	}
	return all
}

// Crowded draws up to most jobs, rich in ties and idle time, in whole numbers, tenths or thirds.
func Crowded(rng *rand.Rand, method string, most int) []scenarios.Job {
	recipe := scenarios.Recipe{EqualDensity: method == "fifo-convex" || method == "lifo-concave" || method == "equal-density"}
	if method == "packing" {
		recipe.Resources = 1 + rng.IntN(3)
	}
	recipe.OwnCosts = method == "job-costs" && rng.IntN(2) == 0
	unit := []float64{1, 1, 10, 3}[rng.IntN(4)]
	top := 2 + rng.IntN(8)
	gaps := 1 + rng.IntN(top+2)
	release := rng.IntN(3)
	all := make([]scenarios.Job, 1+rng.IntN(most))
	for j := range all {
		all[j] = recipe.Dress(scenarios.Job{ID: strconv.Itoa(j + 1), Release: num.Div(float64(release), unit),
			Size: num.Div(float64(1+rng.IntN(top)), unit), Weight: num.Div(float64(1+rng.IntN(top)), unit)}, rng)
		release += rng.IntN(gaps + 1)
	}
	return all
}

var (
	convexCosts  = []string{"linear", "pow:2", "pow:1.5", "pow:3", "tardy:2", "tardy:0.3", "pwl:1,1;3,7", "x^2+3*x", "max(0,x-1)^2"}
	concaveCosts = []string{"linear", "sqrt", "pow:0.3", "log", "pwl:1,3;3,4", "pwl:2,2;3,2", "x/(1+x)", "min(x,2)", "sqrt(x)+x"}

	// AnyCosts has costs of every shape.
	AnyCosts = append(append([]string{"step:2", "step:0.3", "step:0", "pwl:2,1;3,6;6,7", "pwl:1,0;2,3;3,3", "x^2/(1+x^2)", "floor(x)", "x+sin(x)", "x>1?x:0"}, convexCosts...), concaveCosts...)

	// Admitted lists, for each method, costs of every family that it admits.
	Admitted = map[string][]string{
		"hdf": {"linear", "pow:1", "pwl:2,3", "2*x"}, "packing": {"linear", "2*x"},
		"completion": AnyCosts, "equal-density": AnyCosts,
		"fifo-convex": convexCosts, "lifo-concave": concaveCosts, "concave": concaveCosts,
		"job-costs": {"linear", "sqrt", "pow:0.3", "log", "x/(1+x)", "sqrt(x)+x"},
	}
)
