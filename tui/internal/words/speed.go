package words

import (
	"fmt"

	"dualstep/model/check"
	"dualstep/scenarios/num"
)

// SpeedCaveat goes with every explanation of the speed that a dual needs.
const SpeedCaveat = "This is about this λ on these jobs, not about the policy: a better λ may need less speed, and a search that finds no worse jobs is no proof."

// SpeedTitle says what the axes of the speed plot are.
func (v Voice) SpeedTitle() string {
	slower := "s"
	if v.Profile().Resources {
		slower = "α·s"
	}
	return "the ratio of our cost to the optimum of a machine " + slower + " times slower, against s"
}

// ProvedAtSpeed says at which speeds the dual proves a ratio, and what it proves at the speed 1+ε.
func (v Voice) ProvedAtSpeed(r *check.Report) string {
	p := v.Speeds(r)
	switch {
	case p.Invalid != nil:
		return "This dual proves nothing at any speed, because the check " + p.Invalid.Name + " does not hold."
	case !(r.Payment > 0):
		return "This dual proves nothing at any speed, because Σ λ·p is not above 0."
	case !num.Finite(p.Needed):
		return "This dual proves nothing at any speed, because the area under its envelope is infinite."
	}
	speed := num.Add(1, v.Eps)
	proved := "nothing"
	if speed > p.Needed {
		proved = "the ratio " + v.Num(p.Proved(speed))
	}
	return fmt.Sprintf("The speed needed is %s: this dual proves a ratio at every speed advantage s above that, and at s = 1+ε = %s it proves %s.",
		v.speed(r.Totals), v.Num(speed), proved)
}

// NoTrueRatio says why the speed plot has no true ratio. If it can have one, it returns "".
func (v Voice) NoTrueRatio() string {
	switch {
	case v.CanOptimize(v.Plan().N) == nil:
		return ""
	case v.Profile().Resources:
		return "no true ratio: packing has no exact optimum"
	}
	return "no true ratio: too many jobs for the exact optimum"
}
