package procedures

import (
	"dualstep/procedures/schedule"
	"dualstep/scenarios/bulk"
	"dualstep/scenarios/num"
)

var procedure1Lines = []Line{
	line("Procedure 1", "last job k: set λ_k so that γ_k(C_k) = 0", Anchor),
	line("Procedure 1", "each earlier j: γ_j meets the next γ at C_j", Meet),
}

// procedure1 sets λ for the pending jobs, from the last to complete to the
// first, so that each curve hands over to the next at its completion.
func procedure1(w *Walk) { w.meetInTurn(w.Queue()) }

// meetInTurn chooses each λ_j, from the last of jobs to the first, so that γ_j(C_j) = γ_b(C_j) for its successor b.
func (w *Walk) meetInTurn(jobs []int32) {
	for i := len(jobs) - 1; i >= 0; i-- {
		j := int(jobs[i])
		c := w.Completion[j]
		b := int(w.Successor[j])
		if b == schedule.None {
			w.step(Anchor, j, b, 0)
			w.set(j, w.Paid(j, c))
		} else {
			w.step(Meet, j, b, 0)
			w.set(j, w.Paid(j, c)+w.gamma(b, c))
		}
	}
}

// closedForm gives the λ that Procedures 1 and 2, or 3, end with, from the plan alone:
//
//	λ_j = δ_j g(C_j − r_j) + γ_b(C_j),  b the successor of j.
//
// It carries the heights γ_j(C_j) down the chains, as sums of non-negative
// terms, so that a small λ loses no digits to a large one.
func closedForm(p *schedule.Plan) []float64 {
	lambda := bulk.Make[float64](p.N, p.N)
	height := lambda // until the second loop
	for i := p.N - 1; i >= 0; i-- {
		j := p.Order[i]
		switch b := int(p.Successor[j]); {
		case b == schedule.None:
		case p.G.Unit:
			height[j] = height[b] + p.Slope[b]*num.Sub(p.Completion[b], p.Completion[j])
		default:
			height[j] = height[b] + (p.Paid(b, p.Completion[b]) - p.Paid(b, p.Completion[j]))
		}
	}
	for j := range lambda {
		lambda[j] = height[j] + p.Paid(j, p.Completion[j])
	}
	return lambda
}
