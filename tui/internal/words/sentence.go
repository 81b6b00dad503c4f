package words

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/profile"
)

// Sentence says what the frame's step did, with its numbers.
func (v Voice) Sentence() string {
	switch {
	case v.Len() == 0:
		return "There are no jobs yet."
	case v.Arrival == 0:
		return fmt.Sprintf("Nothing has arrived yet. Job %s comes first, at time %s.", v.Name(0), v.Time(0))
	}
	s := v.Current()
	switch s.Kind {
	case procedures.Release:
		return v.release(s.Job)
	case procedures.Reorder:
		return v.reorder(s.Job, s.Other)
	case procedures.Anchor:
		when, sum := v.drop(s.Job, v.After.Completion[s.Job], schedule.None)
		return fmt.Sprintf("Job %s completes last, at %s, so its %s must reach 0 there: %s.", v.Name(s.Job), when, v.Shape(), sum)
	case procedures.Meet:
		c := v.After.Completion[s.Job]
		handing := "Job %s hands over to job %s at %s"
		if v.After.Running(c) != s.Other { // a job that arrives just then goes ahead of it
			handing = "Job %s completes with job %s first in the queue, at %s"
		}
		when, sum := v.drop(s.Job, c, s.Other)
		return fmt.Sprintf(handing+", so their %ss must meet there: %s.", v.Name(s.Job), v.Name(s.Other), when, v.Shape(), sum)
	case procedures.Sets:
		return v.sets()
	case procedures.File:
		return fmt.Sprintf("When job %s completed, at %s, job %s was first in the queue. So job %s joins the same set, %s.",
			v.Name(s.Job), v.Time(v.After.Completion[s.Job]), v.Name(s.Other), v.Name(s.Job), v.Sub("S", v.Walk.SetOf(v.Step, s.Job)))
	case procedures.Lift:
		return v.lift(s.Job, s.Value)
	case procedures.Delay:
		return v.delay(s.Job, s.Value)
	case procedures.Marginal:
		return v.marginal(s.Job, s.Value)
	case procedures.Envelope:
		return v.joinEnvelope(s.Job)
	case procedures.Script:
		return v.script(s)
	case procedures.Convert, procedures.Price, procedures.Share, procedures.Finish, procedures.Charge:
		return v.pricing(s)
	}
	return v.fitting(s)
}

// now writes the method's own height of job j after this step.
func (v Voice) now(j int) string { return v.Num(v.Walk.Lambda(v.Step, j)) }

func (v Voice) gamma(j int, t float64) float64 {
	return Less(v.Walk.Lambda(v.Step, j), v.Instance.Paid(j, t))
}

// drop works out job j's λ as how far its curve falls by time t, plus the height of job b's curve there. b may be schedule.None.
// The sum gives the symbols, then the numbers, then the result. when is t as the sum writes it.
func (v Voice) drop(j int, t float64, b int) (when, sum string) {
	in := v.Instance
	result := v.print(v.Walk.Lambda(v.Step, j), 0)
	height := 0.0
	if b != schedule.None {
		height = v.gamma(b, t)
	}
	numbers := v.operands(result, func(x []float64) float64 { return x[0] + x[1]*x[2] }, height, in.Slope[j], in.Cost(j).At(in.Age(j, t)))
	under, slope, cost := numbers[0], numbers[1], numbers[2]
	when, age := v.ageAt(j, t, func(t, age float64) bool {
		return cost.gives(in.Cost(j).At(age)) && (height == 0 || under.gives(v.gamma(b, t)))
	})
	symbols := v.delta(j) + "·g(" + age + ")"
	if in.G.Unit {
		symbols = v.delta(j) + "·(" + age + ")"
	}
	working := slope.text + " × " + cost.text
	if b != schedule.None {
		symbols = v.Sub(v.Profile().Gamma, b) + "(" + when + ") + " + symbols
		working = under.text + " + " + working
	}
	return when, v.Lambda(j) + " = " + symbols + " = " + working + " = " + result.text
}

// ageAt writes time t, and the argument of job j's cost then. It adds digits until their values as written are enough.
func (v Voice) ageAt(j int, t float64, enough func(t, age float64) bool) (when, age string) {
	in, fromRelease := v.Instance, v.Profile().FromRelease
	extra := v.timeDigits(t)
	if fromRelease {
		extra = max(extra, v.timeDigits(in.Release[j]))
	}
	for ; ; extra++ {
		to := v.clock(t, extra)
		value := in.Age(j, to.value)
		age = to.text
		if fromRelease {
			from := v.clock(in.Release[j], extra)
			value = num.Sub(to.value, from.value)
			age += " − " + from.text
		}
		if extra >= mostExtra || enough(to.value, value) {
			return to.text, age
		}
	}
}

func (v Voice) release(z int) string {
	in, job := v.Instance, v.Scenario.Jobs[z]
	text := fmt.Sprintf("Job %s arrives at τ = %s with size %s and weight %s", v.Name(z), v.Time(in.Release[z]), v.Num(job.Size), v.Num(job.Weight))
	switch {
	case v.Profile().Resources:
		b := job.Demands[in.Tight(z)]
		text += fmt.Sprintf(". Its least demand is b = %s and its greatest is B = %s, so its rate is 1/B = %s and its slope is %s = δ/b = %s.",
			v.Num(in.Scale(z)), v.Num(b), v.Num(1/b), v.delta(z), v.Num(in.Slope[z]))
	case slices.Contains(v.Profile().Columns, profile.Formula):
		text += fmt.Sprintf(". Its cost function is %s(x) = %s.", v.Sub("g", z), Clean(in.Cost(z).Formula))
	default:
		text += fmt.Sprintf(", so its density is %s = %s.", v.delta(z), v.Num(in.Slope[z]))
	}
	if z > 0 && v.After.First == z {
		text += " All earlier jobs are complete, so their λ is final."
	}
	return text
}

func (v Voice) reorder(z, ahead int) string {
	p := v.After
	queue, place, c := p.Queue(), p.Place(z)-p.Done, v.Time(p.Completion[z])
	if len(queue) == 1 {
		return fmt.Sprintf("Job %s is the only pending job. It runs at once and is planned to complete at %s.", v.Name(z), c)
	}
	if !p.Policy.HasQueue() {
		return v.replan(z)
	}
	text := fmt.Sprintf("%s puts job %s ", p.Policy.Name, v.Name(z))
	if ahead == schedule.None {
		text += fmt.Sprintf("first in the queue, ahead of job %s%s.", v.Name(int(queue[1])), v.priority(z, int(queue[1])))
	} else {
		text += fmt.Sprintf("in %s place in the queue, behind job %s%s.", ordinal(place+1), v.Name(ahead), v.priority(z, ahead))
	}
	text += " It is planned to complete at " + c
	if behind := queue[place+1:]; len(behind) > 0 {
		text += fmt.Sprintf(", and delays %s by %s", v.jobs(behind), v.Num(p.Length[z]))
	}
	return text + "."
}

// jobs names one or two jobs, and counts more.
func (v Voice) jobs(list []int32) string {
	switch len(list) {
	case 1:
		return "job " + v.Name(int(list[0]))
	case 2:
		return "jobs " + v.Name(int(list[0])) + " and " + v.Name(int(list[1]))
	}
	return Count(len(list), "job")
}

func (v Voice) sets() string {
	queue := v.After.Queue()
	var names []string
	for _, j := range queue[:min(len(queue), 5)] {
		names = append(names, v.Sub("S", int(j)))
	}
	text := "Each pending job starts a set of jobs whose λ will move together: " + some(names, len(queue)) + ". "
	if len(v.After.Completed()) > 0 {
		return text + "Next, each completed job of this busy period joins a set."
	}
	return text + "No job of this busy period has completed, so no other λ moves."
}

func (v Voice) lift(j int, delta float64) string {
	if num.Same(v.Walk.Lambda(v.Step, j), v.Before.Lambda[j]) {
		return fmt.Sprintf("%s is still %s, so %s = 0 and the rest of %s does not move.", v.Lambda(j), v.now(j), v.Sub("Δ", j), v.Sub("S", j))
	}
	var sums []string
	total := 0
	for a := range v.Walk.Moved(v.Step) {
		total++
		if total <= 2 {
			sums = append(sums, v.Lambda(a)+" = "+v.Sum(v.Walk.Lambda(v.Step-1, a), delta, v.Walk.Lambda(v.Step, a)))
		}
	}
	moved, follows := "rose", "rises"
	if delta < 0 {
		moved, follows = "changed", "falls"
	}
	now, was, by := v.Excess(v.Walk.Lambda(v.Step, j), v.Before.Lambda[j])
	return fmt.Sprintf("%s %s by %s = %s − %s = %s, so the rest of %s %s by the same amount: %s.",
		v.Lambda(j), moved, v.Sub("Δ", j), now, was, by, v.Sub("S", j), follows, some(sums, total))
}

func (v Voice) script(s procedures.Step) string {
	reason := Prose(s.Reason[:min(len(s.Reason), 400)])
	if s.Job == schedule.None {
		return "The rule prints: " + reason
	}
	now, was := v.Walk.Lambda(v.Step, s.Job), v.Walk.Lambda(v.Step-1, s.Job)
	text := fmt.Sprintf("The rule sets %s = %s", v.Lambda(s.Job), v.Num(now))
	if change := Less(now, was); change != 0 && s.Job < v.Arrival-1 && !math.IsInf(change, 0) {
		terms, total := v.Terms(now, was, change)
		text = fmt.Sprintf("The rule sets %s = %s%s = %s", v.Lambda(s.Job), terms[0], plus(terms[1]), total)
	}
	if reason != "" {
		text += ": " + strings.TrimSuffix(reason, ".")
	}
	return text + "."
}
