package procedures

import (
	"context"

	"dualstep/procedures/internal/script"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
)

// A rule's arrivals go to its process in batches, since a round trip costs more than a small arrival.
const (
	batchArrivals = 128  // enough to hide the round trip
	batchJobs     = 4096 // summed over a batch's arrivals, so that progress shows in a long busy period
)

// ruleSteps records the steps that a rule takes in one arrival.
func ruleSteps(ctx context.Context, rule *script.Script, w *Walk) error {
	period := script.Batch{Instance: w.From(w.First), N: w.N - w.First, Before: w.before[w.First:], Record: true}
	outcomes, err := rule.Arrive(ctx, period)
	if err != nil {
		return err
	}
	w.scripts = outcomes[0].Steps
	for place, step := range w.scripts {
		if step.Job == schedule.None {
			w.step(Script, schedule.None, schedule.None, float64(place))
			continue
		}
		j := w.First + step.Job
		w.step(Script, j, schedule.None, float64(place))
		w.set(j, step.Value)
	}
	return nil
}

// ruleFitter returns what takes the place of fit for a rule. It asks for several arrivals at a time, but for none after the last.
func (s *Solver) ruleFitter(ctx context.Context, last int) func(fitted, int) (fitted, error) {
	var ahead []script.Outcome // of the next arrivals
	var fault error            // of the arrival after those
	done := 0
	return func(f fitted, n int) (fitted, error) {
		if s.outcomes != nil {
			return f.next(n, s.outcomes[n-1].Lambda), nil
		}
		if len(ahead) == 0 && fault == nil {
			size := min(batchArrivals, batchJobs/(n-f.first))
			batch := script.Batch{Instance: s.in.From(f.first), N: min(last, n+size) - f.first, Before: f.lambda}
			ahead, fault = s.method.rule.Arrive(progress.Part(ctx, done, done+last-n+1), batch)
		}
		if len(ahead) == 0 {
			return f, fault
		}
		f = f.next(n, ahead[0].Lambda)
		ahead = ahead[1:]
		done++
		return f, nil
	}
}
