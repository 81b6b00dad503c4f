package certify

import (
	"context"
	"fmt"
	"math"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// verify checks an answer against the plan alone, with nothing from the graph.
func verify(ctx context.Context, q Question, a *Answer) error {
	switch {
	case a.Exchange != nil && !a.Exchange.holds(q.Plan):
		return undecided(q.Plan, "the exchange that was found does not lower the cost")
	case a.Chain != nil && !a.Chain.holds(q.Plan, q.Claim):
		return undecided(q.Plan, "the chain that was found does not hold")
	}
	for _, lambda := range [][]float64{a.Least, a.Greatest, a.Nearest} {
		if lambda == nil {
			continue
		}
		r, err := check.RunContext(ctx, check.Input{Plan: q.Plan, Lambda: lambda, Eps: 1, Relaxed: q.Claim == procedures.Fitting})
		if err != nil {
			return err
		}
		for _, v := range r.Verdicts[:3] {
			if v.Failed {
				return undecided(q.Plan, fmt.Sprintf("the λ that was found misses %s by %.2g", v.Name, v.Witness.Margin()))
			}
			if v.Undecided {
				return undecided(q.Plan, fmt.Sprintf("a miss of %s by %.2g could be hidden", v.Name, v.Doubt))
			}
		}
	}
	return nil
}

func undecided(plan *schedule.Plan, what string) error {
	cause := "rounding"
	if plan.G.Sampled {
		cause = "the sampling of the formula"
	}
	return fmt.Errorf("%s leaves it undecided whether a λ exists: %s", cause, what)
}

// holds adds the saving up again. It then carries the exchange out on ever thinner slivers,
// until the cost falls by at least half of that.
func (e *Exchange) holds(plan *schedule.Plan) bool {
	saving := 0.0
	for i, m := range e.Moves {
		next := e.Moves[(i+1)%len(e.Moves)]
		if m.To != next.From {
			return false
		}
		saving += plan.Paid(next.Job, m.To) - plan.Paid(m.Job, m.To)
	}
	if !(saving > 0 && num.Same(saving, e.Saving)) {
		return false
	}
	for width := plan.End(); width > 0x1p-50*plan.End(); width /= 2 {
		change := 0.0
		for i, m := range e.Moves {
			change += handOver(plan, e.Moves[(i+1)%len(e.Moves)].Job, m.Job, m.To, width)
		}
		if change <= -saving*width/2 {
			return true
		}
	}
	return false
}

// handOver is what it adds to the fractional cost if one job gives another a sliver of its time, just before t or just after.
// It is +Inf if neither is the giver's to give, or the taker's to use.
func handOver(plan *schedule.Plan, giver, taker int, t, width float64) float64 {
	least := math.Inf(1)
	for _, from := range []float64{t - width, t} {
		to := max(t, from+width)
		i := plan.RunAfter(from)
		if i == len(plan.Runs) || from < plan.Release[taker] {
			continue
		}
		if run := plan.Runs[i]; run.Job != giver || from < run.Start || to > run.End {
			continue
		}
		cost := func(j int) float64 {
			young, old := plan.Age(j, from), plan.Age(j, to)
			return plan.Slope[j] * plan.G.Area(young, old) * width / (old - young) // rounding changes the width
		}
		least = min(least, cost(taker)-cost(giver))
	}
	return least
}

// holds checks that each inequality is one that the claim demands, and that together they cannot be met.
func (c *Chain) holds(plan *schedule.Plan, claim procedures.Claim) bool {
	job := c.Floor.Job
	for _, step := range c.Steps {
		if step.Job != job || !step.holds(plan, claim) {
			return false
		}
		job = step.Runner
	}
	last := c.Cap.Job
	for plan.Successor[last] != schedule.None {
		last = int(plan.Successor[last])
	}
	floored := c.Floor.onCurve(plan) && c.Floor.Time <= plan.Completion[c.Floor.Job]
	capped := c.Cap.onCurve(plan) && c.Cap.Job == job && c.Cap.Time >= plan.Completion[last]
	return floored && capped && c.Floor.Value > c.Most()
}

// onCurve reports whether the value is how far the job's curve has fallen at that time.
func (b Bound) onCurve(plan *schedule.Plan) bool { return b.Value == plan.Paid(b.Job, b.Time) }

// holds checks that the job is released and the runner runs at that time, and that the value is the claim's.
func (s Step) holds(plan *schedule.Plan, claim procedures.Claim) bool {
	if s.Time < plan.Release[s.Job] || plan.Running(s.Time) != s.Runner {
		return false
	}
	room := float64(plan.Paid(s.Job, s.Time)) // a conversion rounds, so that no processor fuses this with the subtraction
	if claim == procedures.Dominance {
		room -= float64(plan.Paid(s.Runner, s.Time))
	}
	return s.Value == room
}
