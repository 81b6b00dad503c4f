package scene

import (
	"context"

	"dualstep/model"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
)

// longTrace is the number of arrivals past which the plot cannot show them all, and an overview is of use.
const longTrace = 14

// HasOverview reports whether the scenario is long enough for one.
func (s Scene) HasOverview() bool { return s.Len() > longTrace }

// Overloaded reports whether a long trace brings work faster than the machine can do it. A load that prints as 1 does not count.
func (s Scene) Overloaded() bool { return s.HasOverview() && s.Load >= 1.005 }

// Overview returns the queue's length by arrival, and the arrivals that are known to fail. Each is nil while it is pending.
func (s Scene) Overview() (queue []int32, failures []int) {
	return s.result(Surveying).Queue, s.result(Scanning).Failures
}

// survey returns the queue's greatest length in each of some even stretches of arrivals.
func (s Scene) survey(ctx context.Context) ([]int32, error) {
	lengths, err := s.queueLengths(ctx)
	if err != nil {
		return nil, err
	}
	const stretches = 4096 // far more than a row has columns
	queue := make([]int32, min(len(lengths), stretches))
	for j, length := range lengths {
		at := j * len(queue) / len(lengths)
		queue[at] = max(queue[at], length)
	}
	return queue, nil
}

// queueLengths counts the pending jobs as each job arrives. The last plan serves for all, since none changes the past.
func (s Scene) queueLengths(ctx context.Context) ([]int32, error) {
	plan, err := s.lastPlan(ctx)
	if err != nil {
		return nil, err
	}
	lengths := make([]int32, plan.N)
	done := 0
	for j, release := range plan.Release {
		for plan.Completion[plan.Order[done]] <= release {
			done++
		}
		lengths[j] = int32(j + 1 - done)
	}
	return lengths, nil
}

func (s Scene) lastPlan(ctx context.Context) (*schedule.Plan, error) {
	if s.After.Own == nil { // the plan does not come with λ
		return schedule.NewPlanContext(ctx, s.Instance, s.Len())
	}
	state, err := s.StateContext(ctx, s.Len())
	if err != nil {
		return nil, err
	}
	return state.Plan, nil
}

const (
	scanBudget = 1e6    // jobs checked in all, which takes a core from the keys for under a second
	scanJobs   = 30_000 // past this, the budget would buy too few
	scanReplay = 300    // the most arrivals to scan for a method that replays them
)

// scan checks every arrival if the budget allows, and otherwise as many as it does, evenly spread.
func (s Scene) scan(ctx context.Context) (failures []int, err error) {
	n := s.Len()
	if n > scanJobs || !s.Method.Direct() && n > scanReplay {
		return nil, nil
	}
	if n*s.Instance.LongestPeriod(n)/2 <= scanBudget {
		err = s.SweepContext(ctx, 1, n, func(v model.Visit) bool {
			if v.Report.Failure() != nil {
				failures = append(failures, v.Arrival)
			}
			return true
		})
		return failures, err
	}
	stride := 1 + n*n/2/scanBudget
	for arrival := stride; arrival <= n; arrival += stride {
		probe := model.Probe{Arrival: arrival, Job: schedule.None}
		if err := progress.Report(ctx, arrival, n); err != nil {
			return nil, err
		}
		if err := s.TakeContext(ctx, probe); err != nil {
			return nil, err
		}
		if r, _ := s.Reading(probe); r.Failed {
			failures = append(failures, arrival)
		}
	}
	return failures, nil
}
