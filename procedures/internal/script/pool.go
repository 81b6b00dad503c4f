package script

import (
	"runtime"
	"slices"
	"sync"

	"dualstep/procedures/internal/child"
)

// worker is a child, and the script that it holds.
type worker struct {
	*child.Process
	loaded *Script
}

// pool keeps a child for each core between requests, since starting one takes as long as a thousand arrivals.
type pool struct {
	mu      sync.Mutex
	workers []worker
}

var idle pool

// take returns an idle child, if possible one that holds s.
func (p *pool) take(s *Script) (w worker, found bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if len(p.workers) == 0 {
		return w, false
	}
	i := slices.IndexFunc(p.workers, func(w worker) bool { return w.loaded == s })
	i = max(i, 0)
	w = p.workers[i]
	p.workers = slices.Delete(p.workers, i, i+1)
	return w, true
}

func (p *pool) put(w worker) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.workers = append(p.workers, w)
	if len(p.workers) > runtime.GOMAXPROCS(0) {
		p.workers[0].Kill()
		p.workers = slices.Delete(p.workers, 0, 1)
	}
}
