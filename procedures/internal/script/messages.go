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
	Check       string // "P", "Q" or "bound"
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
	Policy                 string    // its name, if there are no Ranks
	Eps                    float64   // for a policy whose rates depend on it
	Ranks                  []float64 // each job's fixed place in the queue, if the policy gives one
	Before                 []float64
	Record                 bool
}

// data leaves out the policy, which priority does not need.
func (b Batch) data() batchData {
	in, n := b.Instance, b.N
	return batchData{Objective: in.Objective, Cost: in.G.Name, Origin: in.Origin, Horizon: in.Horizon,
		Jobs: in.Jobs[:n], Release: in.Release[:n], Length: in.Length[:n], Slope: in.Slope[:n], Before: b.Before, Record: b.Record}
}

// dataWithPolicy adds what the child needs to make the same plans as the parent. A queue
// in a fixed order goes as its ranks, since a rule's own priority has no name to look up.
func (b Batch) dataWithPolicy() batchData {
	data := b.data()
	in := b.Instance
	if !in.Policy.HasQueue() || in.Policy.Rank == nil {
		data.Policy = in.Policy.Name
		data.Eps = in.Policy.Eps()
		return data
	}
	data.Ranks = make([]float64, b.N)
	for j := range data.Ranks {
		data.Ranks[j] = in.Policy.Rank(in, j)
	}
	return data
}

func (b *batchData) policy() (*schedule.Policy, error) {
	if b.Policy == "" {
		return schedule.Ranked(b.Ranks), nil
	}
	policy, err := schedule.PolicyNamed(b.Policy)
	if err != nil {
		return nil, err
	}
	return policy.WithEps(b.Eps), nil
}

// instance has no policy yet.
func (b *batchData) instance(g *cost.Func) *schedule.Instance {
	return &schedule.Instance{Objective: b.Objective, G: g, Origin: b.Origin, Horizon: b.Horizon,
		Jobs: b.Jobs, Release: b.Release, Length: b.Length, Slope: b.Slope}
}
