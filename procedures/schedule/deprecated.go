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
