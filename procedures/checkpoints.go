package procedures

import (
	"context"
	"slices"
	"sync"

	"dualstep/procedures/progress"
)

// history replays a method whose state depends on the earlier arrivals. It
// keeps every stride-th state and the last one asked for, which never change.
type history[T interface{ fitted | shared }] struct {
	mu          sync.Mutex
	checkpoints []T // checkpoints[i] is the state at arrival (i+1)·stride
	last        T
	lastN       int
}

const stride = 8

func (h *history[T]) at(ctx context.Context, n int, advance func(T, int) (T, error)) (T, error) {
	var state T
	h.mu.Lock()
	from := min(n/stride, len(h.checkpoints)) * stride
	if h.lastN <= n && h.lastN >= from {
		state = h.last
		from = h.lastN
	} else if from > 0 {
		state = h.checkpoints[from/stride-1]
	}
	h.mu.Unlock()
	for m := from + 1; m <= n; m++ {
		err := progress.Report(ctx, m-1-from, n-from)
		if err == nil {
			state, err = advance(state, m)
		}
		if err != nil {
			return state, err
		}
		h.mu.Lock()
		h.last = state
		h.lastN = m
		if m == (len(h.checkpoints)+1)*stride {
			h.checkpoints = append(h.checkpoints, state)
		}
		h.mu.Unlock()
	}
	return state, nil
}

// chain is a list that grows without changing, so that states share their past.
type chain[T any] struct {
	last T
	rest *chain[T]
}

func (c *chain[T]) with(x T) *chain[T] { return &chain[T]{x, c} }

// latest returns the end of the list, as far back as its items are wanted.
func (c *chain[T]) latest(wanted func(T) bool) (items []T) {
	for ; c != nil && wanted(c.last); c = c.rest {
		items = append(items, c.last)
	}
	slices.Reverse(items)
	return items
}
