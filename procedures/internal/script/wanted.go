package script

import (
	"context"

	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
)

// Arrivals is Arrive for one batch, and for a caller that has no context.
func (s *Script) Arrivals(in *schedule.Instance, before []float64, n int, record bool, wanted func() error) ([]Outcome, error) {
	return s.Arrive(while(wanted), Batch{in, n, before, record})
}

// AllPriorities is Priorities for whole instances, and for a caller that has no context.
func (s *Script) AllPriorities(instances []*schedule.Instance, wanted func() error) ([]float64, error) {
	return s.Priorities(while(wanted), whole(instances)...)
}

// AllArrivals is Arrive for whole instances, and for a caller that has no context.
func (s *Script) AllArrivals(instances []*schedule.Instance, wanted func() error) ([]Outcome, error) {
	return s.Arrive(while(wanted), whole(instances)...)
}

func while(wanted func() error) context.Context {
	return progress.Observe(context.Background(), func(int, int) error { return wanted() })
}

func whole(instances []*schedule.Instance) []Batch {
	batches := make([]Batch, len(instances))
	for i, in := range instances {
		batches[i] = Batch{Instance: in, N: len(in.Jobs)}
	}
	return batches
}
