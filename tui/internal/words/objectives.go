package words

import (
	"fmt"
	"strings"

	"dualstep/model/check"
)

// Objectives are the two totals that a method's analysis sets side by side.
type Objectives struct {
	Primal, Dual float64
	Slower       float64 // the dual is that of a machine so many times slower
	Equal        bool    // only rounding tells the two apart
}

// Objectives picks them from the totals. The primal of a linear program is the fractional cost.
// Section 6, and a λ that only aims at the bound, set the integral cost against the augmented dual.
func (v Voice) Objectives(t check.Totals) Objectives {
	if v.Profile().IntegralPrimal {
		return Objectives{Primal: t.Integral, Dual: t.Augmented, Slower: (1 + v.Eps) * max(t.Alpha, 1), Equal: t.Integral == t.Augmented}
	}
	return Objectives{Primal: t.Fractional, Dual: t.Dual, Slower: max(t.Alpha, 1), Equal: t.GapClosed()}
}

// Legend is the objectives in words.
type Legend struct {
	Primal, Dual string // their values
	Distance     string // how far apart they are: the gap or the speed needed; it may be empty
	Line         string // the dual, with what it is judged by
	Bound        string // how the bound is made from the dual
}

// Legend writes the objectives.
func (v Voice) Legend(t check.Totals) (l Legend) {
	if v.Profile().IntegralPrimal {
		l.Primal, l.Dual = v.Num(t.Integral), v.Num(t.Augmented)
		l.Line = "augmented dual " + l.Dual
		l.Bound = "bound = " + v.Num(t.Beta) + " × this dual"
		if v.Profile().SpeedNeeded {
			l.Distance = "speed needed " + v.speed(t.Proof)
			l.Line += " · " + l.Distance
		}
		return l
	}
	l.Primal, l.Dual = v.Pair(t)
	l.Distance = "gap " + v.PairGap(t)
	l.Line = "fractional " + l.Primal + " · dual " + l.Dual
	if t.Alpha > 1 {
		l.Line += " (" + v.Num(t.Alpha) + "× slower)"
	}
	l.Bound = "bound = " + v.Product(t.Beta, t.Augmented, t.Bound()) + " at ε=" + v.Num(v.Eps)
	return l
}

// Totals writes the objective values on one line.
func (v Voice) Totals(t check.Totals) string { return strings.Join(v.TotalsInLines(t), " · ") }

// TotalsInLines writes the objective values on two lines: first the dual, then the integral cost and its bound.
func (v Voice) TotalsInLines(t check.Totals) []string {
	bound := fmt.Sprintf("integral %s · bound %s (%s × augmented dual)", v.Num(t.Integral), v.Num(t.Bound()), v.Num(t.Beta))
	return []string{v.Legend(t).Line, bound}
}

// Summary says how the arrival of z has changed the dual solution, and with it the totals. Either total may be nil while it is pending.
func (v Voice) Summary(before, after *check.Totals) string {
	text := "When job " + v.Name(v.Arrival-1) + " arrived, " + v.movesOfArrival() + "."
	if before == nil || after == nil {
		return text
	}
	if v.Profile().SpeedNeeded {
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
		return " The dual is the blocks' area, less the area under the curves."
	}
	return ""
}

// growth says how the primal and the dual have changed.
func (v Voice) growth(before, after Objectives) string {
	primal, dual := v.grew(Less(after.Primal, before.Primal)), v.grew(Less(after.Dual, before.Dual))
	subject := "The primal (the " + v.Profile().PrimalName + " cost) "
	switch {
	case after.Slower > 1:
		return subject + primal + ", and the dual for a slower machine " + dual + "."
	case before.Equal && after.Equal:
		return subject + "and the dual both " + primal + "."
	}
	return subject + primal + ", and the dual " + dual + "."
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
