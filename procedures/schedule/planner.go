package schedule

import (
	"context"

	"dualstep/procedures/progress"
	"dualstep/scenarios/bulk"
	"dualstep/scenarios/num"
)

// planner is a plan in the making. Until a job completes, its entry in Completion is the work that remains.
type planner struct {
	*Plan
	waiting queue
	sorted  bool // waiting is in order, and not just a heap
	t       float64
}

func newPlanner(in *Instance, n, runs int) *planner {
	indices := bulk.Make[int32](2*n, 2*n)
	return &planner{Plan: &Plan{Instance: in, N: n, Order: indices[:0:n], Successor: indices[n:],
		Completion: bulk.Make[float64](n, n), Runs: bulk.Make[Run](0, runs)}}
}

// NewPlan schedules the first n jobs under the instance's policy, in O(n log n).
func NewPlan(in *Instance, n int) *Plan {
	p, _ := NewPlanContext(context.Background(), in, n)
	return p
}

// NewPlanContext is NewPlan, but it reports its progress and can be cancelled.
func NewPlanContext(ctx context.Context, in *Instance, n int) (*Plan, error) {
	p := newPlanner(in, n, n+n/2+8)        // few inputs interrupt more than every other job
	p.waiting = bulk.Make[entry](0, 8+n/3) // room for a long busy period, since growing is slow
	for z := range n {
		if (z+1)%(1<<15) == 0 {
			if err := progress.Report(ctx, z, n); err != nil {
				return nil, err
			}
		}
		p.admit(z)
	}
	p.waiting.sort()
	return p.finish(), nil
}

// Extended returns the plan with one more job, in O(n): the past is copied, and the queue is in order already.
// It is the very plan that NewPlan gives.
func (old *Plan) Extended() *Plan {
	p := newPlanner(old.Instance, old.N+1, len(old.Runs)+2)
	p.Order = append(p.Order, old.Order[:old.Done]...)
	copy(p.Successor, old.Successor)
	copy(p.Completion, old.Completion)
	past := old.RunAfter(old.Now)
	p.Runs = append(p.Runs, old.Runs[:past]...)
	if past < len(old.Runs) && old.Runs[past].Start < old.Now {
		p.run(old.Runs[past].Job, old.Runs[past].Start, old.Now)
	}
	p.First, p.t = old.First, old.Now
	p.waiting = bulk.Make[entry](0, len(old.left)+1)
	p.sorted = true
	for i, j := range old.Queue() {
		p.Completion[j] = old.left[i]
		p.waiting = append(p.waiting, p.entry(int(j)))
	}
	p.admit(old.N)
	return p.finish()
}

func (p *planner) entry(j int) entry {
	if p.Policy.Rank == nil {
		return entry{Coarse(p.Completion[j]), int32(j)}
	}
	return entry{p.Policy.Rank(p.Instance, j), int32(j)}
}

// admit plays on to job z's release, and puts it in the queue.
func (p *planner) admit(z int) {
	left := p.Completion
	p.Now = p.Release[z]
	for len(p.waiting) > 0 && p.t < p.Now {
		j := int(p.waiting[0].job)
		end := num.Add(p.t, left[j])
		slack := min(0x1p-47*end, 1e-9*p.Length[j])
		if end > p.Now+slack {
			p.run(j, p.t, p.Now)
			left[j] = num.Sub(end, p.Now)
			if p.Policy.Rank == nil {
				p.waiting[0] = p.entry(j) // lower still, so it stays the head
			}
			break
		}
		if end >= p.Now-slack { // equal but for the rounding of fractions
			end = p.Now
		}
		if p.sorted {
			p.waiting = p.waiting[1:]
		} else {
			p.waiting.pop()
		}
		p.complete(j, end)
	}
	p.t = p.Now
	if len(p.waiting) == 0 {
		p.First = z
	}
	left[z] = p.Length[z]
	if p.sorted {
		p.waiting.insert(p.entry(z))
	} else {
		p.waiting.push(p.entry(z))
	}
}

// finish plays the queue, which must be in order, to its end.
func (p *planner) finish() *Plan {
	p.Done = len(p.Order)
	p.left = make([]float64, len(p.waiting))
	for i := range p.left {
		j := int(p.waiting[0].job)
		p.waiting = p.waiting[1:]
		p.left[i] = p.Completion[j]
		p.complete(j, num.Add(p.t, p.left[i]))
	}
	return p.Plan
}

func (p *planner) run(j int, start, end float64) {
	if last := len(p.Runs) - 1; last >= 0 && p.Runs[last].Job == j {
		p.Runs[last].End = end
	} else {
		p.Runs = append(p.Runs, Run{j, start, end})
	}
}

// complete runs job j, which has left the queue, until its end.
func (p *planner) complete(j int, end float64) {
	p.run(j, p.t, end)
	p.t = end
	p.Order = append(p.Order, int32(j))
	p.Completion[j] = end
	p.Successor[j] = None
	if len(p.waiting) > 0 {
		p.Successor[j] = p.waiting[0].job
	}
}
