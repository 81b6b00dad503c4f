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

// Totals writes the objective values on one line.
func (v Voice) Totals(t check.Totals) string { return strings.Join(v.TotalsInLines(t), " · ") }

// TotalsInLines writes the objective values on two lines: first the dual, then the integral cost and its bound.
func (v Voice) TotalsInLines(t check.Totals) []string {
	bound := fmt.Sprintf("integral %s · bound %s (%s × augmented dual)", v.Num(t.Integral), v.Num(t.Bound()), v.Num(t.Beta))
	if v.Profile().BoundOnly {
		return []string{"augmented dual " + v.Num(t.Augmented) + " · " + v.SpeedNeeded(t.Proof), bound}
	}
	if v.Profile().IntegralPrimal {
		return []string{"augmented dual " + v.Num(t.Augmented), bound}
	}
	fractional, dual := v.Pair(t)
	if t.Alpha > 1 {
		dual += " (" + v.Num(t.Alpha) + "× slower)"
	}
	return []string{"fractional " + fractional + " · dual " + dual, bound}
}
