package procedures

import (
	"math"
	"math/bits"
	"slices"

	"dualstep/procedures/schedule"
)

// levels solves the constraints of Q1 and Q2 over a busy period: no curve passes the level of a run, which is its job's λ.
// Jobs count from the period's first.
//
// Most pairs of a curve and a run are far from binding. So the runs are the leaves of a binary tree, whose nodes hold the
// lowest level under them, and a curve that is under that level at a node's start skips the whole node.
type levels struct {
	*schedule.Plan
	runs    []schedule.Run
	first   []int // for each job, the first run that ends after its release
	ownRuns [][]int
	lowest  []float64 // node 1 is the root, and leaf k is node leaves+k
	leaves  int
	lambda  []float64
}

func newLevels(p *schedule.Plan) *levels {
	l := &levels{Plan: p, runs: p.Runs[p.RunAfter(p.Release[p.First]):]}
	l.leaves = 1 << bits.Len(uint(len(l.runs)-1))
	l.lowest = make([]float64, 2*l.leaves)
	l.first = make([]int, p.N-p.First)
	l.ownRuns = make([][]int, p.N-p.First)
	k := 0
	for j := range l.first {
		for l.runs[k].End <= p.Release[p.First+j] {
			k++
		}
		l.first[j] = k
	}
	for k, run := range l.runs {
		l.ownRuns[run.Job-p.First] = append(l.ownRuns[run.Job-p.First], k)
	}
	return l
}

func (l *levels) load(lambda []float64) {
	l.lambda = lambda
	for k := range l.leaves {
		l.lowest[l.leaves+k] = math.Inf(1)
	}
	for k, run := range l.runs {
		l.lowest[l.leaves+k] = lambda[run.Job-l.First]
	}
	for node := l.leaves - 1; node > 0; node-- {
		l.lowest[node] = min(l.lowest[2*node], l.lowest[2*node+1])
	}
}

func (l *levels) set(j int, level float64) {
	l.lambda[j] = level
	for _, k := range l.ownRuns[j] {
		node := l.leaves + k
		l.lowest[node] = level
		for node /= 2; node > 0; node /= 2 {
			lowest := min(l.lowest[2*node], l.lowest[2*node+1])
			if lowest == l.lowest[node] {
				break
			}
			l.lowest[node] = lowest
		}
	}
}

// passed calls visit for each run under a node that job i's curve passes, the latest first. fallen is how far the curve has
// fallen at the start of the node's first run. visit may change the levels.
func (l *levels) passed(i, node, from, to int, fallen float64, visit func(j int, fallen float64)) {
	if to <= l.first[i] || l.lowest[node]+fallen >= l.lambda[i] {
		return
	}
	if node >= l.leaves {
		visit(l.runs[from].Job-l.First, fallen)
		return
	}
	middle := (from + to) / 2
	if middle < len(l.runs) {
		l.passed(i, 2*node+1, middle, to, l.Paid(l.First+i, l.runs[middle].Start), visit)
	}
	l.passed(i, 2*node, from, middle, fallen, visit)
}

// lower takes λ down to the greatest solution under it. It goes through the jobs, from the last to complete, until a round
// changes nothing. Most constraints run back in time, so few rounds are needed.
func (l *levels) lower(lambda []float64) {
	l.load(lambda)
	for changed := true; changed; {
		changed = false
		for _, job := range slices.Backward(l.Order[l.First:]) {
			i := int(job) - l.First
			was := lambda[i]
			l.passed(i, 1, 0, l.leaves, 0, func(j int, fallen float64) { lambda[i] = lambda[j] + fallen })
			if lambda[i] < was {
				l.set(i, lambda[i])
				changed = true
			}
		}
	}
}

// raise takes λ up to the least solution over it. The highest curve is final, as in Dijkstra's algorithm, so they go from the top.
func (l *levels) raise(lambda []float64) {
	l.load(lambda)
	open := make([]int, len(lambda))
	for j := range open {
		open[j] = j
	}
	for len(open) > 0 {
		top := 0
		for at, j := range open {
			if lambda[j] > lambda[open[top]] {
				top = at
			}
		}
		i := open[top]
		open[top] = open[len(open)-1]
		open = open[:len(open)-1]
		l.passed(i, 1, 0, l.leaves, 0, func(j int, fallen float64) { l.set(j, max(lambda[j], lambda[i]-fallen)) })
	}
}
