package words

import (
	"fmt"
	"math"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// NotFromThePaper marks the name of a method that has no theorem.
const NotFromThePaper = " (not from the paper)"

// IsMarginal reports whether each job is charged what its arrival adds to the cost.
func (v Voice) IsMarginal() bool { return v.Method.Claim == procedures.BoundOnly && v.Rule == nil }

// delay tells how the arrival of z moves job j's completion, and what that adds to its cost.
func (v Voice) delay(j int, added float64) string {
	z, in := v.Name(v.Arrival-1), v.Instance
	was, now := v.Before.Completion[j], v.After.Completion[j]
	from, to, by := v.shift(was, now)
	text := fmt.Sprintf("Job %s delays job %s by %s, so that it completes at %s instead of %s.", z, v.Name(j), by, to, from)
	if now < was {
		text = fmt.Sprintf("Job %s brings job %s forward by %s, so that it completes at %s instead of %s.", z, v.Name(j), by, to, from)
	}
	oldCost, newCost := in.Bill(j, was), in.Bill(j, now)
	change := v.print(math.Abs(added), 0)
	costs := v.worked(change, func(x []float64) float64 { return math.Abs(x[1] - x[0]) }, oldCost, newCost)
	switch {
	case added > 0:
		return fmt.Sprintf("%s Job %s's cost rises from %s to %s, which adds %s.", text, v.Name(j), costs[0], costs[1], change.text)
	case added < 0:
		return fmt.Sprintf("%s Job %s's cost falls from %s to %s, which saves %s.", text, v.Name(j), costs[0], costs[1], change.text)
	}
	return fmt.Sprintf("%s Job %s's cost stays at %s, so this adds nothing.", text, v.Name(j), v.Num(newCost))
}

// shift writes two times and the distance between them, with enough digits for the times to give that distance.
func (v Voice) shift(was, now float64) (from, to, by string) {
	distance := v.print(math.Abs(now-was), 0)
	for extra := v.timeDigits(now); ; extra++ {
		first, second := v.clock(was, extra), v.clock(now, extra)
		if extra >= mostExtra || distance.gives(math.Abs(second.value-first.value)) {
			return first.text, second.text, distance.text
		}
	}
}

// addedCost splits the cost that z adds into its own, and the change in the other jobs' costs.
func (v Voice) addedCost(whole float64) (own, others float64) {
	own, _ = v.AddedTo(v.Arrival - 1)
	return own, Less(whole, own)
}

// marginal tells how the whole cost that z adds becomes its λ.
func (v Voice) marginal(z int, whole float64) string {
	own, others := v.addedCost(whole)
	result := v.print(v.Walk.Lambda(v.Step, z), 0)
	texts := v.worked(result, func(x []float64) float64 { return (x[0] + x[1]) / x[2] }, own, others, v.Scenario.Jobs[z].Size)
	sum := "(" + texts[0] + plus(texts[1]) + ")"
	if others == 0 {
		sum = texts[0]
	}
	return fmt.Sprintf("%s It is charged the total, divided by its size: %s = %s / %s = %s.",
		v.costOfArrival(z, texts[0], texts[1], others == 0), v.Lambda(z), sum, texts[2], result.text)
}

func (v Voice) costOfArrival(z int, own, others string, alone bool) string {
	if alone {
		return fmt.Sprintf("Job %s itself costs %s, and adds nothing to the cost of other jobs.", v.Name(z), own)
	}
	return fmt.Sprintf("Job %s itself costs %s, and adds %s to the cost of other jobs.", v.Name(z), own, others)
}

// askDelay asks what the move of job j's completion costs.
func (v Voice) askDelay(j int) string {
	from, to, _ := v.shift(v.Before.Completion[j], v.After.Completion[j])
	return fmt.Sprintf("Job %s has weight %s and was released at %s. With job %s, it completes at %s instead of %s. How much does that add to its cost?",
		v.Name(j), v.Num(v.Scenario.Jobs[j].Weight), v.Time(v.Instance.Release[j]), v.Name(v.Arrival-1), to, from)
}

// askMarginal asks for z's λ, and gives the costs that it is made of.
func (v Voice) askMarginal(z int, whole float64) string {
	own, others := v.addedCost(whole)
	return fmt.Sprintf("%s Its size is %s. What is %s?", v.costOfArrival(z, v.Num(own), v.Num(others), others == 0), v.Num(v.Scenario.Jobs[z].Size), v.Lambda(z))
}

// joinEnvelope tells how z's curve stands to the earlier ones where it starts.
func (v Voice) joinEnvelope(z int) string {
	now, shape := v.After.Now, v.Shape()
	text := fmt.Sprintf("Job %s's %s joins the envelope γ, which is the highest %[2]s at each time. ", v.Name(z), shape)
	height, top := v.gamma(z, now), v.HighestEarlier()
	if top == schedule.None {
		return text + fmt.Sprintf("It starts at %s, where no earlier %s is above 0. The dual subtracts the area under γ.", v.Num(height), shape)
	}
	other := v.gamma(top, now)
	own, theirs := v.Apart(height, other)
	place := "level with"
	switch gap := Less(height, other); {
	case gap > 0:
		place = "above"
	case gap < 0:
		place = "under"
	}
	return text + fmt.Sprintf("It starts at %s, %s %s = %s. The dual subtracts the area under γ.", own, place, v.GammaAt(top, now), theirs)
}

// boundSummary sums up an arrival under a λ that is only meant to prove the bound.
// moves is the sentence that says which earlier λ have changed.
func (v Voice) boundSummary(moves string, before, after check.Totals) string {
	text := moves
	if v.IsMarginal() { // it moves no earlier λ
		text = "The cost " + v.grew(Less(after.Integral, before.Integral)) + "."
	}
	p := after.Proof
	if p.Obstacle == check.NoObstacle && !p.MeetsBound {
		return text + " The check bound fails: on these jobs, " + v.provenRatio(p) + "."
	}
	return text + " " + v.Proves(after.Proof)
}

// SummaryExplains reports whether the sentence is a summary that already gives the speed that the dual needs, and says if bound fails.
func (v Voice) SummaryExplains(r *check.Report) bool {
	return v.Summing && v.Profile().SpeedNeeded && r.Proof.Obstacle == check.NoObstacle
}

// boundStatement says what such a λ proves. It is about these jobs alone.
func (v Voice) boundStatement(r *check.Report) string {
	if r.Proof.Obstacle == check.FailedCheck {
		return "This λ is not from the paper, and no theorem covers it. " + v.Proves(r.Proof)
	}
	return fmt.Sprintf("This λ is not from the paper, and no theorem covers it. If the chain below holds, these jobs cost at most "+
		"β = %s times their optimum on a machine that is %s times slower. That proves nothing about other jobs.",
		v.Num(r.Beta), v.Num(v.Objectives(r.Totals).Slower))
}
