package schedule

import (
	"sort"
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
	Rough      bool // the rates changed too often to follow, so some are means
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
