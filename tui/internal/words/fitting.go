package words

import (
	"fmt"
	"math"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// fitting tells the steps of Procedures 4 and 5, and the repair.
func (v Voice) fitting(s procedures.Step) string {
	j := s.Job
	switch s.Kind {
	case procedures.Touch:
		return v.touch(j, s.Other, s.Value)
	case procedures.Floor:
		c := v.After.Completion[j]
		when, sum := v.drop(j, c, schedule.None)
		why := fmt.Sprintf("That leaves %s(%s) = %s, below 0 while job %s runs.", v.Sub("γ", j), when, v.Num(s.Value), v.Name(j))
		if math.IsInf(s.Value, 0) {
			why = "Line 4 gave no value."
		}
		return fmt.Sprintf("%s Line 6 takes over: %s.", why, sum)
	case procedures.Cap:
		when, sum := v.drop(j, v.After.End(), schedule.None)
		return fmt.Sprintf("Line 2 starts job %s as high as Q3 allows, reaching 0 at C_max = %s: %s.", v.Name(j), when, sum)
	case procedures.Gather:
		text := fmt.Sprintf("Job %s starts at %s, and from then on no curve may pass its level, %s = %s. ", v.Name(j), v.Time(s.Value), v.Lambda(j), v.now(j))
		if a := v.SetA(); a != "{}" {
			return text + "Those ahead of it that do must come down: A = " + a + "."
		}
		return text + "No job ahead of it does, so A is empty."
	case procedures.Join:
		return fmt.Sprintf("%s (i): %s = %s is down to %s, so job %s must fall with it from here. A = %s.",
			v.fallen(s.Value), v.Lambda(s.Other), v.now(s.Other), v.GammaAt(j, v.After.Turn(s.Other)), v.Name(j), v.SetA())
	case procedures.Leave:
		if s.Other == schedule.None {
			return fmt.Sprintf("Job %s fell only to stay under a job that has now stopped, so it leaves too, at %s = %s. A = %s.", v.Name(j), v.Lambda(j), v.now(j), v.SetA())
		}
		return fmt.Sprintf("%s (ii): %s is down to %s = %s, so job %s leaves, at %s = %s. A = %s.",
			v.fallen(s.Value), v.GammaAt(j, v.After.Turn(s.Other)), v.Lambda(s.Other), v.now(s.Other), v.Name(j), v.Lambda(j), v.now(j), v.SetA())
	}
	var moves []string
	total := 0
	for a := range v.Walk.Moved(v.Step) {
		total++
		if total <= 3 {
			was, now := v.Apart(v.Walk.Lambda(v.Step-1, a), v.Walk.Lambda(v.Step, a))
			moves = append(moves, fmt.Sprintf("%s = %s → %s", v.Lambda(a), was, now))
		}
	}
	if j := v.underFloor(); j != schedule.None {
		return fmt.Sprintf("No λ can hold Q1–Q3 for this schedule: the repair, which is not from the paper, has to leave %s too low to cover its job. %s.", v.Lambda(j), some(moves, total))
	}
	return "Procedures 5 and 2 have left Q1–Q3 broken. The repair, which is not from the paper, moves λ to where they hold: " + some(moves, total) + "."
}

// underFloor returns a job whose curve is below 0 before it completes, or schedule.None.
// The repair leaves one only if Q1–Q3 have no solution.
func (v Voice) underFloor() int {
	p := v.After
	for j := p.First; j < p.N; j++ {
		if v.gamma(j, p.Completion[j]) < 0 {
			return j
		}
	}
	return schedule.None
}

func (v Voice) fallen(by float64) string {
	if by == 0 {
		return "With no further fall, event"
	}
	return "A falls by " + v.Num(by) + ", to event"
}

func (v Voice) touch(j, next int, at float64) string {
	if math.IsNaN(at) {
		return fmt.Sprintf("%s falls more slowly than %s, so at no height does it stay below: line 4 has no answer.", v.Sub("γ", j), v.Sub("γ", next))
	}
	where := "at t = " + v.Time(at)
	if math.IsInf(at, 1) {
		where = "only in the limit, t → ∞"
	}
	own, above := v.Walk.Lambda(v.Step, j), v.Walk.Lambda(v.Step, next)
	text := fmt.Sprintf("From %s on, %s must stay under %s. Raised as far as that allows, it touches %s: %s = %s + least gap = %s.",
		v.Time(v.After.Completion[j]), v.Sub("γ", j), v.Sub("γ", next), where, v.Lambda(j), v.Lambda(next), v.Sum(above, Less(own, above), own))
	if v.Instance.G.Sampled {
		text += " For a formula, t stops at C_max."
	}
	return text
}
