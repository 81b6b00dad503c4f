package check

import (
	"math"

	"dualstep/scenarios/num"
)

// Obstacle is the reason why a dual proves nothing at any speed.
type Obstacle int

// The obstacles.
const (
	NoObstacle   Obstacle = iota // the dual proves a ratio
	FailedCheck                  // λ is no solution of the dual, or the schedule is none of the primal
	NoPayment                    // Σ λ_j p_j is not above 0
	EndlessPrice                 // some curve never comes down to 0
)

// Proof is what a dual proves about the jobs that were checked. All that speaks of a proven ratio reads it.
type Proof struct {
	Obstacle Obstacle
	Check    ID // the check that fails, for FailedCheck

	// Speed is ∫γ / (α Σ λ_j p_j). The dual proves a ratio exactly against the machines that
	// are αs times slower, for s above this. With an obstacle, it is +Inf.
	Speed float64
	// Covered is Σ λ_j p_j over the integral cost, or +Inf if that is 0. A ratio that holds for all jobs needs both
	// a Speed that cannot grow without limit, and a Covered that cannot shrink to 0.
	Covered float64
	// MeetsBound is set if the dual has no FailedCheck, and proves the ratio β at the speed 1+ε.
	MeetsBound bool
}

// Ratio is the ratio that the dual proves at speed s, or +Inf. The slower optimum is at least
//
//	Σ λ_j p_j · (1 − Speed/s).
func (p Proof) Ratio(s float64) float64 {
	if s <= p.Speed {
		return math.Inf(1)
	}
	return s / (s - p.Speed) / p.Covered
}

// premises are the checks that every proof rests on. The others only explain why a dual is good:
// γ is the true envelope, so the dual is a lower bound whether or not they hold.
var premises = []ID{Nonnegative, Price, Capacity, Feasible}

// prove decides what the dual proves, once every verdict is in. price is ∫γ.
func (r *Report) prove(price float64) Proof {
	p := Proof{Speed: math.Inf(1), Covered: math.Inf(1)}
	if r.Integral != 0 {
		p.Covered = r.Payment / r.Integral
	}
	for _, id := range premises {
		if r.fails(id) {
			p.Obstacle = FailedCheck
			p.Check = id
			return p
		}
	}
	p.MeetsBound = !r.fails(Bound)
	switch {
	case !(r.Payment > 0):
		p.Obstacle = NoPayment
	case !num.Finite(price):
		p.Obstacle = EndlessPrice
	default:
		p.Speed = price / (r.Alpha * r.Payment)
	}
	return p
}

// fails reports whether a check was made, and fails.
func (r *Report) fails(id ID) bool {
	v := r.Verdict(id)
	return v != nil && v.Failed
}
