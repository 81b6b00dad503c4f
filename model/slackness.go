package model

import (
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

const (
	// slackRounding is the share of λ that the checker lets pass at most. A slack within it is 0.
	slackRounding = 1e-11
	// InfiniteSlope is the least G that stands for the infinite slope with which a cost may start.
	InfiniteSlope = 1e100
)

// Slackness holds the dual constraints of some jobs at one time. Complementary slackness asks
// that a job runs only while its constraint is tight, and that an idle machine has no price.
type Slackness struct {
	Gamma         float64 // γ(t), or 0 for job-costs, which has no envelope
	IdleButPriced bool
	Constraints   []Constraint
}

// Constraint is Lambda − Price ≤ Cost, for one job at one time.
type Constraint struct {
	Lambda, Price, Cost float64
	Slack               float64 // Cost + Price − Lambda
	Rate                float64 // x_j(t)
	OnTop               bool    // no curve is above the job's
	Broken              bool    // it is not met, or the job runs with slack that the method does not allow
}

// Slackness returns the constraints at time t of the jobs from first up to last, which must be released by then.
// r is the frame's Report.
func (f *Frame) Slackness(r *check.Report, t float64, first, last int) Slackness {
	in, after := f.Instance, f.justAfter(t)
	gamma, gammaAfter := f.envelopeAt(r, t), f.envelopeAt(r, after)
	onTop := func(j int, t, gamma float64) bool {
		return gamma-f.Gamma(j, t) <= slackRounding*max(f.Height(j), gamma)
	}
	served, _ := f.Plan().RatesAt(t)
	s := Slackness{Gamma: gamma, IdleButPriced: gamma > 0 && gammaAfter > 0 && len(served) == 0}
	for j := first; j < last; j++ {
		c := Constraint{Lambda: f.Height(j) * in.Scale(j), Price: f.price(j, t, gamma), Cost: in.Paid(j, t) * in.Scale(j),
			Rate: f.rate(j, t), OnTop: onTop(j, t, gamma)}
		c.Slack = c.Cost + c.Price - c.Lambda
		if num.Finite(c.Slack) && math.Abs(c.Slack) <= slackRounding*max(c.Lambda, c.Price) {
			c.Slack = 0
		}
		mustBeOnTop := f.Method.Claim == procedures.Dominance && c.Rate != 0 && c.Slack != 0
		c.Broken = c.Slack < 0 || mustBeOnTop && !c.OnTop && !onTop(j, after, gammaAfter)
		s.Constraints = append(s.Constraints, c)
	}
	return s
}

// Ceiling returns G(t)/k, under which job-costs holds the curves of a plan. It is 0 where the price is the envelope.
func (s *Setup) Ceiling(p *schedule.Plan, t float64) float64 {
	if s.Method.Claim != procedures.Lagrange {
		return 0
	}
	_, _, total := procedures.Shares(p, s.Eps, t)
	return total / schedule.Exponent(s.Eps)
}

// SpeedFactor returns packing's α for the jobs so far, without waiting for a report.
func (f *Frame) SpeedFactor() float64 {
	alpha := 1.0
	for _, job := range f.Scenario.Jobs[:f.Arrival] {
		alpha = max(alpha, slices.Max(job.Demands)/slices.Min(job.Demands))
	}
	return alpha
}

// price returns what a unit of job j's work pays for the machine at time t, where the envelope is gamma.
func (f *Frame) price(j int, t, gamma float64) float64 {
	p := f.Plan()
	switch ceiling := f.Ceiling(p, t); {
	case ceiling > InfiniteSlope/schedule.Exponent(f.Eps):
		return math.Inf(1)
	case ceiling != 0:
		return ceiling
	case p.Objective == schedule.Packing:
		resource := 0
		if runs := p.Running(t); runs != schedule.None {
			resource = p.Tight(runs)
		}
		return p.Jobs[j].Demands[resource] * gamma
	}
	return gamma
}

func (f *Frame) rate(j int, t float64) float64 {
	p := f.Plan()
	jobs, rates := p.RatesAt(t)
	i := slices.Index(jobs, int32(j))
	if i < 0 {
		return 0
	}
	return rates[i] * (p.Jobs[j].Size / p.Length[j])
}

// envelopeAt returns γ(t): the highest of 0 and the released jobs' curves, each read at t itself.
// The checker's pieces find it fast, but they leave out the instant of a jump, and the tail of a curve that never reaches 0.
func (f *Frame) envelopeAt(r *check.Report, t float64) (highest float64) {
	p := f.Plan()
	if f.Method.Claim == procedures.Lagrange {
		return 0
	}
	if !p.G.Jumps && num.Finite(r.Dual) {
		for _, piece := range check.Within(r.Envelope, t, math.Nextafter(t, math.Inf(1))) {
			highest = max(highest, f.Gamma(piece.Job, t))
		}
		return highest
	}
	for j := 0; j < p.N && p.Release[j] <= t; j++ {
		if f.Height(j) > highest && !num.Same(f.Height(j), p.Paid(j, t)) {
			highest = max(highest, f.Gamma(j, t))
		}
	}
	return highest
}

// justAfter returns a time that is past any jump of the cost at t, by the margin that the checker uses.
func (f *Frame) justAfter(t float64) float64 {
	if !f.Instance.G.Jumps {
		return t
	}
	reading := max(t, f.Instance.Age(0, t))
	return math.Nextafter(t+0x1p-44*reading, math.Inf(1))
}

// Margin returns by how much the check that covers time t holds there; it is negative where that check fails.
// The running job's curve, or under Q its λ, is held against the highest other curve of some jobs, and its curve against 0.
// For job-costs, G(t)/k is held against the highest curve. The jobs may include schedule.None.
// It is NaN if only the bound is checked, since no check then covers a time.
func (f *Frame) Margin(t float64, jobs []int) float64 {
	p := f.Plan()
	runs := p.Running(t)
	others := 0.0
	for _, j := range jobs {
		if j != schedule.None && j != runs && j < p.N && p.Release[j] <= t {
			others = max(others, f.Gamma(j, t))
		}
	}
	switch {
	case f.Method.Claim == procedures.BoundOnly:
		return math.NaN()
	case f.Method.Claim == procedures.Lagrange:
		return f.Ceiling(p, t) - others
	case runs == schedule.None:
		return -others
	case f.Method.Claim == procedures.Fitting:
		return min(f.Height(runs)-others, f.Gamma(runs, t))
	}
	return f.Gamma(runs, t) - others
}
