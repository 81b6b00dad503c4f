package schedule

import (
	"sort"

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
	// one released just then does not count. None ends a busy period. If the
	// policy has no queue, it is the busy period's next job to complete.
	Successor []int32
	Runs      []Run

	// A schedule of shared rates has these in place of Runs.
	Slices     []Slice
	Rates      Rates   // nil if the rates are constant within each slice
	Fractional float64 // section 6 sets it; in any plan it is the sum of SliceCost
	Rough      bool    // the rates changed too often to follow, so some are means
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

// Turn returns the time from which pending job j of a queue runs: τ, or the completion of the job ahead of it.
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

// Shared reports whether jobs share the machine, so that the plan has Slices in place of Runs.
func (p *Plan) Shared() bool { return p.Slices != nil || p.Policy != nil && p.Policy.Shares() }

// sliceAfter returns the index of the first slice that ends after t.
func (p *Plan) sliceAfter(t float64) int {
	return sort.Search(len(p.Slices), func(i int) bool { return p.Slices[i].End > t })
}

// RatesAt returns the jobs that have the machine at t, and the rate of each, which may be 0.
func (p *Plan) RatesAt(t float64) (jobs []int32, rates []float64) {
	if j := p.Running(t); j != None {
		return []int32{int32(j)}, []float64{1}
	}
	at := p.sliceAfter(t)
	if at == len(p.Slices) || p.Slices[at].Start > t {
		return nil, nil
	}
	slice := p.Slices[at]
	rates = make([]float64, len(slice.Jobs))
	if p.Rates == nil {
		total := sum(slice.Work)
		for i, work := range slice.Work {
			rates[i] = work / total
		}
		return slice.Jobs, rates
	}
	urgency := make([]float64, len(slice.Jobs))
	for i, j := range slice.Jobs {
		urgency[i] = p.Urgency(int(j), p.Age(int(j), t))
	}
	p.Rates(urgency, rates)
	return slice.Jobs, rates
}

// Remaining returns the time on the machine that job j still needs at τ.
func (p *Plan) Remaining(j int) float64 {
	left := 0.0
	for s := range p.Service(p.Now, p.End()) {
		if s.Job == j {
			left = num.Add(left, s.Work)
		}
	}
	return left
}

// SliceCost returns what one of the plan's slices adds to the fractional cost: Σ δ_j ∫ g x_j.
func (p *Plan) SliceCost(slice Slice) float64 {
	if p.Rates != nil {
		return slice.cost
	}
	total := 0.0
	for i, job := range slice.Jobs {
		j := int(job)
		young, old := p.Age(j, slice.Start), p.Age(j, slice.End)
		if slice.Work[i] > 0 && old > young {
			total += p.Slope[j] * slice.Work[i] * p.Cost(j).Area(young, old) / (old - young)
		}
	}
	return total
}
