package procedures

import (
	"context"
	"slices"

	"dualstep/procedures/schedule"
)

// columns are a walk's lists by job. A sweep keeps them from one walk to the
// next, since making them anew would take time for every ended busy period.
type columns struct {
	first  int // latest is 0 before this job
	latest []int32
	lambda []float64
	sets   sets
}

// WalkContext returns the steps that lead to the last state from the one before it,
// which must be one arrival earlier. They hold until the next call.
func (w *Sweep) WalkContext(ctx context.Context) (*Walk, error) {
	s := w.solver
	before, after := w.spare, w.last
	if s.method.rule != nil {
		return s.WalkContext(ctx, before, after)
	}
	c := &w.columns
	clear(c.latest[c.first:])
	c.first = after.First
	c.latest = lengthen(c.latest, after.N)
	if s.method.Objective == schedule.OwnCosts {
		c.lambda = lengthen(c.lambda, after.N)
		walk := &Walk{Plan: after.Plan, listing: s.method.Listing, before: before.Lambda, lambda: c.lambda, latest: c.latest}
		walk.step(Release, after.N-1, schedule.None, 0)
		jobCosts(walk, after, s.eps)
		return walk, nil
	}
	period := schedule.NewPlan(s.in.From(c.first), after.N-c.first)
	walk, err := s.WalkContext(ctx, &State{Lambda: before.Lambda[c.first:]}, &State{Plan: period})
	if err != nil {
		return nil, err
	}
	walk.Plan = after.Plan
	walk.before = before.Lambda
	c.renumber(walk)
	return walk, nil
}

// renumber turns a walk of the current busy period alone into one of all the jobs.
func (c *columns) renumber(w *Walk) {
	shifted := func(j int32) int32 {
		if j == schedule.None {
			return j
		}
		return j + int32(c.first)
	}
	for i := range w.steps {
		w.steps[i].job = shifted(w.steps[i].job)
		w.steps[i].other = shifted(w.steps[i].other)
	}
	for i := range w.log {
		w.log[i].job = shifted(w.log[i].job)
	}
	copy(c.latest[c.first:], w.latest)
	w.latest = c.latest
	if w.sets == nil {
		return
	}
	c.sets.of = lengthen(c.sets.of, w.N)
	c.sets.next = lengthen(c.sets.next, w.N)
	c.sets.filedAt = lengthen(c.sets.filedAt, w.N)
	for j, step := range w.sets.filedAt {
		c.sets.of[c.first+j] = shifted(w.sets.of[j])
		c.sets.next[c.first+j] = shifted(w.sets.next[j])
		c.sets.filedAt[c.first+j] = step
	}
	w.sets = &c.sets
}

// lengthen pads a list with zeros to n items.
func lengthen[T any](list []T, n int) []T { return slices.Grow(list, n-len(list))[:n] }
