package procedures

import (
	"iter"

	"dualstep/procedures/schedule"
)

var procedure2Lines = []Line{
	line("Procedure 2", "start a set S_j from each pending job j", Sets),
	line("Procedure 2", "file each completed job under its successor", File),
	line("Procedure 2", "lift each set by its Δ_j", Lift),
}

// sets holds the sets S_j as chains: a representative, then its jobs in the order of filing.
type sets struct {
	of      []int32 // each job's representative
	next    []int32
	filedAt []int32 // the step
}

// procedure2 carries the pending jobs' changes back to the completed ones:
// each moves by the Δ_j of the pending job j that its successors lead to.
func procedure2(w *Walk) {
	w.step(Sets, schedule.None, schedule.None, 0)
	s := &sets{of: make([]int32, w.N), next: make([]int32, w.N), filedAt: make([]int32, w.N)}
	w.sets = s
	tail := make([]int32, w.N)
	for _, j := range w.Queue() {
		s.of[j] = j
		s.next[j] = schedule.None
		s.filedAt[j] = int32(w.Len())
		tail[j] = j
	}

	completed := w.Completed()
	for i := len(completed) - 1; i >= 0; i-- {
		a := completed[i]
		b := w.Successor[a]
		j := s.of[b]
		w.step(File, int(a), int(b), 0)
		s.of[a] = j
		s.next[a] = schedule.None
		s.filedAt[a] = int32(w.Len())
		s.next[tail[j]] = a
		tail[j] = a
	}

	for _, j := range w.Queue() {
		if s.next[j] == schedule.None {
			continue // nothing to lift; z is always such a set
		}
		delta := w.lambda[j] - w.before[j]
		w.step(Lift, int(j), schedule.None, delta)
		for a := s.next[j]; a != schedule.None; a = s.next[a] {
			w.set(int(a), w.lambda[a]+delta)
		}
	}
}

// SetOf returns the representative of the set that job j is in after step i, or schedule.None.
func (w *Walk) SetOf(i, j int) int {
	if w.sets == nil || j < w.First || int(w.sets.filedAt[j]) > i {
		return schedule.None
	}
	return int(w.sets.of[j])
}

// Members yields the set of pending job j after step i: j, then its jobs in the order of filing.
func (w *Walk) Members(i, j int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for a := j; a != schedule.None && w.SetOf(i, a) == j && yield(a); {
			a = int(w.sets.next[a])
		}
	}
}

// Representatives returns the set that each job of a plan ends in; frozen jobs have schedule.None.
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
