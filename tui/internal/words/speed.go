package words

import (
	"fmt"

	"dualstep/model/check"
	"dualstep/scenarios/num"
)

// SpeedCaveat goes with every explanation of the speed that a dual needs.
const SpeedCaveat = "A better λ may need less speed, and other jobs may need more."

// SpeedTitle says what the axes of the speed plot are.
func (v Voice) SpeedTitle() string {
	slower := "s"
	if v.Profile().Resources {
		slower = "α·s"
	}
	return "the ratio of our cost to the optimum of a machine " + slower + " times slower, against s"
}

// whyNothing says why a dual proves nothing, as a clause.
func whyNothing(p check.Proof) string {
	switch p.Obstacle {
	case check.FailedCheck:
		return "the check " + p.Check.String() + " does not hold"
	case check.NoPayment:
		return "Σ λ·p is not above 0"
	}
	return "the area under its envelope is infinite"
}

// Percent writes a part of a whole. Anything covers all of a whole of 0.
func Percent(part float64) string {
	if !num.Finite(part) {
		return "all"
	}
	return Number(100*part) + "%"
}

// coversTooLittle reports whether a part of the cost is less than the whole by more than rounding.
func coversTooLittle(covered float64) bool { return Less(covered, 1) < 0 }

// Proves says in one sentence what the dual proves.
func (v Voice) Proves(p check.Proof) string {
	if p.Obstacle != check.NoObstacle {
		return "This dual proves nothing at any speed, because " + whyNothing(p) + "."
	}
	return "On these jobs, " + v.provenRatio(p) + "."
}

// provenRatio says at which speeds a dual with no obstacle proves a ratio, as a clause.
func (v Voice) provenRatio(p check.Proof) string {
	dual, speed := v.Profile().Prover, v.speed(p)
	if v.Profile().Resources {
		speed = "α × " + speed
	}
	text := dual + " proves a ratio at any speed above " + speed
	if !p.MeetsBound {
		text = dual + " proves a ratio only above speed " + speed
	}
	if coversTooLittle(p.Covered) {
		text += ", and Σ λ·p covers " + Percent(p.Covered) + " of the cost"
	}
	return text
}

// speed writes the speed needed, so that it reads 1 only if it is 1.
func (v Voice) speed(p check.Proof) string {
	text, _ := v.Apart(p.Speed, 1)
	return text
}

// ExplainSpeeds is the text under the speed plot: what the dual proves, and what it proves at the speed 1+ε.
func (v Voice) ExplainSpeeds(r *check.Report) string {
	p := r.Proof
	if p.Obstacle != check.NoObstacle {
		return v.Proves(p)
	}
	speed := num.Add(1, v.Eps)
	proved := "nothing"
	if speed > p.Speed {
		proved = "the ratio " + v.Num(p.Ratio(speed))
	}
	atSpeed := fmt.Sprintf("At s = 1+ε = %s, this dual proves %s. %s", v.Num(speed), proved, SpeedCaveat)
	if v.SummaryExplains(r) {
		return atSpeed
	}
	return v.Proves(p) + " " + atSpeed
}

// AgainstBestDual gives the greatest dual at the speed 1+ε, and the ratio that it proves for a schedule of this cost.
func (v Voice) AgainstBestDual(cost, best float64) string {
	return fmt.Sprintf("best dual for the slower machine %s (no λ proves a ratio under %s)", v.Num(best), Number(cost/best))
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
