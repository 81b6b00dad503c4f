package words

import (
	"fmt"

	"dualstep/model"
	"dualstep/procedures"
	"dualstep/tui/internal/profile"
)

// Goal says what is being minimised.
func (v Voice) Goal() string {
	job, bill := "A job of weight w that is complete at time C", "w·g(C)"
	if v.Profile().FromRelease {
		job, bill = "A job of weight w, released at r and complete at C,", "w·g(C − r)"
	}
	sum := "the sum of these costs"
	switch g := v.Instance.G; {
	case v.Profile().CostPerJob:
		bill += ", with a g of its own"
	case g.Unit:
		bill = profile.WithoutG(bill)
	default:
		sum += ", with g(x) = " + Clean(g.Formula)
	}
	goal := fmt.Sprintf("%s %s costs %s. We minimise %s.", v.Profile().Machine, job, bill, sum)
	if v.IsMarginal() {
		goal += " The method marginal, which is not from the paper, charges each job what its arrival adds to that sum."
	}
	return goal
}

// Shape is "line" or "curve".
func (v Voice) Shape() string {
	if v.Instance.G.Linear() && !v.Profile().CostPerJob && !v.Profile().Levels {
		return "line"
	}
	return "curve"
}

// CostGrowth gives G(t), if the curves are held under G/k.
func (v Voice) CostGrowth(t float64) string {
	if !v.Profile().Ceiling {
		return ""
	}
	_, _, total := procedures.Shares(v.Plan(), v.Eps, t)
	if total < model.InfiniteSlope {
		return "G=" + v.Num(total)
	}
	return "G=∞"
}
