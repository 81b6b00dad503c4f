package model

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// Sharing the machine costs time in the square of a busy period's jobs.
const maxSharingBusy, maxSharingJobs = 5000, 200_000

// errRough says why a policy that follows g′ has no figures.
var errRough = errors.New("left out where they follow the cost's slope, which changes too often")

// clockRounding is the share of a completion time that its last few bits make up.
const clockRounding = 0x1p-50

// Outcome is how one policy does.
type Outcome struct {
	Name               string
	Cost               float64
	MeanFlow, MeanWait float64 // wait is flow time less time on the machine
	Ratio              float64 // to the Comparison's Base
	Runs               []schedule.Run
	Shared             bool   // it shares the machine, and Runs draws that as turns
	Skipped            string // why there are no figures
}

// Comparison sets the policies side by side on the first N jobs.
type Comparison struct {
	N         int
	End       float64
	Outcomes  []Outcome
	Base      float64
	BaseName  string   // "optimum" or "lower bound"
	Optimum   *Optimum // or nil
	NoOptimum string   // why not
	Totals    check.Totals
}

// CompareContext runs every policy on the first n jobs.
func (t *Timeline) CompareContext(ctx context.Context, n int) (*Comparison, error) {
	report, err := t.CheckContext(ctx, n)
	if err != nil {
		return nil, err
	}
	c := &Comparison{N: n, Totals: report.Totals, BaseName: "lower bound", Base: t.lowerBound(n, report)}
	optimum, err := t.OptimumContext(ctx, n)
	switch {
	case err == nil:
		c.Optimum = optimum
		c.BaseName = "optimum"
		c.Base = optimum.Cost
	case progress.Report(ctx, 0, 1) != nil: // cancelled, and not merely out of reach
		return nil, err
	default:
		c.NoOptimum = err.Error()
	}
	in := t.Instance
	policies := schedule.Policies
	if t.Rule != nil && !slices.Contains(policies, in.Policy) {
		policies = append([]*schedule.Policy{in.Policy}, policies...)
	}
	for i, policy := range policies {
		if err := progress.Report(ctx, i, len(policies)); err != nil {
			return nil, err
		}
		plan := schedule.NewPlan(in.Under(policy), n)
		c.End = plan.End()
		c.add(in, Outcome{Name: policy.Name, Runs: plan.Runs}, plan.Completion)
	}
	byRates := func(rates schedule.Rates, fixed bool) player {
		return func(onSlice func(schedule.Slice)) ([]float64, error) {
			return share(ctx, in, n, rates, fixed, onSlice)
		}
	}
	byElapsed := func(weight func(int) float64) player {
		return func(onSlice func(schedule.Slice)) ([]float64, error) {
			return schedule.Elapsed(in, n, weight, onSlice), progress.Report(ctx, 0, 1)
		}
	}
	tooMany := n > maxSharingJobs || in.LongestPeriod(n) > maxSharingBusy
	for _, p := range []struct {
		name string
		play player
	}{
		{"PS", byRates(schedule.Even, true)},
		{"section 6", byRates(schedule.Section6(t.Eps), false)},
		{"SETF", byElapsed(func(int) float64 { return 1 })},
		{"WSETF", byElapsed(func(j int) float64 { return in.Jobs[j].Weight })},
		{"WLAPS", byRates(schedule.WLAPS(min(t.Eps, 1)), false)},
	} {
		if tooMany {
			c.skip(p.name, fmt.Sprintf("past the limit of %d jobs, or %d in one busy period", maxSharingJobs, maxSharingBusy))
			continue
		}
		turns := turnTaker{quantum: c.End / 60, owed: make([]float64, n)}
		completion, err := p.play(turns.take)
		if errors.Is(err, errRough) {
			c.skip(p.name, err.Error())
			continue
		}
		if err != nil {
			return nil, err
		}
		c.add(in, Outcome{Name: p.name, Shared: true, Runs: turns.runs}, completion)
	}
	return c, nil
}

// player plays a policy that shares the machine, and returns the completion times.
type player func(onSlice func(schedule.Slice)) ([]float64, error)

// lowerBound is the better of two bounds on the optimum at speed 1: the dual,
// and the cost if no job ever waited.
func (t *Timeline) lowerBound(n int, r *check.Report) float64 {
	in := t.Instance
	var alone num.Sum
	for j := range n {
		alone.Add(in.Bill(j, num.Add(in.Release[j], in.Length[j])))
	}
	dual := r.Dual
	if r.Alpha > 1 { // packing's dual is against a slower machine: take all of ∫γ off
		dual -= (r.Alpha - 1) * (r.Augmented - r.Dual) * (1 + t.Eps) / t.Eps
	}
	if dual > alone.Value() && in.Objective != schedule.OwnCosts && !slices.ContainsFunc(r.Verdicts, func(v check.Verdict) bool { return v.Failed && v.Name == "nonnegative" }) {
		return dual
	}
	return alone.Value()
}

func (c *Comparison) skip(name, why string) {
	none := math.NaN()
	c.Outcomes = append(c.Outcomes, Outcome{Name: name, Shared: true, Cost: none, MeanFlow: none, MeanWait: none, Ratio: none, Skipped: why})
}

// roundsTo reports whether the rounding of the completion times can make up a cost's shortfall from base.
func roundsTo(in *schedule.Instance, completion []float64, base float64) bool {
	var most num.Sum
	for j, end := range completion {
		most.Add(in.Bill(j, end*(1+clockRounding)))
	}
	return most.Value() >= base || num.Same(most.Value(), base)
}

func (c *Comparison) add(in *schedule.Instance, o Outcome, completion []float64) {
	var cost, flow, wait num.Sum
	for j, end := range completion {
		cost.Add(in.Bill(j, end))
		f := num.Sub(end, in.Release[j])
		flow.Add(f)
		wait.Add(max(0, num.Sub(f, in.Length[j])))
	}
	jobs := float64(max(len(completion), 1))
	o.Cost = cost.Value()
	if o.Cost < c.Base && roundsTo(in, completion, c.Base) {
		o.Cost = c.Base
	}
	o.MeanFlow = flow.Value() / jobs
	o.MeanWait = wait.Value() / jobs
	o.Ratio = o.Cost / c.Base
	if o.Cost == c.Base {
		o.Ratio = 1
	}
	c.Outcomes = append(c.Outcomes, o)
}

func share(ctx context.Context, in *schedule.Instance, n int, rates schedule.Rates, fixed bool, onSlice func(schedule.Slice)) ([]float64, error) {
	completion := make([]float64, n)
	s := schedule.Sharer{Instance: in, Rates: rates, Fixed: fixed, TimesOnly: true, OnSlice: onSlice, OnDone: func(a schedule.Account) { completion[a.Job] = a.Completion }}
	for j := range n {
		if err := progress.Report(ctx, j, n); err != nil {
			return nil, err
		}
		s.Admit(j)
		if s.Rough {
			return nil, errRough
		}
	}
	s.PlayTo(math.Inf(1))
	if s.Rough {
		return nil, errRough
	}
	return completion, nil
}

// turnTaker draws shared rates as short turns, each given to the job that is owed most.
type turnTaker struct {
	quantum float64
	owed    []float64
	runs    []schedule.Run
}

func (t *turnTaker) take(s schedule.Slice) {
	turns := math.Ceil((s.End - s.Start) / t.quantum)
	length := (s.End - s.Start) / turns
	for turn := range int(turns) {
		next := schedule.None
		for i, j := range s.Jobs {
			t.owed[j] += s.Work[i] / turns
			if s.Work[i] > 0 && (next == schedule.None || t.owed[j] > t.owed[next]) {
				next = int(j)
			}
		}
		if next != schedule.None {
			t.owed[next] -= length
			t.runs = append(t.runs, schedule.Run{Job: next, Start: s.Start + float64(turn)*length, End: s.Start + float64(turn+1)*length})
		}
	}
}
