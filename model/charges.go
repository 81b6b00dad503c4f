package model

import (
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// Charge is what an arrival adds to one job's cost.
type Charge struct {
	Job           int
	Before, After float64 // its completion without the new job and with it; the new job's own Before is its release
	Cost          float64
}

// Charges returns what job j's arrival added to the integral cost: its own cost first, and then a term
// for each job whose completion it moved. Under the method marginal they add up to λ_j p_j.
// It returns nil for job-costs, whose λ is made of integrals.
func (f *Frame) Charges(j int) []Charge {
	if f.After.Own != nil {
		return nil
	}
	first := periodStart(f.After.Plan, j)
	period := f.Instance.From(first)
	z := j - first
	without := schedule.NewPlan(period, z).Completion
	plan := schedule.NewPlan(period, z+1)
	charges := []Charge{{j, plan.Now, plan.Completion[z], plan.Bill(z, plan.Completion[z])}}
	for i, cost := range procedures.Delays(plan, without) {
		charges = append(charges, Charge{first + i, without[i], plan.Completion[i], cost})
	}
	return charges
}

// AddedTo returns what the arrival adds to job j's cost, and whether the steps so far have told it.
func (f *Frame) AddedTo(j int) (added float64, told bool) {
	if j == f.Arrival-1 {
		return f.Instance.Bill(j, f.After.Completion[j]), true
	}
	for i := 1; i <= f.Step; i++ {
		step := f.Walk.Step(i)
		if step.Kind == procedures.Delay && step.Job == j {
			return step.Value, true
		}
	}
	return 0, f.Current().Kind != procedures.Delay
}

// periodStart returns the first job of job j's busy period.
func periodStart(p *schedule.Plan, j int) (first int) {
	for period := range p.Periods() {
		if period.First > j {
			break
		}
		first = period.First
	}
	return first
}
