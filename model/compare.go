package model

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/progress"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// Sharing the machine costs time in the square of a busy period's jobs.
const maxSharingBusy, maxSharingJobs = 5000, 200_000

// clockRounding is the share of a completion time that its last few bits make up.
const clockRounding = 0x1p-50

// section6 names the row for the rates of the method job-costs.
const section6 = "section 6"

// Outcome is how one policy does.
type Outcome struct {
	Name               string
	Label, Brief       string // what a reader sees: its name, and a few words on what it does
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
	InUse     string // the name of the outcome whose policy is in use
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
	c := &Comparison{N: n, InUse: t.rowInUse(), Totals: report.Totals, BaseName: "lower bound", Base: t.lowerBound(n, report)}
	optimum, err := t.OptimumContext(ctx, n)
	var none noOptimum
	switch {
	case err == nil:
		c.Optimum = optimum
		c.BaseName = "optimum"
		c.Base = optimum.Cost
	case progress.Report(ctx, 0, 1) != nil: // cancelled, and not merely out of reach
		return nil, err
	case errors.As(err, &none):
		c.NoOptimum = none.why
	default:
		c.NoOptimum = err.Error()
	}
	c.End = schedule.NewPlan(t.Instance.Under(schedule.FIFO), n).End() // the same under every policy
	policies := t.compared()
	for i, policy := range policies {
		if err := progress.Report(ctx, i, len(policies)); err != nil {
			return nil, err
		}
		in := t.Instance.Under(policy)
		o := Outcome{Name: policy.Name, Label: policy.Name, Brief: policy.InBrief(), Shared: policy.Shares()}
		if policy.Name == section6 {
			o.Label, o.Brief = "job-costs", "that method's rates"
		}
		if !o.Shared {
			plan := schedule.NewPlan(in, n)
			o.Runs = plan.Runs
			c.add(in, o, plan.Completion)
			continue
		}
		err := c.addShared(ctx, in, o)
		if err != nil {
			return nil, err
		}
	}
	return c, nil
}

// compared lists the policy in use, if it has no row of its own, and then the rows.
// Round robin's is left out, as no one quantum suits all jobs.
func (t *Timeline) compared() []*schedule.Policy {
	var policies []*schedule.Policy
	for _, policy := range schedule.Policies {
		if policy != schedule.RR {
			policies = append(policies, policy.WithEps(t.Eps))
		}
		if policy == schedule.PS {
			policies = append(policies, schedule.Sharing(section6, schedule.Section6).WithEps(t.Eps))
		}
	}
	if slices.ContainsFunc(policies, func(p *schedule.Policy) bool { return p.Name == t.rowInUse() }) {
		return policies
	}
	return slices.Insert(policies, 0, t.Instance.Policy)
}

// rowInUse returns the name under which a comparison lists the policy in use.
func (t *Timeline) rowInUse() string {
	if t.Method.Claim == procedures.Lagrange {
		return section6
	}
	return t.Instance.Policy.Name
}

// addShared adds the outcome of a policy that shares the machine, or the reason why it has none.
func (c *Comparison) addShared(ctx context.Context, in *schedule.Instance, o Outcome) error {
	if c.N > maxSharingJobs || in.LongestPeriod(c.N) > maxSharingBusy {
		c.skip(o, fmt.Sprintf("past the limit of %d jobs, or %d in one busy period", maxSharingJobs, maxSharingBusy))
		return nil
	}
	turns := turnTaker{quantum: c.End / 60, owed: make([]float64, c.N)}
	completion, rough, err := schedule.Share(ctx, in, c.N, turns.take)
	switch {
	case err != nil:
		return err
	case rough:
		c.skip(o, "left out where they follow the cost's slope, which changes too often")
	default:
		o.Runs = turns.runs
		c.add(in, o, completion)
	}
	return nil
}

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
	if dual > alone.Value() && r.Proof.Obstacle == check.NoObstacle {
		return dual
	}
	return alone.Value()
}

func (c *Comparison) skip(o Outcome, why string) {
	none := math.NaN()
	o.Cost, o.MeanFlow, o.MeanWait, o.Ratio = none, none, none, none
	o.Skipped = why
	c.Outcomes = append(c.Outcomes, o)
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
