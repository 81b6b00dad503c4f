package model

import (
	"slices"
	"sync"

	"dualstep/procedures"
)

// recent keeps the values last asked for, by arrival, and makes each only once.
type recent[T interface {
	*procedures.State | *procedures.Walk
}] struct {
	mu      sync.Mutex
	size    int
	entries []*entry[T]
}

type entry[T interface {
	*procedures.State | *procedures.Walk
}] struct {
	n     int
	mu    sync.Mutex // held while the value is made
	value T
	ready T // the value, under the cache's own lock
}

func (e *entry[T]) distance(n int) int { return max(e.n-n, n-e.n) }

func (r *recent[T]) get(n int, build func() (T, error)) (value T, err error) {
	r.mu.Lock()
	e := &entry[T]{n: n}
	if i := slices.IndexFunc(r.entries, func(e *entry[T]) bool { return e.n == n }); i >= 0 {
		e = r.entries[i]
		r.entries = slices.Delete(r.entries, i, i+1)
	} else if len(r.entries) == r.size { // the farthest is the least likely to be asked for next
		far := 0
		for i, e := range r.entries {
			if e.distance(n) > r.entries[far].distance(n) {
				far = i
			}
		}
		r.entries = slices.Delete(r.entries, far, far+1)
	}
	r.entries = append(r.entries, e)
	r.mu.Unlock()

	e.mu.Lock()
	defer e.mu.Unlock()
	if e.value == nil {
		value, err = build()
		if err != nil {
			return nil, err
		}
		e.value = value
		r.mu.Lock()
		e.ready = value
		r.mu.Unlock()
	}
	return e.value, nil
}

// made returns the value for an arrival if it is ready, and otherwise nil.
func (r *recent[T]) made(n int) T {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, e := range r.entries {
		if e.n == n {
			return e.ready
		}
	}
	return nil
}

// keepNear drops the values that are not within two arrivals of n, so that their memory can serve the next ones.
func (r *recent[T]) keepNear(n int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.entries = slices.DeleteFunc(r.entries, func(e *entry[T]) bool { return e.distance(n) > 2 })
}
