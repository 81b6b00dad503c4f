package procedures

import "dualstep/procedures/schedule"

var packingLines = []Line{
	line("Back to the resources", "scale back: λ_j = b_j λ′_j", Convert),
	line("Back to the resources", "the resource that is full gets the price μ′", Price),
}

// packing follows Procedures 1 and 2, which have run on λ′ = λ/b, with slopes δ/b and rates 1/B.
// It reads the result as a dual solution for the resources.
func packing(w *Walk) {
	w.step(Convert, w.N-1, schedule.None, 0)
	w.step(Price, int(w.Queue()[0]), schedule.None, 0)
}
