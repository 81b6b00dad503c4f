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
	t       float64
}

// NewPlan schedules the first n jobs under the instance's policy. For a queue it takes O(n log n).
func NewPlan(in *Instance, n int) *Plan {
	p, _ := NewPlanContext(context.Background(), in, n)
	return p
}

// NewPlanContext is NewPlan, but it reports its progress and can be cancelled.
func NewPlanContext(ctx context.Context, in *Instance, n int) (*Plan, error) {
	return in.Policy.planner().plan(ctx, in, n)
}

// byRank is the kind of policy that always runs the first job of a queue.
type byRank struct{}

func (byRank) plan(ctx context.Context, in *Instance, n int) (*Plan, error) {
	indices := bulk.Make[int32](2*n, 2*n)
	p := planner{
		Plan: &Plan{
			Instance:   in,
			N:          n,
			Order:      indices[:0:n],
			Successor:  indices[n:],
			Completion: bulk.Make[float64](n, n),
			Runs:       bulk.Make[Run](0, 2*n), // in a queue, each arrival interrupts at most one job
		},
		waiting: bulk.Make[entry](0, min(n, 8+n/3)), // room for a long busy period, since growing is slow
	}
	for z := range n {
		if (z+1)%(1<<15) == 0 {
			if err := progress.Report(ctx, z, n); err != nil {
				return nil, err
			}
		}
		p.admit(z)
	}
	p.finish()
	return p.Plan, nil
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
		slack := slack(end, p.Length[j])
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
		p.waiting.pop()
		p.complete(j, end)
	}
	p.t = p.Now
	if len(p.waiting) == 0 {
		p.First = z
	}
	left[z] = p.Length[z]
	p.waiting.push(p.entry(z))
}

// finish plays the queue to its end. Nothing more arrives, so one sort settles the order.
func (p *planner) finish() {
	p.Done = len(p.Order)
	p.waiting.sort()
	for len(p.waiting) > 0 {
		j := int(p.waiting[0].job)
		p.waiting = p.waiting[1:]
		p.complete(j, num.Add(p.t, p.Completion[j]))
	}
}

// run records that job j runs from start to end. If it ran last, that run goes on.
func (p *Plan) run(j int, start, end float64) {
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
