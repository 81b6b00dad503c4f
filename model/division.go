package model

import (
	"errors"
	"math"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// Division is section 6 at one time. The pending jobs' growths u_j = w_j g′_j lie side by side, oldest first,
// from y = 0 to y = G. Over them, the curve (y/G)^k climbs from 0 to 1.
type Division struct {
	K, G     float64
	Portions []Portion
}

// Portion is one job's part of a Division.
type Portion struct {
	Job      int
	From, To float64 // its growth lies between these values of y, so To is G_j
	Rate     float64 // ν_j, the height that the curve gains from From to To
	Charge   float64 // the rectangle from the origin to the curve at To, less that at From
	Lower    float64 // the part of the charge that is under the curve; λ_j p_j is its integral over time
}

// Height returns (y/G)^k.
func (d Division) Height(y float64) float64 { return math.Pow(y/d.G, d.K) }

// DivisionAt returns the division at a time of the plan, or says why there is none.
func (f *Frame) DivisionAt(t float64) (Division, error) {
	if f.Method.Claim != procedures.Lagrange {
		return Division{}, errors.New("only the method job-costs has rates and charges")
	}
	plan := f.Plan()
	jobs, rates, total := procedures.Shares(plan, f.Eps, t)
	if !(total > 0) {
		return Division{}, errors.New("no job's cost is growing at this time")
	}
	if total > InfiniteSlope {
		return Division{}, errors.New("a job's cost grows infinitely fast at this time")
	}
	d := Division{K: schedule.Exponent(f.Eps), G: total}
	from := 0.0
	for i, pending := range jobs {
		j := int(pending)
		growth := plan.Urgency(j, t-plan.Release[j])
		to := from + growth
		charge := rates[i]*to + growth*d.Height(from)
		d.Portions = append(d.Portions, Portion{Job: j, From: from, To: to, Rate: rates[i], Charge: charge, Lower: charge / (d.K + 1)})
		from = to
	}
	return d, nil
}
