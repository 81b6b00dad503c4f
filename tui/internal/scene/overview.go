package scene

import (
	"dualstep/model"
	"dualstep/procedures/schedule"
)

// longTrace is the number of arrivals past which the plot cannot show them all, and an overview is of use.
const longTrace = 14

// HasOverview reports whether the scenario is long enough for one.
func (s Scene) HasOverview() bool { return s.Len() > longTrace }

// Overview returns the queue's length by arrival, and the arrivals that are known to fail. Each is nil while it is pending.
func (s Scene) Overview() (queue []int32, failures []int) {
	return s.result(Surveying).Queue, s.result(Scanning).Failures
}

// survey counts the pending jobs at each arrival. The last plan serves for all, since none changes the past.
func (s Scene) survey(tick model.Tick) ([]int32, error) {
	plan, err := s.lastPlan(tick)
	if err != nil {
		return nil, err
	}
	const stretches = 4096 // far more than a row has columns
	queue := make([]int32, min(plan.N, stretches))
	done := 0
	for j, release := range plan.Release {
		for plan.Completion[plan.Order[done]] <= release {
			done++
		}
		at := j * len(queue) / plan.N
		queue[at] = max(queue[at], int32(j+1-done))
	}
	return queue, nil
}

func (s Scene) lastPlan(tick model.Tick) (*schedule.Plan, error) {
	if !s.Profile().Shared {
		return schedule.NewWatchedPlan(s.Instance, s.Len(), tick)
	}
	state, err := s.State(s.Len(), tick)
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

// scan checks as many arrivals as the budget allows, evenly spread.
func (s Scene) scan(tick model.Tick) (failures []int, err error) {
	n := s.Len()
	stride := 1 + int(float64(n)*float64(n)/2/scanBudget)
	if n > scanJobs || !s.Method.Direct() && n > scanReplay {
		return nil, nil
	}
	for arrival := stride; arrival <= n; arrival += stride {
		probe := model.Probe{Arrival: arrival, Job: schedule.None}
		if err := tick(arrival, n); err != nil {
			return nil, err
		}
		if err := s.Take(probe, tick); err != nil {
			return nil, err
		}
		if r, _ := s.Reading(probe); r.Failed {
			failures = append(failures, arrival)
		}
	}
	return failures, nil
}
