package schedule

import "slices"

// queue is a binary heap of pending jobs. It is written out because
// container/heap's interface calls would be most of a plan's time.
type queue []entry

type entry struct {
	rank float64
	job  int32
}

func (a entry) before(b entry) bool { return a.rank < b.rank || a.rank == b.rank && a.job < b.job }

func (q *queue) push(e entry) {
	h := append(*q, e)
	i := len(h) - 1
	for ; i > 0 && e.before(h[(i-1)/2]); i = (i - 1) / 2 {
		h[i] = h[(i-1)/2]
	}
	h[i] = e
	*q = h
}

func (q *queue) pop() {
	h := *q
	n := len(h) - 1
	e := h[n]
	i := 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && h[child+1].before(h[child]) {
			child++
		}
		if !h[child].before(e) {
			break
		}
		h[i] = h[child]
		i = child
	}
	h[i] = e
	*q = h[:n]
}

func (q queue) sort() {
	slices.SortFunc(q, func(a, b entry) int {
		if a.before(b) {
			return -1
		}
		return 1
	})
}
