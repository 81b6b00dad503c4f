package procedures

import (
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

var repairLines = []Line{
	line("Repair (not from the paper)", "if Q1–Q3 fail, move λ until they hold", Repair),
}

// repair mends what Procedures 5 and 2 leave broken. Over a busy period, Q1–Q3
// are the difference constraints
//
//	δ_j g(F_j) ≤ λ_j ≤ δ_j g(C_max − r_j),   λ_i ≤ λ_j + δ_i g(max(0, s − r_i))
//
// wherever j runs from s to some time after r_i. It clamps λ between
// their least solution and the caps, then takes the greatest solution below that.
func repair(w *Walk) {
	old := w.lambda[w.First:]
	floors := make([]float64, len(old))
	lambda := make([]float64, len(old))
	for j := range old {
		floors[j] = w.Paid(w.First+j, w.Completion[w.First+j])
	}
	runs := newLevels(w.Plan)
	clampAndLower := func(least []float64) {
		for j := range old {
			lambda[j] = min(max(old[j], least[j]), w.Paid(w.First+j, w.End()))
		}
		runs.lower(lambda)
	}
	// A result that stays over the floors is a solution, and so over the least one, which then need not be found.
	clampAndLower(old)
	if !slices.EqualFunc(lambda, floors, func(x, floor float64) bool { return x >= floor }) {
		runs.raise(floors)
		clampAndLower(floors)
	}

	if !slices.EqualFunc(old, lambda, num.Same) {
		w.step(Repair, schedule.None, schedule.None, 0)
		for j := range old {
			if !num.Same(old[j], lambda[j]) {
				w.set(w.First+j, lambda[j])
			}
		}
	}
}
