package words

import (
	"fmt"
	"math"

	"dualstep/model/check"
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
		return fmt.Sprintf("That leaves %s(%s) = %s, so the curve sinks below its block. Both rise until the curve is at 0 there: %s.",
			v.Sub("γ", j), when, v.Num(s.Value), sum)
	case procedures.Cap:
		when, sum := v.drop(j, v.After.End(), schedule.None)
		return fmt.Sprintf("Job %s's block starts as high as Q3 allows, with its curve at 0 when the busy period ends, at %s: %s.", v.Name(j), when, sum)
	case procedures.Gather:
		text := fmt.Sprintf("From time %s, job %s's block is %s = %s high. ", v.Time(s.Value), v.Name(j), v.Lambda(j), v.now(j))
		if a := v.SetA(); a != "{}" {
			return text + "Each job ahead whose curve sticks out of that block must fall, and goes into the set A = " + a + "."
		}
		return text + "No job ahead has a curve that sticks out of that block."
	case procedures.Join:
		if s.Value == 0 {
			return fmt.Sprintf("Job %s's block must fall with its curve, but curve %s already touches its top: %s. So job %[2]s joins A, and will fall too. %[4]s",
				v.Name(s.Other), v.Name(j), v.atTop(j, s.Other), v.stateOfA())
		}
		return fmt.Sprintf("The curves in A fall by %s with their blocks, until job %s's block is down to curve %s: %s. So job %[3]s joins A, and will fall too. %[5]s",
			v.Num(s.Value), v.Name(s.Other), v.Name(j), v.atTop(j, s.Other), v.stateOfA())
	case procedures.Leave:
		if s.Other == schedule.None {
			return fmt.Sprintf("Curve %s fell only to stay inside a block that has stopped falling. So job %[1]s leaves A too, with %s = %s. %s", v.Name(j), v.Lambda(j), v.now(j), v.stateOfA())
		}
		return fmt.Sprintf("%s curve %s is inside job %s's block: %s. So job %[2]s leaves A with %[5]s = %s. %s",
			v.fallen(s.Value), v.Name(j), v.Name(s.Other), v.atTop(j, s.Other), v.Lambda(j), v.now(j), v.stateOfA())
	}
	return v.repair()
}

// atTop writes that job j's curve is at the top of another job's block, where that job next runs.
func (v Voice) atTop(j, other int) string {
	return v.GammaAt(j, v.After.Turn(other)) + " = " + v.Lambda(other) + " = " + v.now(other)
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
	return "After Procedures 5 and 2, not every curve is inside the blocks. The repair, which is not from the paper, moves λ until Q1–Q3 hold: " + some(moves, total) + "."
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
	span := "from time " + v.Time(v.After.Completion[j])
	if v.Instance.G.Sampled { // a formula is searched no further
		span += " until the blocks end"
	}
	return fmt.Sprintf("To be inside the later blocks, %s stays under %s %s. At its highest it touches %[2]s %[4]s: %s = %s%s = %s%[7]s = %[9]s.",
		own, other, span, where, v.Lambda(j), v.Lambda(next), plus(terms[1]), terms[0], total)
}

// WhyTheDualDrops explains a step that lowers the dual, which is the blocks' area less the area under the curves.
// It is empty for any other step, and otherwise starts with a space.
func (v Voice) WhyTheDualDrops(before, after check.Totals) string {
	if !v.MovesABlock() || !(Less(after.Dual, before.Dual) < 0) {
		return ""
	}
	grown := 0.0
	for j := range v.Walk.Moved(v.Step) {
		grown += (v.Height(j) - v.At(v.Step-1).Height(j)) * v.Instance.Length[j]
	}
	if grown < 0 {
		return " The dual drops, as the blocks lose more area than the region under the curves."
	}
	return " The dual drops, as the region under the curves gains more area than the blocks."
}

// MovesABlock reports whether the step moves a block.
func (v Voice) MovesABlock() bool {
	if v.Arrival == 0 || v.Summing || !v.Profile().Levels {
		return false
	}
	for range v.Walk.Moved(v.Step) {
		return true
	}
	return false
}
