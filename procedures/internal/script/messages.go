package script

import (
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/cost"
)

// request asks the child for one thing. With neither Rank nor Arrive, it only loads.
type request struct {
	Load   *source // nil if the child has the script already
	Rank   []part
	Arrive []arrivals
}

type source struct{ Path, Text string }

// arrivals asks for the arrival of each job that has no λ in Before.
type arrivals struct {
	Part   part
	Before []float64
	Record bool // the steps are wanted too
}

// reply holds what was done for each part in turn, up to the fault if there is one.
type reply struct {
	Traits     Traits
	Priorities []float64
	Outcomes   []Outcome
	Fault      string
	Spent      bool // the child passed a limit, and must not be used again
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

// part is some jobs of an instance, as plain data.
type part struct {
	Objective              schedule.Objective
	Cost                   string
	Origin, Horizon        float64
	Jobs                   []scenarios.Job
	Release, Length, Slope []float64
	Ranks                  []float64 // nil ranks by the work that remains
}

// partOf returns the first n jobs, without a policy.
func partOf(in *schedule.Instance, n int) part {
	return part{Objective: in.Objective, Cost: in.G.Name, Origin: in.Origin, Horizon: in.Horizon,
		Jobs: in.Jobs[:n], Release: in.Release[:n], Length: in.Length[:n], Slope: in.Slope[:n]}
}

// ranksOf returns the places of the first n jobs under the instance's policy.
func ranksOf(in *schedule.Instance, n int) []float64 {
	if in.Policy.Rank == nil {
		return nil
	}
	ranks := make([]float64, n)
	for j := range ranks {
		ranks[j] = in.Policy.Rank(in, j)
	}
	return ranks
}

func (p *part) instance(g *cost.Func) *schedule.Instance {
	policy := schedule.SRPT
	if p.Ranks != nil {
		policy = schedule.Ranked(p.Ranks)
	}
	return &schedule.Instance{Objective: p.Objective, Policy: policy, G: g, Origin: p.Origin, Horizon: p.Horizon,
		Jobs: p.Jobs, Release: p.Release, Length: p.Length, Slope: p.Slope}
}
