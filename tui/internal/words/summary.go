package words

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"dualstep/model/check"
)

// Goal says what is being minimised.
func (v Voice) Goal() string {
	goal := v.Profile().Goal
	switch g := v.Instance.G; {
	case v.Profile().Shared:
		return goal
	case g.Unit:
		return strings.ReplaceAll(goal, "g(", "(") + "."
	default:
		return goal + ", with g(x) = " + Clean(g.Formula) + "."
	}
}

// Summary says what the arrival of z has done, from the totals before it and after it. Either may be nil while it is pending.
func (v Voice) Summary(before, after *check.Totals) string {
	text := v.placeOfZ() + " " + v.movesOfArrival()
	if before == nil || after == nil {
		return text
	}
	return text + " " + v.growth(v.Objectives(*before), v.Objectives(*after))
}

// growth says how the primal and the dual have changed.
func (v Voice) growth(before, after Objectives) string {
	primal, dual := v.grew(Less(after.Primal, before.Primal)), v.grew(Less(after.Dual, before.Dual))
	switch {
	case v.Profile().Shared:
		return "The primal, which is the integral cost, " + primal + "; the dual, of a slower machine, " + dual + "."
	case after.Slower > 1:
		return "The primal " + primal + "; the dual, of a slower machine, " + dual + "."
	case before.Equal && after.Equal:
		return "Primal and dual both " + primal + "."
	}
	return "The primal " + primal + "; the dual " + dual + "."
}

func (v Voice) grew(by float64) string {
	switch {
	case by == 0:
		return "stayed"
	case by < 0:
		return "fell by " + v.Num(-by)
	}
	return "grew by " + v.Num(by)
}

func (v Voice) placeOfZ() string {
	p, z := v.After, v.Arrival-1
	queue, place := p.Queue(), p.Place(z)-p.Done
	if len(queue) == 1 {
		return fmt.Sprintf("Job %s runs at once, and delays no one.", v.Name(z))
	}
	text := fmt.Sprintf("Job %s is %s of %d in the queue", v.Name(z), ordinal(place+1), len(queue))
	delayed, by := queue[place+1:], " by "+v.Num(p.Length[z])
	if v.Profile().Shared {
		text = fmt.Sprintf("Job %s completes %s of %d", v.Name(z), ordinal(place+1), len(queue))
		delayed, by = nil, ""
		for _, j := range queue {
			if int(j) != z && p.Completion[j] > v.Before.Completion[j]*(1+1e-7) { // past the error of quadrature
				delayed = append(delayed, j)
			}
		}
	}
	switch len(delayed) {
	case 0:
		return text + ", and delays no one."
	case 1:
		return fmt.Sprintf("%s, and delays job %s%s.", text, v.Name(int(delayed[0])), by)
	case 2:
		return fmt.Sprintf("%s, and delays jobs %s and %s%s.", text, v.Name(int(delayed[0])), v.Name(int(delayed[1])), by)
	}
	return fmt.Sprintf("%s, and delays %d jobs%s.", text, len(delayed), by)
}

func ordinal(n int) string {
	ending := "th"
	if last := n % 10; last >= 1 && last <= 3 && n%100/10 != 1 {
		ending = [...]string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(n) + ending
}

// moves counts changes of one sign.
type moves struct {
	count       int
	least, most float64
}

func (m *moves) add(size float64) {
	if m.count == 0 {
		m.least = size
	}
	m.count++
	m.least = min(m.least, size)
	m.most = max(m.most, size)
}

func (v Voice) movesOfArrival() string {
	var rises, falls moves
	now, slack := v.Input().Lambda, v.unchanged()
	for j := v.After.First; j < v.Arrival-1; j++ {
		was := v.Before.Lambda[j]
		switch change := now[j] - was; {
		case math.Abs(change) <= slack*math.Abs(was):
		case change > 0:
			rises.add(change)
		default:
			falls.add(-change)
		}
	}
	say := func(m moves, verb string) string {
		by := v.Num(m.least)
		if most := v.Num(m.most); most != by {
			by += " to " + most
		}
		return fmt.Sprintf("%d %s %s, by %s", m.count, v.Profile().Lambda, verb, by)
	}
	switch {
	case rises.count > 0 && falls.count > 0:
		return "Then " + say(rises, "rose") + "; " + say(falls, "fell") + "."
	case rises.count > 0:
		return "Then " + say(rises, "rose") + "."
	case falls.count > 0:
		return "Then " + say(falls, "fell") + "."
	}
	return "No earlier " + v.Profile().Lambda + " moved."
}
