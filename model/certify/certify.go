// Package certify decides whether any λ meets P1–P3, or Q1–Q3, on a fixed schedule.
//
// Write c_j(t) for how far job j's curve has fallen by time t. Both claims give
// each λ_j a floor, c_j(C_j), and a cap, c_j(end of its busy period), and bound
// each difference λ_i − λ_j. So they are a problem of shortest paths.
package certify

import (
	"context"
	"errors"
	"fmt"
	"math"

	"dualstep/procedures"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// maxJobs is the limit for one busy period. Time and memory grow with its square.
const maxJobs = 4000

// Question asks about one schedule.
type Question struct {
	Plan    *schedule.Plan
	Claim   procedures.Claim // BoundOnly has no properties of its own, so it asks for P1–P3
	Present []float64        // a λ for the answer's Nearest to stay close to; it may be nil
}

// Answer has solutions, an Exchange or a Chain. The last two are from the first busy period that has no λ.
type Answer struct {
	Claim procedures.Claim
	// Least and Greatest are the ends of each λ's range. Either is a solution, and so is Nearest.
	Least, Greatest, Nearest []float64
	Exchange                 *Exchange
	Chain                    *Chain
}

// Exists reports whether some λ meets the claim.
func (a *Answer) Exists() bool { return a.Exchange == nil && a.Chain == nil }

// Exchange shows that a schedule is not optimal, so that no λ meets P.
type Exchange struct {
	Moves  []Move
	Saving float64 // of the fractional cost, for each unit of work that each job moves
}

// Move takes a sliver of a job's work from a time at which it runs to the time that the next move frees.
type Move struct {
	Job      int
	From, To float64
}

// Chain shows that no λ meets the claim: a job's floor is over what the Steps and a cap allow it.
// Under P that happens only if a job completes just as its cost jumps.
type Chain struct {
	Floor, Cap Bound
	Steps      []Step // from the job of the Floor to that of the Cap
}

// Bound is c_Job(Time).
type Bound struct {
	Job         int
	Time, Value float64
}

// Step is λ_Job ≤ λ_Runner + Value: at that Time, the job's curve may not pass the runner's level (Q) or its curve (P).
// So Value is c_Job(Time), less c_Runner(Time) under P.
type Step struct {
	Bound
	Runner int
}

// Most is the greatest λ that the cap and the steps leave to the job of the floor.
func (c *Chain) Most() float64 {
	most := c.Cap.Value
	for _, step := range c.Steps {
		most += step.Value
	}
	return most
}

// Applies says why the question cannot be put for an objective, or returns nil.
func Applies(objective schedule.Objective) error {
	switch objective {
	case schedule.Packing:
		return errors.New("certify does not apply to packing: its dual is for a slower machine, so a λ says nothing of whether this schedule is optimal")
	case schedule.OwnCosts:
		return errors.New("certify does not apply to job-costs: its jobs share the machine, and its proof has neither P1–P3 nor Q1–Q3")
	}
	return nil
}

// AppliesTo is Applies for an instance, whose policy counts too.
func AppliesTo(in *schedule.Instance) error {
	if err := Applies(in.Objective); err != nil {
		return err
	}
	if in.Policy.Shares() {
		return fmt.Errorf("certify does not apply to %s: its jobs share the machine, and P1–P3 and Q1–Q3 speak of one running job at a time", in.Policy.Name)
	}
	return nil
}

// Decide answers a question, and checks the answer. It reports its progress through ctx.
func Decide(ctx context.Context, q Question) (*Answer, error) {
	if err := AppliesTo(q.Plan.Instance); err != nil {
		return nil, err
	}
	if q.Claim == procedures.BoundOnly {
		q.Claim = procedures.Dominance
	}
	work := pairCount{ctx: ctx}
	for p := range periods(q) {
		if p.jobs > maxJobs {
			return nil, fmt.Errorf("%d jobs in one busy period pass the limit of %d for certify; stop at an earlier arrival, or lower --load", p.jobs, maxJobs)
		}
		work.total += p.jobs * p.jobs
	}
	answer := &Answer{Claim: q.Claim}
	for p := range periods(q) {
		if err := p.decide(answer, &work); err != nil {
			return nil, err
		}
		if !answer.Exists() { // the ranges of the earlier periods are of no use
			answer = &Answer{Claim: q.Claim, Exchange: answer.Exchange, Chain: answer.Chain}
			break
		}
	}
	if err := verify(work.paused(), q, answer); err != nil {
		return nil, err
	}
	answer.closeRanges()
	return answer, nil
}

// closeRanges makes one value of two ends that only rounding has parted, or put in the wrong order.
func (a *Answer) closeRanges() {
	for j, least := range a.Least {
		if a.Greatest[j] < least || num.Same(a.Greatest[j], least) {
			a.Greatest[j] = least
		}
	}
}

// pairCount counts the pairs of jobs that have been looked at.
type pairCount struct {
	ctx         context.Context
	done, total int
}

func (p *pairCount) add(pairs int) error {
	p.done += pairs
	return progress.Report(p.ctx, p.done, p.total)
}

// paused returns the context for work that adds no pairs to the count.
func (p *pairCount) paused() context.Context { return progress.Part(p.ctx, p.done, p.total) }

// Same reports whether two values of a λ differ only in their last digits, which no check can see.
func Same(a, b float64) bool { return math.Abs(a-b) <= 8*num.ULP*math.Abs(b) }
