package scenarios

import (
	"math"
	"math/rand/v2"
	"strconv"

	"dualstep/scenarios/num"
)

// Recipe describes a random scenario.
type Recipe struct {
	Jobs         int
	Load         float64 // mean size / mean gap between releases
	Whole        bool    // whole releases, sizes and densities, for work by hand
	EqualDensity bool
	Resources    int  // how many demands each job has
	OwnCosts     bool // give each job a smooth concave cost
}

// Generate draws jobs with Poisson arrivals. Sizes are exponential with mean 2,
// in tenths, or from 1 to 4 if whole.
func (r Recipe) Generate(rng *rand.Rand) []Job {
	const meanSize, meanWholeSize = 2, 2.5
	jobs := make([]Job, r.Jobs)
	clock := 0.0
	for i := range jobs {
		j := Job{ID: strconv.Itoa(i + 1)}
		if r.Whole {
			j.Release = math.Round(clock)
			j.Size = float64(1 + rng.IntN(4))
			j.Weight = j.Size * float64(1+rng.IntN(5))
			clock += rng.ExpFloat64() * meanWholeSize / r.Load
		} else {
			j.Release = math.Round(10*clock) / 10
			j.Size = max(1, math.Round(10*meanSize*rng.ExpFloat64())) / 10
			j.Weight = float64(5+rng.IntN(96)) / 10
			clock += rng.ExpFloat64() * meanSize / r.Load
		}
		jobs[i] = r.Dress(j, rng)
	}
	return jobs
}

// Dress gives a job the density, demands and cost that the recipe asks for.
func (r Recipe) Dress(j Job, rng *rand.Rand) Job {
	if r.EqualDensity {
		j.Weight = j.Size
	}
	if r.Resources > 0 {
		j.Demands = make([]float64, r.Resources)
	}
	for i := range j.Demands {
		j.Demands[i] = float64(1 + rng.IntN(3))
		if !r.Whole {
			j.Demands[i] = num.Mul(j.Demands[i], 0.4)
		}
	}
	if r.OwnCosts {
		j.Cost = []string{"linear", "sqrt", "log"}[rng.IntN(3)]
	}
	return j
}
