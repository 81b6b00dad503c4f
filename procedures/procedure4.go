package procedures

import (
	"math"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

var procedure4Lines = []Line{
	line("Procedure 4", "last job k: set λ_k so that γ_k(C_k) = 0", Anchor),
	line("Procedure 4", "each earlier j: raise γ_j until, from C_j on,", Touch),
	line("Procedure 4", "  it touches the next job's curve"),
	line("Procedure 4", "if γ_j(C_j) < 0, raise it to 0", Floor),
}

// procedure4 fits λ for equal densities and any g.
func procedure4(w *Walk) { w.touchInTurn(w.Order[w.First:]) }

// everyPeriod runs Procedure 4 on each busy period of a plan.
func everyPeriod(p *schedule.Plan) []float64 {
	w := &Walk{Plan: p, lambda: make([]float64, p.N), quiet: true}
	w.touchInTurn(p.Order)
	return w.lambda
}

// touchInTurn chooses, from the last of jobs to the first,
//
//	λ_j = max(λ_{j+1} + inf_{t ≥ C_j} [δ_j g(t − r_j) − δ_{j+1} g(t − r_{j+1})],  δ_j g(C_j − r_j)).
func (w *Walk) touchInTurn(jobs []int32) {
	var end float64
	var turns []float64
	for i := len(jobs) - 1; i >= 0; i-- {
		j := int(jobs[i])
		c := w.Completion[j]
		floor := w.Paid(j, c)
		if w.Successor[j] == schedule.None {
			end = c
			w.step(Anchor, j, schedule.None, 0)
			w.set(j, floor)
			continue
		}
		next := int(jobs[i+1])
		gap, at := leastGap(w.Instance, j, next, c, end, &turns)
		lambda := w.lambda[next] + gap
		w.step(Touch, j, next, at)
		if !math.IsNaN(at) {
			w.set(j, lambda)
		}
		if lambda < floor {
			if !num.Same(lambda, floor) {
				w.step(Floor, j, next, lambda-floor)
			}
			w.set(j, floor)
		}
	}
}

// leastGap returns the infimum of δ_j g(t − r_j) − δ_k g(t − r_k) over t ≥ from,
// and the first time that attains it: +Inf if only the limit does, NaN if it is
// −∞. For a formula, t stops at end.
func leastGap(in *schedule.Instance, j, k int, from, end float64, turns *[]float64) (least, at float64) {
	g := in.G
	gap := func(t float64) float64 { return in.Paid(j, t) - in.Paid(k, t) }
	from = max(from, in.Release[k])
	least, at = gap(from), from
	try := func(t, value float64) {
		if value < least-1e-14*in.Paid(j, from) {
			least, at = value, t
		}
	}
	if !g.Sampled {
		end = math.Inf(1)
	}
	*turns = g.Turns(*turns, in.Slope[j], in.Birth(j), in.Slope[k], in.Birth(k), from, end)
	prev := from
	for _, t := range *turns {
		if g.Jumps { // the least value may stand only between two jumps
			try((prev+t)/2, gap((prev+t)/2))
		}
		try(t, gap(t))
		prev = t
	}
	if g.Sampled {
		try(end, gap(end))
		lo, hi := neighbours(*turns, from, at, end)
		t := num.Minimum(gap, lo, hi)
		try(t, gap(t))
		return least, at
	}
	if !g.Smooth { // beyond the last kink the gap is a straight line
		try(prev+1, gap(prev+1))
	}
	switch top := g.At(math.Inf(1)); {
	case num.Finite(top):
	case num.Same(in.Slope[j], in.Slope[k]):
		if lag := num.Sub(in.Birth(k), in.Birth(j)); lag != 0 {
			try(math.Inf(1), in.Slope[j]*lag*g.Slope(math.Inf(1)))
		}
	case in.Slope[j] < in.Slope[k]:
		least = math.Inf(-1)
	}
	if math.IsInf(least, -1) {
		at = math.NaN()
	}
	return least, at
}

// neighbours returns the samples on each side of at, or lo and hi where there are none.
func neighbours(samples []float64, lo, at, hi float64) (float64, float64) {
	for _, t := range samples {
		if t < at {
			lo = t
		} else if t > at {
			hi = t
			break
		}
	}
	return lo, hi
}
