package words

import (
	"fmt"
	"math"
	"strings"

	"dualstep/model/certify"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// Claim names a claim's three properties.
func Claim(c procedures.Claim) string {
	if c == procedures.Fitting {
		return "Q1–Q3"
	}
	return "P1–P3"
}

// Existence says in a sentence whether a λ exists, and what follows.
func Existence(a *certify.Answer) string {
	switch {
	case a.Exchange != nil:
		return "No λ meets P1–P3: this schedule is not optimal for the fractional cost."
	case a.Chain != nil:
		return "No λ meets " + Claim(a.Claim) + " on this schedule: these inequalities contradict each other."
	}
	return "Some λ meets " + Claim(a.Claim) + ": for example all the least values, or all the greatest."
}

// outside returns by how much job j's λ is over its range, or as a negative number under it.
func (v Voice) outside(a *certify.Answer, j int) float64 {
	height := v.Height(j)
	miss := height - min(max(height, a.Least[j]), a.Greatest[j])
	if !v.HasLambda(j) || math.Abs(miss) <= 1e-11*math.Abs(height) { // the most that the checker lets pass
		return 0
	}
	return miss
}

// Stray says how far job j's λ is from its range, and is empty if it is inside.
func (v Voice) Stray(a *certify.Answer, j int) string {
	switch miss := v.outside(a, j); {
	case miss > 0:
		return v.Num(miss) + " too high"
	case miss < 0:
		return v.Num(-miss) + " too low"
	}
	return ""
}

// Furthest returns the job whose λ is furthest from its range, or schedule.None.
func (v Voice) Furthest(a *certify.Answer) int {
	worst := schedule.None
	most := 0.0
	for j := range a.Least {
		if miss := math.Abs(v.outside(a, j)); miss > most {
			worst, most = j, miss
		}
	}
	return worst
}

// Blame says whether a failure is the fault of λ or of the schedule.
func (v Voice) Blame(a *certify.Answer) string {
	switch {
	case a.Exchange != nil:
		return "no λ can meet P1–P3: this schedule is not optimal for the fractional cost"
	case a.Chain != nil:
		return "no λ can meet " + Claim(a.Claim) + " on this schedule"
	}
	if j := v.Furthest(a); j != schedule.None {
		return fmt.Sprintf("%s is %s; another λ would pass the checks", v.Lambda(j), v.Stray(a, j))
	}
	return "each λ is in its range, but together they fail; another λ would pass the checks"
}

// Range writes the two ends of job j's range.
func (v Voice) Range(a *certify.Answer, j int) (least, greatest string) {
	return v.Apart(a.Least[j], a.Greatest[j])
}

// Reason is a line of the proof that no λ exists.
type Reason struct {
	Job       int
	Step, Why string
}

// Refutation returns the moves of an exchange or the inequalities of a chain, and what they add up to.
func (v Voice) Refutation(a *certify.Answer) (reasons []Reason, sum string) {
	if a.Exchange != nil {
		return v.exchange(a.Exchange)
	}
	return v.chain(a.Chain, a.Claim)
}

func (v Voice) exchange(e *certify.Exchange) (reasons []Reason, sum string) {
	var gains []float64
	for _, m := range e.Moves {
		gains = append(gains, Less(v.Instance.Paid(m.Job, m.From), v.Instance.Paid(m.Job, m.To)))
	}
	terms, saving := v.Terms(e.Saving, gains...)
	for i, m := range e.Moves {
		was, now := v.Apart(v.Instance.Paid(m.Job, m.From), v.Instance.Paid(m.Job, m.To))
		step := fmt.Sprintf("job %s moves some work from %s to %s", v.Name(m.Job), v.timeFor(m.Job, m.From), v.timeFor(m.Job, m.To))
		change := terms[i] + " less"
		if loss, negative := strings.CutPrefix(terms[i], "−"); negative {
			change = loss + " more"
		}
		reasons = append(reasons, Reason{m.Job, step, fmt.Sprintf("unit cost %s → %s: %s", was, now, change)})
	}
	return reasons, "The fractional cost falls by " + saving + " for each unit of work moved."
}

func (v Voice) chain(c *certify.Chain, claim procedures.Claim) (reasons []Reason, sum string) {
	values := []float64{c.Cap.Value}
	for _, step := range c.Steps {
		values = append(values, step.Value)
	}
	terms, _ := v.Terms(c.Most(), values...)
	floor, most, by := v.Excess(c.Floor.Value, c.Most())
	first := c.Floor.Job
	reasons = []Reason{{first, v.Lambda(first) + " ≥ " + floor, fmt.Sprintf("job %s runs until %s, so %s ≥ 0 there", v.Name(first), v.Time(c.Floor.Time), v.Sub("γ", first))}}
	for i, step := range c.Steps {
		ceiling := v.Lambda(step.Runner)
		if claim == procedures.Dominance {
			ceiling = v.Sub("γ", step.Runner)
		}
		why := fmt.Sprintf("job %s runs at %s, so %s ≤ %s there", v.Name(step.Runner), v.timeFor(step.Job, step.Time), v.Sub("γ", step.Job), ceiling)
		reasons = append(reasons, Reason{step.Job, v.Lambda(step.Job) + " ≤ " + v.Lambda(step.Runner) + plus(terms[i+1]), why})
	}
	last := c.Cap.Job
	reasons = append(reasons, Reason{last, v.Lambda(last) + " ≤ " + terms[0], fmt.Sprintf("its busy period ends at %s, so %s ≤ 0 there", v.Time(c.Cap.Time), v.Sub("γ", last))})
	return reasons, fmt.Sprintf("So %s ≤ %s ≤ %s, which fails by %s.", floor, v.Lambda(first), most, by)
}
