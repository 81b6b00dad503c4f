package model

import (
	"context"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// HasBestDual reports whether the greatest dual is one run of HDF: that takes one machine and one linear cost.
func (s *Setup) HasBestDual() bool {
	in := s.Instance
	return !s.costsDiffer && in.Objective != schedule.Packing && in.G.Linear()
}

// BestDualContext returns the greatest value that any λ gives the dual of the first n jobs, against a
// machine so many times slower. That is the least fractional cost on such a machine, which HDF attains.
// found is false if there is no such short way to it.
func (s *Setup) BestDualContext(ctx context.Context, n int, slower float64) (best float64, found bool, err error) {
	if !s.HasBestDual() {
		return 0, false, nil
	}
	in, err := s.Instance.Slowed(n, slower)
	if err != nil {
		return 0, false, err
	}
	if !in.G.Linear() { // a formula may bend at the ages that only the slower machine reaches
		return 0, false, nil
	}
	plan, err := schedule.NewPlanContext(ctx, in.Under(schedule.HDF), n)
	if err != nil {
		return 0, false, err
	}
	var fractional num.Sum
	for _, run := range plan.Runs {
		j := run.Job
		fractional.Add(in.Slope[j] * in.G.Area(in.Age(j, run.Start), in.Age(j, run.End)))
	}
	return fractional.Value(), true, nil
}
