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

type scriptLine struct {
	line   int
	reason string
}

// ruleSteps records the steps that a rule takes in one arrival.
func ruleSteps(ctx context.Context, rule *script.Script, w *Walk) error {
	batch := script.Batch{Instance: w.From(w.First), N: w.N - w.First, Before: w.before[w.First:], Record: true}
	outcomes, err := rule.Arrive(ctx, batch)
	if err != nil {
		return err
	}
	for _, step := range outcomes[0].Steps {
		place := float64(len(w.scripts))
		w.scripts = append(w.scripts, scriptLine{step.Line, step.Reason})
		if step.Job == schedule.None {
			w.step(Script, schedule.None, schedule.None, place)
			continue
		}
		j := w.First + step.Job
		w.step(Script, j, schedule.None, place)
		w.set(j, step.Value)
	}
	return nil
}

// ruleReplay takes a rule through successive arrivals, up to the last.
type ruleReplay struct {
	rule  *script.Script
	in    *schedule.Instance
	last  int
	ctx   context.Context
	done  int
	ahead []script.Outcome // of the next arrivals
	fault error            // of the arrival after those
}

// fit is Solver.fit for a rule.
func (r *ruleReplay) fit(f fitted, n int) (fitted, error) {
	if len(r.ahead) == 0 && r.fault == nil {
		size := min(batchArrivals, batchJobs/(n-f.first))
		end := min(r.last, n+size)
		ctx := progress.Part(r.ctx, r.done, r.done+r.last-n+1)
		batch := script.Batch{Instance: r.in.From(f.first), N: end - f.first, Before: f.lambda}
		r.ahead, r.fault = r.rule.Arrive(ctx, batch)
	}
	if len(r.ahead) == 0 {
		return f, r.fault
	}
	lambda := r.ahead[0].Lambda
	r.ahead = r.ahead[1:]
	r.done++
	return f.next(n-len(lambda), lambda), nil
}
