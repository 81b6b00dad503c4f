package words

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"dualstep/model"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// pricing tells the steps that only packing and job-costs have.
func (v Voice) pricing(s procedures.Step) string {
	p, j := v.After, s.Job
	k := schedule.Exponent(v.Eps)
	switch {
	case s.Kind == procedures.Convert:
		return fmt.Sprintf("To get each job's λ, its λ′ is multiplied by its least demand b. For example, %s = %s·%s = %s.",
			v.Sub("λ", j), v.Sub("b", j), v.Lambda(j), v.Product(p.Scale(j), v.Walk.Lambda(v.Step, j), p.Scale(j)*v.Walk.Lambda(v.Step, j)))
	case v.Profile().Resources:
		i := strconv.Itoa(p.Tight(j) + 1)
		return fmt.Sprintf("Job %s is running and uses all of resource %s, so only that resource has a price: %s(%s) = %s = %s. The dual is for a machine α times slower, where α = max B/b = %s.",
			v.Name(j), i, Subscript("γ", i), v.Time(p.Now), v.GammaAt(j, p.Now), v.Num(v.gamma(j, p.Now)), v.Num(v.SpeedFactor()))
	case s.Kind == procedures.Share && len(p.Queue()) == 1:
		return fmt.Sprintf("Job %s is the only pending job, so its share of the machine is %s = 1.", v.Name(j), v.Sub("ν", j))
	case s.Kind == procedures.Share && !(p.Cost(j).Slope(0) < model.InfiniteSlope):
		return v.steepShare(j, s.Value)
	case s.Kind == procedures.Share:
		_, _, total := procedures.Shares(p.Plan, v.Eps, p.Now)
		if total == 0 {
			return fmt.Sprintf("No job's cost is growing, so the newest job runs alone. Its share of the machine is %s = 1.", v.Sub("ν", j))
		}
		own := p.Urgency(j, 0)
		share := number(s.Value, 0)
		rates := v.worked(share, func(x []float64) float64 { return 1 - math.Pow(x[0]/x[1], k) }, Less(total, own), total, own)
		return fmt.Sprintf("The total cost grows at rate G = %s, of which %s is from job %s. So its share of the machine is %s = 1 − (%s / %s)^%s = %s. The power is k = ⌈2/ε⌉.",
			rates[1], rates[2], v.Name(j), v.Sub("ν", j), rates[0], rates[1], v.Num(k), share.text)
	case s.Kind == procedures.Finish:
		return v.finish(j)
	case s.Kind == procedures.Charge:
		own, delay := v.Parts(j)
		return fmt.Sprintf("Job %s is charged first for the costs that grow while it is served, and then for its own cost while earlier jobs delay it: %s = %s.",
			v.Name(j), v.Lambda(j), v.Sum(own, delay, v.Walk.Lambda(v.Step, j)))
	}
	middle := v.PricedAt()
	sample := v.clock(middle, v.timeDigits(middle))
	t := sample.value // the curves are read at the time that is written
	return fmt.Sprintf("No curve may be above G/k, where G is how fast the total cost grows and k = %s. For example, at t = %s job %s's curve is at %s, and G/k = %s.",
		v.Num(k), sample.text, v.Name(j), v.Num(v.gamma(j, t)), v.Num(v.Ceiling(p.Plan, t)))
}

// PricedAt returns the time at which the step that lays the prices gives its example.
func (v Voice) PricedAt() float64 {
	p := v.After
	if v.Profile().Resources {
		return p.Now
	}
	return (p.Now + p.Completion[p.Queue()[0]]) / 2 // G may be infinite at τ
}

// finish tells when job j completes under shared rates, and what it costs.
func (v Voice) finish(j int) string {
	p := v.After
	bill := v.print(p.Bill(j, p.Completion[j]), 0)
	when, age := v.ageAt(j, p.Completion[j], func(_, age float64) bool { return bill.gives(p.Jobs[j].Weight * p.Cost(j).At(age)) })
	return fmt.Sprintf("With the machine shared in this way, job %s completes at time %s. Its cost is %s·%s(%s) = %s.",
		v.Name(j), when, v.Sub("w", j), v.Sub("g", j), age, bill.text)
}

// steepShare tells the share of a new job whose cost starts with an infinite slope.
func (v Voice) steepShare(z int, share float64) string {
	p := v.After
	alsoSteep := func(j int32) bool {
		return int(j) != z && p.Release[j] == p.Now && !(p.Cost(int(j)).Slope(0) < model.InfiniteSlope)
	}
	if !slices.ContainsFunc(p.Queue(), alsoSteep) {
		return fmt.Sprintf("A job gets more of the machine when its cost grows faster. At τ, job %s's cost grows infinitely fast, so its share is %s = 1.", v.Name(z), v.Sub("ν", z))
	}
	k := schedule.Exponent(v.Eps)
	result := number(share, 1)
	others := v.worked(result, func(x []float64) float64 { return 1 - math.Pow(x[0], k) }, math.Pow(1-share, 1/k))
	return fmt.Sprintf("At τ, job %s's cost grows infinitely fast, but so does another job's. The other jobs cause %s of the growth in cost, so its share of the machine is %s = 1 − %[2]s^%[4]s = %s.",
		v.Name(z), others[0], v.Sub("ν", z), v.Num(k), result.text)
}

// Parts returns the two parts of λ_j under job-costs.
func (v Voice) Parts(j int) (own, delay float64) { return partsIn(v.After, j) }

func partsIn(s *procedures.State, j int) (own, delay float64) {
	return s.Own[j], Less(s.Lambda[j], s.Own[j])
}
