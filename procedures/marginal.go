package procedures

import (
	"iter"
	"math"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

const marginalPart = "Marginal (not from the paper)"

var marginalLines = []Line{
	arrivalLines[0],
	line("Arrival", "plan again, with z", Reorder),
	line(marginalPart, "each j that z delays: note the added cost", Delay),
	line(marginalPart, "λ_z = (z's own cost + the added costs) / p_z", Marginal),
	line(marginalPart, "z's curve joins the envelope γ", Envelope),
}

// marginal charges z what its arrival adds to the integral cost, under any policy:
//
//	λ_z p_z = w_z g(C_z − r_z) + Σ_j w_j [g(C_j − r_j) − g(C′_j − r_j)],
//
// where C′ is the plan without z. No other λ moves, so Σ λ_j p_j is the integral cost.
// If z makes a job complete earlier, that term is negative, and λ_z itself may be.
func marginal(w *Walk) {
	z := w.N - 1
	var added num.Sum
	added.Add(w.Bill(z, w.Completion[z]))
	for j, cost := range Delays(w.Plan, w.without) {
		w.step(Delay, j, z, cost)
		added.Add(cost)
	}
	w.step(Marginal, z, schedule.None, added.Value())
	w.set(z, num.Div(added.Value(), w.Length[z]))
	w.step(Envelope, z, schedule.None, 0)
}

// clockRounding is the share of a completion time by which two plans may round it differently.
const clockRounding = 8 * num.ULP

// Delays yields each job whose completion is moved by the plan's last arrival z, and what that adds to the cost.
// without holds the completions in the plan without z.
//
// The two plans' totals are never subtracted, since a small z would be lost in their rounding.
func Delays(p *schedule.Plan, without []float64) iter.Seq2[int, float64] {
	z := p.N - 1
	return func(yield func(int, float64) bool) {
		for _, pending := range p.Queue() {
			j := int(pending)
			if j == z {
				continue
			}
			delay := num.Sub(p.Completion[j], without[j])
			rounding := clockRounding * p.Completion[j]
			if math.Abs(delay) <= rounding {
				continue
			}
			if math.Abs(delay-p.Length[z]) <= rounding {
				delay = p.Length[z] // it waits for all of z, whose size has more digits than the clock
			}
			if !yield(j, delayCost(p, j, without[j], delay)) {
				return
			}
		}
	}
}

// shortDelay is the share of a job's age under which the slope of g gives more digits than its rise. There both give 11.
const shortDelay = 1e-5

// delayCost is w_j [g(C_j − r_j) − g(C′_j − r_j)], where C′_j is was, and C_j is later by delay.
func delayCost(p *schedule.Plan, j int, was, delay float64) float64 {
	g := p.Cost(j)
	weight := p.Jobs[j].Weight
	if g.Unit {
		return num.Mul(weight, delay)
	}
	from := p.Age(j, was)
	to := p.Age(j, p.Completion[j])
	short := math.Abs(delay) < shortDelay*from
	if short && !g.Sampled && !g.Jumps && g.Kinks(nil, 0, min(from, to), max(from, to)) == nil {
		return weight * delay * g.Slope(from+delay/2)
	}
	return weight * num.Sub(g.At(to), g.At(from))
}
