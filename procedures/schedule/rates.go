package schedule

import (
	"math"

	"dualstep/scenarios/num"
)

// Rates divides the machine among the pending jobs. It gets, in arrival order,
// the speed w_j g′_j at which each job's cost grows, and sets each rate.
type Rates func(urgency, rate []float64)

// Exponent returns section 6's k = ⌈2/ε⌉.
func Exponent(eps float64) float64 { return math.Ceil(num.Div(2, eps)) }

// Section6 returns the rates ν_j = (G_j^k − G_{j−1}^k) / G^k, where G_j sums
// the urgencies up to job j. Where G is 0, the latest arrival runs.
func Section6(eps float64) Rates {
	k := Exponent(eps)
	return func(urgency, rate []float64) {
		total := sum(urgency)
		if !(total > 0) || math.IsInf(total, 0) {
			latestRuns(rate)
			return
		}
		upTo, below := 0.0, 0.0
		for j, u := range urgency {
			upTo += u
			share := wholePower(upTo/total, k)
			rate[j] = share - below
			if k*u < slight*upTo { // the difference cancels: expand share · (1 − (1−r)^k)
				r := u / upTo
				rate[j] = share * k * r * (1 - (k-1)*r/2)
			}
			below = share
		}
	}
}

// slight is where two terms of the series for a rate become better than the difference: both are good to 1e-11.
const slight = 1e-5

func wholePower(x, k float64) float64 {
	if k > 1<<30 {
		return math.Pow(x, k)
	}
	result := 1.0
	for n := int(k); n > 0; n, x = n/2, x*x {
		if n%2 == 1 {
			result *= x
		}
	}
	return result
}

// Even is processor sharing: each pending job gets the same rate.
func Even(_, rate []float64) {
	for j := range rate {
		rate[j] = 1 / float64(len(rate))
	}
}

// WLAPS shares the machine, in proportion to urgency, among the latest
// arrivals whose urgencies make up the fraction beta of the whole.
func WLAPS(beta float64) Rates {
	return func(urgency, rate []float64) {
		whole := beta * sum(urgency)
		if !(whole > 0) || math.IsInf(whole, 0) {
			latestRuns(rate)
			return
		}
		rest := whole
		for j := len(rate) - 1; j >= 0; j-- {
			part := min(urgency[j], rest)
			rate[j] = part / whole
			rest -= part
		}
	}
}

func latestRuns(rate []float64) {
	clear(rate)
	rate[len(rate)-1] = 1
}

func sum(xs []float64) (total float64) {
	for _, x := range xs {
		total += x
	}
	return total
}

// Urgency is w_j g′_j(age): the speed at which job j's cost grows.
func (in *Instance) Urgency(j int, age float64) float64 {
	slope := in.Cost(j).Slope(max(age, youngest))
	if slope < faintest {
		return 0
	}
	return in.Jobs[j].Weight * slope
}

// faintest is the least g′ that counts. Near underflow it loses its digits, and the rates would be noise.
const faintest = 1e-290

// youngest is the least age at which g′ is taken, since it may be infinite at 0.
const youngest = 1e-250
