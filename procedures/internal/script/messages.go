package script

import (
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

// request asks the child for one thing. With neither Priorities nor Arrive, it only loads.
type request struct {
	Load       *source // nil if the child has the script already
	Priorities []batchData
	Arrive     []batchData
}

type source struct{ Path, Text string }

// reply holds what was done for each batch in turn, up to the fault if there is one.
type reply struct {
	Traits     Traits
	Priorities []float64
	Outcomes   []Outcome
	Fault      string
}

// Traits are what a script's top level declares.
type Traits struct {
	Check       string // "P" or "Q"
	HasPriority bool
}

// Outcome is what arrive did at one arrival.
type Outcome struct {
	Lambda []float64 // of the current busy period
	Steps  []Step
}

// Step is a call of set_lambda, or of print if Job is schedule.None.
type Step struct {
	Job    int
	Value  float64
	Line   int
	Reason string
}

// batchData is a Batch as plain data.
type batchData struct {
	Objective              schedule.Objective
	Cost                   string
	Origin, Horizon        float64
	Jobs                   []scenarios.Job
	Release, Length, Slope []float64
	Ranks                  []float64 // nil ranks by the work that remains
	Before                 []float64
	Record                 bool
}

// data leaves out the ranks, which priority does not need.
func (b Batch) data() batchData {
	in, n := b.Instance, b.N
	return batchData{Objective: in.Objective, Cost: in.G.Name, Origin: in.Origin, Horizon: in.Horizon,
		Jobs: in.Jobs[:n], Release: in.Release[:n], Length: in.Length[:n], Slope: in.Slope[:n], Before: b.Before, Record: b.Record}
}

// ranks returns the places of the jobs under the instance's policy.
func (b Batch) ranks() []float64 {
	in := b.Instance
	if in.Policy.Rank == nil {
		return nil
	}
	ranks := make([]float64, b.N)
	for j := range ranks {
		ranks[j] = in.Policy.Rank(in, j)
	}
	return ranks
}

func (b *batchData) instance(g *cost.Func) *schedule.Instance {
	policy := schedule.SRPT
	if b.Ranks != nil {
		policy = schedule.Ranked(b.Ranks)
	}
	return &schedule.Instance{Objective: b.Objective, Policy: policy, G: g, Origin: b.Origin, Horizon: b.Horizon,
		Jobs: b.Jobs, Release: b.Release, Length: b.Length, Slope: b.Slope}
}
