package schedule

import (
	"fmt"

	"dualstep/scenarios/num"
)

const (
	// A plan of shared rates lists each pending job at each arrival and completion, so it grows with the square of a busy period.
	maxSharedJobs, maxSharedBusy = 20_000, 1000
	// Rates that follow the slope of a curved cost must be integrated as well.
	maxDriftingBusy = 200

	// A plan of round robin has a run for each turn.
	maxTurns, maxBusyTurns = 1_000_000, 50_000
)

// WithinLimits says why a plan for all the jobs would be too large under the instance's policy, or returns nil.
func (in *Instance) WithinLimits() error { return in.Policy.planner().withinLimits(in) }

func (byRank) withinLimits(*Instance) error        { return nil }
func (shortestFirst) withinLimits(*Instance) error { return nil }
func (byLevel) withinLimits(in *Instance) error    { return in.withinSharingLimits() }
func (byRates) withinLimits(in *Instance) error    { return in.withinSharingLimits() }

func (in *Instance) withinSharingLimits() error {
	n := len(in.Jobs)
	name := in.Policy.Name
	if n > maxSharedJobs {
		return fmt.Errorf("%d jobs pass the limit of %d for %s; use --first", n, maxSharedJobs, name)
	}
	limit := maxSharedBusy
	if in.ratesDrift() {
		limit = maxDriftingBusy
		name += " with a cost that is not linear"
	}
	if busy := in.LongestPeriod(n); busy > limit {
		return fmt.Errorf("%d jobs in one busy period pass the limit of %d for %s; use --first %d or a lower --load", busy, limit, name, limit)
	}
	return nil
}

func (r inRotation) withinLimits(in *Instance) error {
	quantum := r.quantum
	tooSmall := func(why string, args ...any) error {
		return fmt.Errorf("the quantum %s is too small for these jobs: %s; use a larger one, --first, or ps, which round robin approaches",
			num.Text(quantum), fmt.Sprintf(why, args...))
	}
	all, busy, end := 0.0, 0.0, 0.0
	for j, release := range in.Release {
		if end <= release {
			busy = 0
		}
		end = in.busyUntil(end, j)
		turns := turnsNeeded(in.Length[j], quantum)
		busy += turns
		all += turns
		switch {
		case busy > maxBusyTurns:
			return tooSmall("round robin would pass the limit of %d turns in one busy period", maxBusyTurns)
		case all > maxTurns:
			return tooSmall("round robin would pass the limit of %d turns in all", maxTurns)
		case quantum <= resolution*end:
			return tooSmall("it is lost in rounding at time %g", in.Clock(end))
		}
	}
	return nil
}
