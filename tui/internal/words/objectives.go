package words

import (
	"fmt"

	"dualstep/model/check"
)

// Objectives are the two totals that a method's analysis sets side by side.
type Objectives struct {
	Primal, Dual float64
	Slower       float64 // the dual is that of a machine so many times slower
	Equal        bool    // only rounding tells the two apart
}

// Objectives picks them from the totals. The primal of a linear program is the fractional cost.
// Section 6 has the integral cost for its primal, and its theorem uses only the augmented dual.
func (v Voice) Objectives(t check.Totals) Objectives {
	if v.Profile().Shared {
		return Objectives{Primal: t.Integral, Dual: t.Augmented, Slower: 1 + v.Eps, Equal: t.Integral == t.Augmented}
	}
	return Objectives{Primal: t.Fractional, Dual: t.Dual, Slower: max(t.Alpha, 1), Equal: Gap(t) == 0}
}

// Totals writes the objective values on one line.
func (v Voice) Totals(t check.Totals) string { return v.TotalsByLength(t)[0] }

// TotalsByLength returns that line, and then ever shorter forms of it.
func (v Voice) TotalsByLength(t check.Totals) []string {
	integral, bound := "integral "+v.Num(t.Integral), "bound "+v.Num(t.Bound())
	if v.Profile().Shared {
		dual := "augmented dual " + v.Num(t.Augmented)
		return []string{fmt.Sprintf("%s · %s · %s", integral, dual, bound), integral + " · " + bound, dual}
	}
	fractional, dual := v.Pair(t)
	if t.Alpha > 1 {
		dual += " (α× slower)"
	}
	pair := "fractional " + fractional + " · dual " + dual
	return []string{fmt.Sprintf("%s · %s · %s", pair, integral, bound), pair, "dual " + dual}
}
