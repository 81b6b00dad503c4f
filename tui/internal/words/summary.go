package words

import (
	"fmt"
	"math"
	"strings"

	"dualstep/model/check"
)

// Goal says what is being minimised.
func (v Voice) Goal() string {
	if v.IsMarginal() {
		return v.problem() + " The method marginal, which is not from the paper, charges each job what its arrival adds to that sum."
	}
	return v.problem()
}

func (v Voice) problem() string {
	goal := v.Profile().Goal
	switch g := v.Instance.G; {
	case v.Profile().OwnCosts:
		return goal
	case g.Unit:
		return strings.ReplaceAll(goal, "g(", "(") + "."
	default:
		return goal + ", with g(x) = " + Clean(g.Formula) + "."
	}
}

// Summary says how the arrival of z has changed the dual solution, and with it the totals. Either total may be nil while it is pending.
func (v Voice) Summary(before, after *check.Totals) string {
	text := "When job " + v.Name(v.Arrival-1) + " arrived, " + v.movesOfArrival() + "."
	if before == nil || after == nil {
		return text
	}
	if v.Profile().BoundOnly {
		return v.boundSummary(text, *before, *after)
	}
	return text + " " + v.growth(v.Objectives(*before), v.Objectives(*after)) + v.whyTheyMayDiffer(*after)
}

// whyTheyMayDiffer explains a gap between the primal and the dual, where the method's proof allows one.
func (v Voice) whyTheyMayDiffer(t check.Totals) string {
	o := v.Objectives(t)
	switch {
	case o.Equal:
	case v.Profile().IntegralPrimal:
		return " The primal need only stay under " + v.Num(t.Beta) + " times that dual."
	case o.Slower > 1 && o.Dual > o.Primal:
		return " A slower machine costs more, so that dual may be above our primal."
	case v.Profile().Levels:
		return " They may differ, as the running job need not be on top."
	}
	return ""
}

// growth says how the primal and the dual have changed.
func (v Voice) growth(before, after Objectives) string {
	primal, dual := v.grew(Less(after.Primal, before.Primal)), v.grew(Less(after.Dual, before.Dual))
	switch {
	case v.Profile().IntegralPrimal:
		return "The primal (the integral cost) " + primal + ", and the dual for a slower machine " + dual + "."
	case after.Slower > 1:
		return "The primal (the fractional cost) " + primal + ", and the dual for a slower machine " + dual + "."
	case before.Equal && after.Equal:
		return "The primal (the fractional cost) and the dual both " + primal + "."
	}
	return "The primal (the fractional cost) " + primal + ", and the dual " + dual + "."
}

func (v Voice) grew(by float64) string {
	switch {
	case by == 0:
		return "stayed the same"
	case by < 0:
		return "fell by " + v.Num(-by)
	}
	return "grew by " + v.Num(by)
}

// move is the change of an earlier job's λ at an arrival.
type move struct {
	job  int
	size float64
}

// movesOfArrival says which earlier λ rose, and which fell.
func (v Voice) movesOfArrival() string {
	var rises, falls []move
	now, slack := v.Input().Lambda, v.unchanged()
	for j := v.After.First; j < v.Arrival-1; j++ {
		was := v.Before.Lambda[j]
		switch change := now[j] - was; {
		case math.Abs(change) <= slack*math.Abs(was):
		case change > 0:
			rises = append(rises, move{j, change})
		default:
			falls = append(falls, move{j, -change})
		}
	}
	switch {
	case rises != nil && falls != nil:
		return v.moves(rises, "rose") + ", while " + v.moves(falls, "fell")
	case rises != nil:
		return v.moves(rises, "rose")
	case falls != nil:
		return v.moves(falls, "fell")
	}
	return "no earlier " + v.Profile().Lambda + " changed"
}

// moves words changes in one direction. It names one or two, and counts more.
func (v Voice) moves(list []move, verb string) string {
	first := list[0]
	switch len(list) {
	case 1:
		return fmt.Sprintf("%s %s by %s", v.Lambda(first.job), verb, v.Num(first.size))
	case 2:
		second := list[1]
		if v.Num(first.size) == v.Num(second.size) {
			return fmt.Sprintf("%s and %s each %s by %s", v.Lambda(first.job), v.Lambda(second.job), verb, v.Num(first.size))
		}
		return fmt.Sprintf("%s %s by %s, and %s by %s", v.Lambda(first.job), verb, v.Num(first.size), v.Lambda(second.job), v.Num(second.size))
	}
	return fmt.Sprintf("the %s of %d earlier jobs %s", v.Profile().Lambda, len(list), verb)
}
