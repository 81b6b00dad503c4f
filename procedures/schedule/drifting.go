package schedule

import (
	"context"
	"math"
	"slices"
	"sync"

	"dualstep/procedures/progress"
)

// driftingPlan is NewPlan for rates that must be integrated. That is slow, so it goes on from an earlier arrival if it can.
func driftingPlan(ctx context.Context, in *Instance, n int) (*Plan, error) {
	start := in.pasts.find(in, n)
	all := slices.Clone(start.slices)
	completion := make([]float64, n)
	copy(completion, start.completion)
	s := start.sharer
	s.Pending = slices.Clone(s.Pending)
	s.OnSlice = func(slice Slice) { all = append(all, slice) }
	s.OnDone = func(a Account) { completion[a.Job] = a.Completion }
	for j := len(start.completion); j < n; j++ {
		if err := progress.Report(ctx, j, n); err != nil {
			return nil, err
		}
		s.Admit(j)
	}
	reached := past{s, slices.Clone(completion), slices.Clone(all)}
	reached.sharer.Pending = slices.Clone(s.Pending)
	in.pasts.keep(reached)

	s.PlayTo(math.Inf(1))
	for i := range all {
		all[i].Jobs = slices.Clone(all[i].Jobs) // the caller may renumber them
	}
	p := planOf(in, completion)
	p.Slices = all
	p.Rates = s.Rates
	p.Rough = s.Rough
	return p, nil
}

// past is a schedule up to an arrival, which later jobs cannot change.
type past struct {
	sharer     Sharer
	completion []float64 // an entry for each job that has arrived
	slices     []Slice
}

// pasts holds the last few that were reached. Goroutines may share it.
type pasts struct {
	mu     sync.Mutex
	recent []past
}

// keptPasts is enough for the states on either side of an arrival, both whole and for their busy period alone.
const keptPasts = 6

// find returns the latest known past of at most n arrivals, or the start.
func (p *pasts) find(in *Instance, n int) past {
	best := past{sharer: in.newSharer()}
	best.sharer.priced = in.Policy.latest
	best.sharer.TimesOnly = in.Policy.latest // other rates get their slices' costs from the accounts
	if p == nil {
		return best
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, known := range p.recent {
		sameJobs := known.sharer.Policy == in.Policy && len(known.sharer.Jobs) == len(in.Jobs)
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
