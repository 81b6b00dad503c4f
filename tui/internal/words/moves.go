package words

import (
	"fmt"
	"math"
)

// move is the change of an earlier job's λ at an arrival.
type move struct {
	job  int
	size float64
}

// movesOfArrival says which earlier λ rose, and which fell.
func (v Voice) movesOfArrival() string {
	var rises, falls []move
	now, slack := v.Input().Lambda, v.Profile().Rounding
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
