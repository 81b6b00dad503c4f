package procedures

import (
	"iter"
	"slices"

	"dualstep/procedures/schedule"
)

var procedure2Lines = []Line{
	line("Procedure 2", "start a set S_j from each pending job j", Sets),
	line("Procedure 2", "add each completed job to its successor's set", File),
	line("Procedure 2", "move each set by Δ_j, the change in λ_j", Lift),
}

// member is a job's place in a set S_j. A set is a linked list: its representative, then its jobs in the order of filing.
type member struct {
	of      int32 // the representative
	next    int32
	filedAt int32 // the step
}

func (w *Walk) member(j int32) *member { return &w.members[int(j)-w.First] }

// procedure2 carries the pending jobs' changes back to the completed ones:
// each moves by the Δ_j of the pending job j that its successors lead to.
func procedure2(w *Walk) {
	w.step(Sets, schedule.None, schedule.None, 0)
	w.members = make([]member, w.N-w.First)
	tails := make([]*member, w.N-w.First) // the last member of each set, by its representative
	for _, j := range w.Queue() {
		*w.member(j) = member{of: j, next: schedule.None, filedAt: int32(w.Len())}
		tails[int(j)-w.First] = w.member(j)
	}

	for _, a := range slices.Backward(w.Completed()) {
		b := w.Successor[a]
		j := w.member(b).of
		w.step(File, int(a), int(b), 0)
		*w.member(a) = member{of: j, next: schedule.None, filedAt: int32(w.Len())}
		tails[int(j)-w.First].next = a
		tails[int(j)-w.First] = w.member(a)
	}

	for _, j := range w.Queue() {
		if w.member(j).next == schedule.None {
			continue // nothing to lift; z is always such a set
		}
		delta := w.lambda[j] - w.before[j]
		w.step(Lift, int(j), schedule.None, delta)
		for a := w.member(j).next; a != schedule.None; a = w.member(a).next {
			w.set(int(a), w.lambda[a]+delta)
		}
	}
}

// SetOf returns the representative of the set that job j is in after step i, or schedule.None.
func (w *Walk) SetOf(i, j int) int {
	if w.members == nil || j < w.First || int(w.member(int32(j)).filedAt) > i {
		return schedule.None
	}
	return int(w.member(int32(j)).of)
}

// Members yields the set of pending job j after step i: j, then its jobs in the order of filing.
func (w *Walk) Members(i, j int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for a := j; a != schedule.None && w.SetOf(i, a) == j && yield(a); {
			a = int(w.member(int32(a)).next)
		}
	}
}

// Representatives returns the set that each job of a plan ends in; jobs of ended busy periods have schedule.None.
func Representatives(p *schedule.Plan) []int {
	of := make([]int, p.N)
	for i := p.N - 1; i >= 0; i-- {
		switch j := int(p.Order[i]); {
		case i >= p.Done:
			of[j] = j
		case i >= p.First:
			of[j] = of[p.Successor[j]]
		default:
			of[j] = schedule.None
		}
	}
	return of
}
