package words

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// Listed returns the verdicts to show. The check of the schedule itself is left out if it holds.
func Listed(r *check.Report) []check.Verdict {
	return slices.DeleteFunc(slices.Clone(r.Verdicts), func(v check.Verdict) bool { return v.Check == check.Feasible && !v.Failed && !v.Undecided })
}

// flaw says why a schedule is not feasible.
func (v Voice) flaw(kind check.Flaw, w check.Witness) string {
	low, high := v.Apart(w.Low, w.High)
	if kind == check.Overfilled {
		return fmt.Sprintf("from %s on, the jobs get %s of work in a time of only %s", v.Time(w.Time), low, high)
	}
	job := "job " + v.Name(w.Job)
	later, earlier := v.Apart(v.Instance.Clock(w.Low), v.Instance.Clock(w.High))
	switch {
	case kind == check.EarlyStart:
		return fmt.Sprintf("%s runs at %s, before its release at %s", job, earlier, later)
	case kind == check.TooLittleWork:
		return fmt.Sprintf("%s gets only %s of work, but its size is %s", job, high, low)
	case kind == check.TooMuchWork:
		return fmt.Sprintf("%s gets %s of work, but its size is only %s", job, low, high)
	case kind == check.NegativeWork:
		return fmt.Sprintf("%s gets a negative amount of work, %s, at %s", job, high, v.Time(w.Time))
	case kind == check.Overlap:
		return fmt.Sprintf("%s starts at %s, but job %s has the machine until %s", job, earlier, v.Name(w.Other), later)
	case w.Time == w.High:
		return fmt.Sprintf("%s completes at %s, but its work ends at %s", job, later, earlier)
	}
	return fmt.Sprintf("%s completes at %s, but its work goes on until %s", job, earlier, later)
}

// sides has the words that go before the time of a witness.
var sides = map[check.Side]string{check.JustBefore: "just before ", check.JustAfter: "just after "}

// Witness states a failed check's inequality, with its numbers.
func (v Voice) Witness(verdict check.Verdict) string {
	w := verdict.Witness
	low, high, by := v.Excess(w.Low, w.High)
	t := v.Time(w.Time)
	gamma := func(j int) string {
		return v.Sub(v.Profile().Gamma, j) + "(" + sides[verdict.Side] + t + ")"
	}
	var text string
	switch id := verdict.Check; {
	case id == check.Feasible:
		return v.flaw(verdict.Flaw, w)
	case id == check.Q3:
		return fmt.Sprintf("curve %s goes on past the blocks, with %s = %s > 0", v.Name(w.Job), gamma(w.Job), low)
	case id == check.P3:
		return fmt.Sprintf("%s = %s > 0, though its busy period ends at %s", gamma(w.Job), low, t)
	case id == check.Nonnegative:
		return fmt.Sprintf("%s = %s < 0", v.Sub("λ", w.Job), high)
	case id == check.Gap:
		text = fmt.Sprintf("the fractional cost and the dual differ, %s ≠ %s", low, high)
	case id == check.Bound:
		text = fmt.Sprintf("integral = %s > β × augmented dual = %s", low, high)
	case id == check.Identity:
		text = fmt.Sprintf("(k+1) × Σ λ·p and the cost differ, %s ≠ %s", low, high)
	case id == check.Price:
		text = fmt.Sprintf("%s = %s > G/k = %s", v.GammaAt(w.Job, w.Time), low, high)
	case id == check.Capacity && w.Job == schedule.None:
		text = fmt.Sprintf("at %s the rates add up to %s > 1", t, low)
	case id == check.Capacity:
		text = fmt.Sprintf("job %s needs %s > %s at %s", v.Name(w.Job), low, high, t)
	case (id == check.Q1 || id == check.Q2) && w.Other == schedule.None:
		return fmt.Sprintf("curve %s sinks below its block, with %s = %s < 0", v.Name(w.Job), gamma(w.Job), high)
	case w.Other == schedule.None && v.Instance.G.Jumps && verdict.Side == 0:
		return fmt.Sprintf("job %s runs up to %s, but %s = %s < 0", v.Name(w.Job), t, gamma(w.Job), high)
	case w.Other == schedule.None:
		return fmt.Sprintf("job %s runs while %s = %s < 0", v.Name(w.Job), gamma(w.Job), high)
	case id == check.Q1 || id == check.Q2:
		text = fmt.Sprintf("curve %s sticks out of job %s's block, with %s = %s > %s = %s", v.Name(w.Other), v.Name(w.Job), gamma(w.Other), low, v.Lambda(w.Job), high)
	default:
		text = fmt.Sprintf("job %s runs, but %s = %s > %s = %s", v.Name(w.Job), gamma(w.Other), low, gamma(w.Job), high)
	}
	return text + ", by " + by
}

// Fails names a failed check, with its witness.
func (v Voice) Fails(verdict check.Verdict) string {
	return verdict.Name + " fails: " + v.Witness(verdict)
}

// Pair writes the fractional cost and the dual, so that they look the same only if they are.
func (v Voice) Pair(t check.Totals) (primal, dual string) {
	if t.GapClosed() {
		return v.Num(t.Fractional), v.Num(t.Fractional)
	}
	return v.Apart(t.Fractional, t.Dual)
}

// PairGap writes the difference of the two numbers that Pair writes.
func (v Voice) PairGap(t check.Totals) string {
	if t.GapClosed() {
		return "0"
	}
	extra := v.toTell(t.Fractional, t.Dual)
	return v.Num(math.Abs(num.Sub(v.print(t.Fractional, extra).value, v.print(t.Dual, extra).value)))
}

// Resource names resource i's price.
func Resource(i int) string { return Subscript("γ", strconv.Itoa(i+1)) }

// Outcome writes a policy's cost, mean flow, mean wait and ratio.
func (v Voice) Outcome(o model.Outcome) []string {
	return []string{v.Num(o.Cost), v.Num(o.MeanFlow), v.Num(o.MeanWait), Number(o.Ratio)}
}

// RatioBase says what a comparison's ratios are taken against.
func (v Voice) RatioBase(c *model.Comparison) string {
	return fmt.Sprintf("Each ratio is a cost divided by the %s, %s.", c.BaseName, v.Num(c.Base))
}

// Compared is RatioBase, with what the comparison left out.
func (v Voice) Compared(c *model.Comparison) string {
	text := v.RatioBase(c)
	if c.Optimum == nil {
		why := c.NoOptimum
		text += " (" + Clean(strings.ToUpper(why[:1])+why[1:]) + ".)"
	}
	var skipped []string
	why := ""
	for _, o := range c.Outcomes {
		if o.Skipped != "" {
			skipped = append(skipped, o.Name)
			why = o.Skipped
		}
	}
	if skipped != nil {
		text += " Left out: " + strings.Join(skipped, ", ") + " (" + why + ")."
	}
	return text
}

// Found says how a hunt ended.
func Found(f model.Find) string {
	if f.Failure == nil {
		return fmt.Sprintf("no counterexample to %s in %s", f.Method, Count(f.Tried, "instance"))
	}
	return fmt.Sprintf("%s fails on %s (found after %s, then made smaller)", f.Failure.Name, Count(len(f.Scenario.Jobs), "job"), Count(f.Tried, "instance"))
}

// AgainstOptimum sets the algorithm's cost against the optimum's. The ratio β is proven only where the checks hold.
func (v Voice) AgainstOptimum(r *check.Report, o *model.Optimum) string {
	ratio := func(base float64) string {
		if r.Integral == base {
			return "1"
		}
		return Number(r.Integral / base)
	}
	proof := "proven ≤ " + v.Num(r.Beta)
	switch {
	case r.Proof.Obstacle == check.FailedCheck:
		proof = "with " + r.Proof.Check.String() + " failing, this dual proves nothing"
	case r.Failure() != nil:
		proof = "with " + r.Failure().Name + " failing, " + v.Profile().Unproven
	case slices.ContainsFunc(r.Verdicts, func(v check.Verdict) bool { return v.Undecided }):
		proof = "≤ " + v.Num(r.Beta) + " if the undecided checks hold"
	case slices.ContainsFunc(r.Verdicts, func(v check.Verdict) bool { return v.Sampled }):
		proof = "≤ " + v.Num(r.Beta) + " by sampled checks"
	}
	return fmt.Sprintf("optimum %s (ratio %s) · at speed 1/(1+ε) %s (ratio %s, %s)", v.Num(o.Cost), ratio(o.Cost), v.Num(o.SlowCost), ratio(o.SlowCost), proof)
}

// DualCaveat says what the dual bounds, where that is not the optimum on the same machine. Otherwise it is empty.
func (v Voice) DualCaveat(t check.Totals) string {
	if t.Alpha <= 1 {
		return ""
	}
	return "This dual is for a machine " + v.Num(t.Alpha) + "× slower, so it may be above the fractional cost."
}

// Asks says what a check asks, with what is particular to the method.
func (v Voice) Asks(id check.ID) string {
	if id == check.Gap && v.Profile().Resources {
		return "fractional cost ≤ dual, which is for a slower machine"
	}
	return id.Asks()
}

// Rough is the warning for a schedule of shared rates that could not be followed exactly.
const Rough = "the cost's slope changes too often to follow, so the rates are averages and the numbers are approximate"
