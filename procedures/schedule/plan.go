package schedule

import (
	"sort"

	"dualstep/scenarios/bulk"
	"dualstep/scenarios/num"
)

// None stands for no job.
const None = -1

// Run is a stretch of time [Start, End) in which one job runs.
type Run struct {
	Job        int
	Start, End float64
}

// Plan is the whole schedule that results if the first N jobs are the only ones.
type Plan struct {
	*Instance
	N     int
	Now   float64 // τ, the release of job N−1
	First int     // the first job of the current busy period
	Done  int     // how many jobs are complete at τ

	Order      []int32 // the jobs, by completion time
	Completion []float64
	// Successor is the first of the jobs already waiting when a job completes;
	// one released just then does not count. None ends a busy period.
	Successor []int32
	Runs      []Run

	// A schedule of shared rates has these in place of Successor and Runs.
	Slices     []Slice
	Fractional float64
}

// Queue returns the jobs pending at τ, in the order in which they will complete.
func (p *Plan) Queue() []int32 { return p.Order[p.Done:] }

// Completed returns the current busy period's completed jobs, by completion time.
func (p *Plan) Completed() []int32 { return p.Order[p.First:p.Done] }

// Pending reports whether job j is released and not complete at τ.
func (p *Plan) Pending(j int) bool { return p.Completion[j] > p.Now }

// End returns C_max.
func (p *Plan) End() float64 {
	if p.N == 0 {
		return 0
	}
	return p.Completion[p.Order[p.N-1]]
}

// Place returns job j's index in Order.
func (p *Plan) Place(j int) int {
	i := sort.Search(p.N, func(i int) bool { return p.Completion[p.Order[i]] >= p.Completion[j] })
	for int(p.Order[i]) != j {
		i++
	}
	return i
}

// Turn returns the time from which pending job j runs: τ, or the completion of the job ahead of it.
func (p *Plan) Turn(j int) float64 {
	if place := p.Place(j); place > p.Done {
		return p.Completion[p.Order[place-1]]
	}
	return p.Now
}

// RunAfter returns the index of the first run that ends after t.
func (p *Plan) RunAfter(t float64) int {
	return sort.Search(len(p.Runs), func(i int) bool { return p.Runs[i].End > t })
}

// Running returns the job that runs at t, or None.
func (p *Plan) Running(t float64) int {
	if i := p.RunAfter(t); i < len(p.Runs) && p.Runs[i].Start <= t {
		return p.Runs[i].Job
	}
	return None
}

// NewPlan schedules the first n jobs under the instance's policy, in O(n log n).
func NewPlan(in *Instance, n int) *Plan {
	p, _ := NewWatchedPlan(in, n, func(int, int) error { return nil })
	return p
}

// NewWatchedPlan is NewPlan, but tells tick how far it has come now and then, and stops at an error from it.
func NewWatchedPlan(in *Instance, n int, tick func(done, total int) error) (*Plan, error) {
	indices := bulk.Make[int32](2*n, 2*n)
	p := &Plan{Instance: in, N: n, Order: indices[:0:n], Successor: indices[n:],
		Completion: bulk.Make[float64](n, n), Runs: bulk.Make[Run](0, 2*n)}
	left := p.Completion                   // until a job completes, its entry is the work that remains
	q := queue(bulk.Make[entry](0, 8+n/3)) // room for a long busy period, since growing is slow
	t := 0.0
	for z := range n {
		if (z+1)%(1<<15) == 0 {
			if err := tick(z, n); err != nil {
				return nil, err
			}
		}
		p.Now = in.Release[z]
		for len(q) > 0 && t < p.Now {
			j := int(q[0].job)
			end := num.Add(t, left[j])
			if slack := min(0x1p-47*end, 1e-9*in.Length[j]); end > p.Now+slack {
				p.run(j, t, p.Now)
				left[j] = num.Sub(end, p.Now)
				if in.Policy.Rank == nil {
					q[0].rank = Coarse(left[j]) // lower still, so it stays the head
				}
				break
			} else if end >= p.Now-slack { // equal but for the rounding of fractions
				end = p.Now
			}
			q.pop()
			p.complete(j, t, end, q)
			t = end
		}
		t = p.Now
		if len(q) == 0 {
			p.First = z
		}
		left[z] = in.Length[z]
		if in.Policy.Rank != nil {
			q.push(entry{in.Policy.Rank(in, z), int32(z)})
		} else {
			q.push(entry{Coarse(left[z]), int32(z)})
		}
	}
	p.Done = len(p.Order)
	q.sort()
	for i, e := range q {
		end := num.Add(t, left[e.job])
		p.complete(int(e.job), t, end, q[i+1:])
		t = end
	}
	return p, nil
}

func (p *Plan) run(j int, start, end float64) {
	if last := len(p.Runs) - 1; last >= 0 && p.Runs[last].Job == j {
		p.Runs[last].End = end
	} else {
		p.Runs = append(p.Runs, Run{j, start, end})
	}
}

func (p *Plan) complete(j int, start, end float64, waiting queue) {
	p.run(j, start, end)
	p.Order = append(p.Order, int32(j))
	p.Completion[j] = end
	p.Successor[j] = None
	if len(waiting) > 0 {
		p.Successor[j] = waiting[0].job
	}
}
