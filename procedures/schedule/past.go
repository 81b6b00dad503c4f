package schedule

import (
	"context"
	"math"
	"slices"
	"sync"

	"dualstep/procedures/progress"
)

// resumedPlan plans the first n jobs. It goes on from an earlier arrival if it knows one, and otherwise from start.
func resumedPlan(ctx context.Context, start past, n int) (*Plan, error) {
	in := start.in
	start = in.pasts.find(start, n)
	completion := make([]float64, n)
	copy(completion, start.completion)
	all := slices.Clone(start.slices)
	var onSlice func(Slice)
	if all != nil {
		onSlice = func(slice Slice) { all = append(all, slice) }
	}
	s := start.player.fork(completion, onSlice)
	for j := len(start.completion); j < n; j++ {
		if err := progress.Report(ctx, j, n); err != nil {
			return nil, err
		}
		s.Admit(j)
	}
	in.pasts.keep(past{in, s.fork(nil, nil), slices.Clone(completion), slices.Clone(all)})

	s.PlayTo(math.Inf(1))
	for i := range all {
		all[i].Jobs = slices.Clone(all[i].Jobs) // the caller may renumber them
	}
	p := planOf(in, completion)
	p.Slices = all
	p.Rough = s.rough()
	return p, nil
}

// past is a schedule up to an arrival, which later jobs cannot change.
type past struct {
	in         *Instance
	player     player
	completion []float64 // an entry for each job that has arrived
	slices     []Slice   // nil if they are not wanted
}

// pasts holds the last few that were reached. Goroutines may share it.
type pasts struct {
	mu     sync.Mutex
	recent []past
}

// keptPasts is enough for the states on either side of an arrival, both whole and for their busy period alone.
const keptPasts = 6

// find returns the latest known past of at most n arrivals that follows from start, or else start.
func (p *pasts) find(start past, n int) past {
	best := start
	if p == nil {
		return best
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, known := range p.recent {
		sameJobs := known.in.Policy == start.in.Policy && len(known.in.Jobs) == len(start.in.Jobs)
		if sameJobs && len(known.completion) <= n && len(known.completion) > len(best.completion) {
			best = known
		}
	}
	return best
}

func (p *pasts) keep(reached past) {
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if len(p.recent) == keptPasts {
		p.recent = slices.Delete(p.recent, 0, 1)
	}
	p.recent = append(p.recent, reached)
}
