package model

import (
	"maps"
	"sync"
)

// cache keeps a value for each arrival near the one last asked for, and makes each only once.
type cache[T any] struct {
	radius  int // in arrivals
	mu      sync.Mutex
	entries map[int]*entry[T]
}

type entry[T any] struct {
	mu    sync.Mutex // held while the value is made
	value *T
}

func newCache[T any](radius int) *cache[T] {
	return &cache[T]{radius: radius, entries: map[int]*entry[T]{}}
}

// get returns the value for arrival n, from build if need be. An error is not kept.
func (c *cache[T]) get(n int, build func() (*T, error)) (*T, error) {
	c.mu.Lock()
	maps.DeleteFunc(c.entries, func(m int, _ *entry[T]) bool { return max(m-n, n-m) > c.radius })
	if c.entries[n] == nil {
		c.entries[n] = new(entry[T])
	}
	e := c.entries[n]
	c.mu.Unlock()

	e.mu.Lock()
	defer e.mu.Unlock()
	if e.value == nil {
		value, err := build()
		if err != nil {
			return nil, err
		}
		e.value = value
	}
	return e.value, nil
}
