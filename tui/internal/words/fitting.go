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
		if math.IsInf(s.Value, 0) {
			return fmt.Sprintf("Instead, job %s's curve is set to reach 0 when the job completes, at %s: %s.", v.Name(j), when, sum)
		}
		return fmt.Sprintf("That leaves %s(%s) = %s, but a curve must not be below 0 while its job runs. So it is raised to reach 0 there: %s.",
			v.Sub("γ", j), when, v.Num(s.Value), sum)
	case procedures.Cap:
		when, sum := v.drop(j, v.After.End(), schedule.None)
		return fmt.Sprintf("Job %s's curve starts as high as Q3 allows, so it reaches 0 when its busy period ends, at %s: %s.", v.Name(j), when, sum)
	case procedures.Gather:
		text := fmt.Sprintf("Job %s runs from time %s, so from then on no curve may be above %s = %s. ", v.Name(j), v.Time(s.Value), v.Lambda(j), v.now(j))
		if a := v.SetA(); a != "{}" {
			return text + "The jobs ahead of it whose curves are too high form the set A = " + a + "."
		}
		return text + "No job ahead of it has a curve that is too high."
	case procedures.Join:
		if s.Value == 0 {
			return fmt.Sprintf("%s = %s must fall, but %s is just as high, and may not be above it. So job %s joins A, and will fall too. %s",
				v.Lambda(s.Other), v.now(s.Other), v.GammaAt(j, v.After.Turn(s.Other)), v.Name(j), v.stateOfA())
		}
		return fmt.Sprintf("%s %s = %s is down to %s. That curve must stay under %[2]s, so job %[5]s joins A and will fall too. %s",
			v.fallen(s.Value), v.Lambda(s.Other), v.now(s.Other), v.GammaAt(j, v.After.Turn(s.Other)), v.Name(j), v.stateOfA())
	case procedures.Leave:
		if s.Other == schedule.None {
			return fmt.Sprintf("Job %s fell only to stay under a job that has stopped falling. So it leaves A too, with %s = %s. %s", v.Name(j), v.Lambda(j), v.now(j), v.stateOfA())
		}
		return fmt.Sprintf("%s %s is down to %s = %s. That is low enough, so job %s leaves A with %s = %s. %s",
			v.fallen(s.Value), v.GammaAt(j, v.After.Turn(s.Other)), v.Lambda(s.Other), v.now(s.Other), v.Name(j), v.Lambda(j), v.now(j), v.stateOfA())
	}
	return v.repair()
}

// repair tells the step that follows Procedures 5 and 2 when they leave Q1–Q3 failing.
func (v Voice) repair() string {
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
		return fmt.Sprintf("No λ can meet Q1–Q3 on this schedule. The repair, which is not from the paper, has to leave %s too low: %s.", v.Lambda(j), some(moves, total))
	}
	return "After Procedures 5 and 2, Q1–Q3 do not all hold. The repair, which is not from the paper, moves λ until they do: " + some(moves, total) + "."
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

// fallen begins the sentence of an event of Procedure 5, which comes after A has fallen so far.
func (v Voice) fallen(by float64) string {
	if by == 0 {
		return "Already"
	}
	return "The curves in A fall by " + v.Num(by) + ", until"
}

func (v Voice) stateOfA() string {
	if a := v.SetA(); a != "{}" {
		return "Now A = " + a + "."
	}
	return "Now A is empty."
}

func (v Voice) touch(j, next int, at float64) string {
	own, other := v.Sub("γ", j), v.Sub("γ", next)
	if math.IsNaN(at) {
		return fmt.Sprintf("%s should stay under %s, but it falls more slowly, so no value of %s is low enough.", own, other, v.Lambda(j))
	}
	where := "at t = " + v.Time(at)
	if math.IsInf(at, 1) {
		where = "in the limit t → ∞"
	}
	height, otherHeight := v.Walk.Lambda(v.Step, j), v.Walk.Lambda(v.Step, next)
	terms, total := v.Terms(height, otherHeight, Less(height, otherHeight))
	span := "After job " + v.Name(j) + " completes, at " + v.Time(v.After.Completion[j])
	if v.Instance.G.Sampled { // a formula is searched no further
		span += ", and until its busy period ends"
	}
	return fmt.Sprintf("%s, %s must stay under %s. At its highest it touches that curve %s: %s = %s%s = %s%[7]s = %[9]s.",
		span, own, other, where, v.Lambda(j), v.Lambda(next), plus(terms[1]), terms[0], total)
}
