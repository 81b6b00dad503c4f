package model

import (
	"context"
	"math"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// Probe asks for one column of a plot by arrival: λ of Job, or the totals if Job is schedule.None.
type Probe struct{ Arrival, Job int }

// Reading answers a Probe.
type Reading struct {
	check.Totals
	Lambda float64
	Failed bool // with the totals: some check fails
}

// Reading returns a probe's answer, if it has been taken.
func (t *Timeline) Reading(p Probe) (Reading, bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	r, ok := t.readings[p]
	return r, ok
}

// TakeContext works out a probe. It leaves the states round the cursor in the cache.
func (t *Timeline) TakeContext(ctx context.Context, p Probe) error {
	s, err := t.solver.StateContext(ctx, p.Arrival)
	r := Reading{Lambda: math.NaN()}
	switch {
	case err != nil:
		return err
	case p.Job == schedule.None:
		report := t.judge(s)
		r.Totals = report.Totals
		r.Failed = report.Failure() != nil
	case p.Job < s.N:
		r.Lambda = t.nudged(s)[p.Job] * s.Scale(p.Job)
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	t.readings[p] = r
	return nil
}

// Stop is where RunOn came to rest, and why.
type Stop struct {
	Arrival int
	Failure *check.Verdict
	Changed bool // the watched λ changed
}

// RunOnContext goes from arrival from to the first one that ends with a failing
// check, or that changes λ of the watched job (schedule.None for none). If
// there is none, the Stop has no reason.
func (t *Timeline) RunOnContext(ctx context.Context, from, watched int) (Stop, error) {
	stop := Stop{Arrival: t.Len()}
	err := t.sweep(ctx, max(from, 1), t.Len(), func(v Visit) bool {
		n := v.Arrival
		stop = Stop{Arrival: n, Failure: v.Report.Failure()}
		if watched != schedule.None && watched < n {
			stop.Changed = watched == n-1 || !num.Same(v.before.Lambda[watched], v.after.Lambda[watched])
		}
		return stop.Failure == nil && !stop.Changed
	})
	if err != nil {
		return Stop{}, err
	}
	return stop, nil
}

// Link is one job in a chain of successors, with what it adds to the λ at the chain's head.
type Link struct {
	Job      int
	From, To float64 // the curve is followed between these times
	Fall     float64 // γ(From) − γ(To)
	Gap      float64 // how far above the next curve, or above 0, it ends
}

// Chain splits job j's height into terms along its successors: Σ Fall + Σ Gap.
// Under Procedures 1–3 every Gap is 0. It gives at most limit links; rest is what the others add.
// There is no chain unless the method claims P1–P3 or Q1–Q3.
func (f *Frame) Chain(j, limit int) (links []Link, rest float64) {
	if claim := f.Method.Claim; claim != procedures.Dominance && claim != procedures.Fitting {
		return nil, f.Height(j)
	}
	p := f.Plan()
	for from := p.Birth(j); j != schedule.None; j = int(p.Successor[j]) {
		if len(links) == limit {
			return links, f.Gamma(j, from)
		}
		to := p.Completion[j]
		link := Link{j, from, to, p.Paid(j, to) - p.Paid(j, from), f.Gamma(j, to)}
		scale := math.Abs(f.Height(j))
		if b := int(p.Successor[j]); b != schedule.None {
			link.Gap -= f.Gamma(b, to)
			scale = max(scale, f.Height(b))
		}
		if math.Abs(link.Gap) <= slackRounding*scale {
			link.Gap = 0
		}
		links = append(links, link)
		from = to
	}
	return links, 0
}
