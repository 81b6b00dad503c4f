package schedule

import (
	"context"

	"dualstep/procedures/progress"
)

// Deprecated: Use NewPlanContext.
func NewWatchedPlan(in *Instance, n int, tick func(done, total int) error) (*Plan, error) {
	return NewPlanContext(progress.Observe(context.Background(), tick), in, n)
}

// Extended returns the plan with one more job.
//
// Deprecated: Use NewPlan.
func (p *Plan) Extended() *Plan { return NewPlan(p.Instance, p.N+1) }

// Elapsed plays WSETF with the given weights on the first n jobs, and returns the completion times.
//
// Deprecated: Use Share.
func Elapsed(in *Instance, n int, weight func(j int) float64, onSlice func(Slice)) []float64 {
	policy := &Policy{kind: byLevel{weight: func(_ *Instance, j int) float64 { return weight(j) }}}
	completion, _, _ := Share(context.Background(), in.Under(policy), n, onSlice)
	return completion
}
