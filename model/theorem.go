package model

import (
	"math"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// Proof returns the terms of the theorem's chain of inequalities, and which of its links fail:
//
//	integral cost ≤ Σ λ·p ≤ β × augmented dual ≤ β × the slower optimum.
//
// For job-costs, the first link is integral cost = (k+1) Σ λ·p.
// If best is nil, the last term is NaN.
func (f *Frame) Proof(r *check.Report, best *Optimum) (terms [4]float64, broken [3]bool) {
	terms = [4]float64{r.Integral, r.Payment, r.Bound(), math.NaN()}
	if best != nil {
		terms[3] = r.Beta * best.SlowCost
	}
	startsWithIdentity := f.Method.Claim == procedures.Lagrange
	tolerance := 1e-10 // as in the checker's totals
	if startsWithIdentity {
		terms[1] *= schedule.Exponent(f.Eps) + 1
	}
	if f.Plan().Rates != nil { // the completions come from quadrature
		tolerance = 1e-6
	}
	for i := range broken {
		excess := terms[i] - terms[i+1]
		if startsWithIdentity && i == 0 {
			excess = math.Abs(excess)
		}
		broken[i] = excess > tolerance*math.Abs(terms[i])
	}
	return terms, broken
}

// Critical reports whether the set of pending job j had work done before τ: its own, or that of a job filed under it so far.
func (f *Frame) Critical(j int) bool {
	for member := range f.Walk.Members(f.Step, j) {
		if member != j {
			return true
		}
	}
	p := f.After
	return p.Length[j]-num.Sub(p.Completion[j], p.Turn(j)) > 1e-9*p.Length[j]
}
