package procedures

import (
	"math"
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

var repairLines = []Line{
	line("Repair (not from the paper)", "if Q1–Q3 fail, move λ to where they hold", Repair),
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
	m := len(old)
	length := lengths(w.Plan)
	least := make([]float64, m)
	lambda := make([]float64, m)
	for j := range m {
		least[j] = -w.Paid(w.First+j, w.Completion[w.First+j])
	}
	settle(least, func(from, to int) float64 { return length(to, from) }) // negated, so this raises
	for j := range m {
		lambda[j] = min(max(old[j], -least[j]), w.Paid(w.First+j, w.End()))
	}
	settle(lambda, length)

	if !slices.EqualFunc(old, lambda, num.Same) {
		w.step(Repair, schedule.None, schedule.None, 0)
		for j := range m {
			if !num.Same(old[j], lambda[j]) {
				w.set(w.First+j, lambda[j])
			}
		}
	}
}

// lengths returns a function that gives the most by which λ_i may pass λ_j, counting
// jobs from the busy period's first. The run of j that binds is its first to end after r_i.
func lengths(p *schedule.Plan) func(j, i int) float64 {
	runs := make([][]schedule.Run, p.N-p.First)
	for _, run := range p.Runs[p.RunAfter(p.Release[p.First]):] {
		runs[run.Job-p.First] = append(runs[run.Job-p.First], run)
	}
	release := p.Release[p.First:]
	completion := p.Completion[p.First:]
	return func(j, i int) float64 {
		if completion[j] <= release[i] {
			return math.Inf(1)
		}
		own := runs[j]
		for own[0].End <= release[i] {
			own = own[1:]
		}
		return p.Paid(p.First+i, own[0].Start)
	}
}

// settle lowers x to the greatest values with x[to] ≤ x[from] + length(from, to): Dijkstra's algorithm.
func settle(x []float64, length func(from, to int) float64) {
	open := make([]int, len(x))
	for j := range open {
		open[j] = j
	}
	for from := schedule.None; len(open) > 0; {
		best := 0
		for i, to := range open {
			if from != schedule.None {
				x[to] = min(x[to], x[from]+length(from, to))
			}
			if x[to] < x[open[best]] {
				best = i
			}
		}
		from = open[best]
		open = slices.Delete(open, best, best+1)
	}
}
