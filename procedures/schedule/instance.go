// Package schedule is the primal side: it turns jobs into plans. It knows
// nothing of λ, so the checker may use it.
//
// A job is its index in arrival order. Times count from the first release,
// which makes every flow-time result independent of the clock's origin.
package schedule

import (
	"fmt"
	"slices"

	"dualstep/scenarios"
	"dualstep/scenarios/bulk"
	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
)

// Objective is the problem that the jobs belong to.
type Objective int

// The paper's four problems.
const (
	Flow       Objective = iota // Σ w g(C − r)
	Completion                  // Σ w g(C)
	Packing                     // flow time, with several resources
	OwnCosts                    // Σ w g_j(C − r)
)

// Instance is a list of jobs prepared for one objective and policy. It never changes.
type Instance struct {
	Objective Objective
	Policy    *Policy
	G         *cost.Func
	Origin    float64 // the first release, on the user's clock
	Horizon   float64 // the greatest age of a job, up to which the costs were prepared

	Jobs    []scenarios.Job
	Release []float64 // since Origin
	Length  []float64 // time on the machine: p_j, or p_j·B_j for Packing
	Slope   []float64 // δ_j, or δ_j/b_j for Packing
	costs   []*cost.Func

	pasts *pasts // only saves time; From and Under share it
}

// resolution is the least share of the clock's reading that a job may last.
const resolution = 1e-14

// NewInstance prepares jobs, which are in arrival order, and checks that their costs can be computed.
func NewInstance(jobs []scenarios.Job, objective Objective, policy *Policy, g *cost.Func) (*Instance, error) {
	n := len(jobs)
	columns := bulk.Make[float64](3*n, 3*n)
	in := &Instance{Objective: objective, Policy: policy, Jobs: jobs, Release: columns[:n], Length: columns[n : 2*n], Slope: columns[2*n:], pasts: new(pasts)}
	if n > 0 {
		in.Origin = jobs[0].Release
	}
	fractions := in.Origin != 0 && hasFractions(jobs)
	end := 0.0
	weight := 0.0
	steepest := 0.0
	for j := range jobs {
		job := &jobs[j]
		in.Release[j] = job.Release
		in.Length[j] = job.Size
		in.Slope[j] = num.Div(job.Weight, job.Size)
		if fractions {
			in.Release[j] = num.SubFractions(job.Release, in.Origin)
		} else if in.Origin != 0 {
			in.Release[j] = num.Sub(job.Release, in.Origin)
		}
		if objective == Packing {
			if len(job.Demands) == 0 {
				return nil, fmt.Errorf("packing needs demands (columns b1, b2, ...), and job %s has none", num.Quote(job.ID))
			}
			in.Length[j] = num.Mul(job.Size, slices.Max(job.Demands))
			in.Slope[j] = num.Div(job.Weight, num.Mul(job.Size, in.Scale(j)))
		}
		end = max(end, in.Release[j]) + in.Length[j]
		weight += job.Weight
		steepest = max(steepest, in.Slope[j])
		if !num.Finite(end) {
			return nil, fmt.Errorf("time overflows at job %s", num.Quote(job.ID))
		}
		if in.Length[j] <= resolution*end {
			return nil, fmt.Errorf("job %s is too small to place: its size, %g, is lost in rounding at time %g", num.Quote(job.ID), job.Size, in.Origin+end)
		}
	}
	if n > 0 {
		end = in.Age(0, end)
	}
	in.Horizon = end
	return in, in.prepareCosts(g, end, max(weight, steepest)*max(1, end))
}

// hasFractions reports whether the releases are fractions, such as 5100000005/3,
// among short decimals. One long decimal shows that any such look is chance.
func hasFractions(jobs []scenarios.Job) bool {
	found := false
	for j := range jobs {
		switch r := jobs[j].Release; {
		case num.IsShort(r):
		case num.IsFraction(r):
			found = true
		default:
			return false
		}
	}
	return found
}

// prepareCosts checks each cost up to the horizon. No total passes factor · g(horizon) by much.
func (in *Instance) prepareCosts(g *cost.Func, horizon, factor float64) (err error) {
	prepare := func(g *cost.Func) (*cost.Func, error) {
		g, err := g.Over(horizon)
		if err == nil && !(factor*max(1, g.At(horizon)) < 1e300) {
			err = fmt.Errorf("the total cost overflows: weights times g(%.6g) = %.6g are too large", horizon, g.At(horizon))
		}
		return g, err
	}
	in.G, err = prepare(g)
	if err != nil || in.Objective != OwnCosts {
		return err
	}
	known := map[string]*cost.Func{"": in.G}
	in.costs = make([]*cost.Func, len(in.Jobs))
	for j, job := range in.Jobs {
		if known[job.Cost] == nil {
			own, err := cost.Parse(job.Cost)
			if err == nil {
				own, err = prepare(own)
			}
			if err != nil {
				return fmt.Errorf("job %s: %w", num.Quote(job.ID), err)
			}
			known[job.Cost] = own
		}
		in.costs[j] = known[job.Cost]
	}
	return nil
}

// From returns the instance without its first jobs, on the same clock.
func (in *Instance) From(first int) *Instance {
	if first == 0 {
		return in
	}
	out := *in
	out.Jobs = in.Jobs[first:]
	out.Release = in.Release[first:]
	out.Length = in.Length[first:]
	out.Slope = in.Slope[first:]
	if in.costs != nil {
		out.costs = in.costs[first:]
	}
	return &out
}

// Under returns the instance with another policy.
func (in *Instance) Under(policy *Policy) *Instance {
	out := *in
	out.Policy = policy
	return &out
}

// Slowed returns the first n jobs as a machine so many times slower sees them: longer, and with
// their costs prepared that far. The result has no policy.
func (in *Instance) Slowed(n int, slower float64) (*Instance, error) {
	jobs := slices.Clone(in.Jobs[:n])
	for j := range jobs {
		jobs[j].Size = num.Mul(jobs[j].Size, slower)
	}
	slowed, err := NewInstance(jobs, in.Objective, nil, in.G)
	if err != nil {
		return nil, fmt.Errorf("on the slower machine, %w", err)
	}
	return slowed, nil
}

// Cost returns job j's cost function.
func (in *Instance) Cost(j int) *cost.Func {
	if in.costs != nil {
		return in.costs[j]
	}
	return in.G
}

// Birth is the time from which job j's cost counts.
func (in *Instance) Birth(j int) float64 {
	if in.Objective == Completion {
		return -in.Origin
	}
	return in.Release[j]
}

// Age is the argument of job j's cost at time t.
func (in *Instance) Age(j int, t float64) float64 { return num.Add(t, -in.Birth(j)) }

// Paid is δ_j g(t − r_j): how far job j's dual curve has fallen by time t.
func (in *Instance) Paid(j int, t float64) float64 { return in.Slope[j] * in.Cost(j).At(in.Age(j, t)) }

// Bill is w_j g(t − r_j): what job j costs if it completes at t.
func (in *Instance) Bill(j int, t float64) float64 {
	return in.Jobs[j].Weight * in.Cost(j).At(in.Age(j, t))
}

// Scale turns the height of job j's curve into λ_j: it is b_j for Packing, and otherwise 1.
func (in *Instance) Scale(j int) float64 {
	if in.Objective == Packing {
		return slices.Min(in.Jobs[j].Demands)
	}
	return 1
}

// Tight returns the resource that job j uses most.
func (in *Instance) Tight(j int) int {
	return slices.Index(in.Jobs[j].Demands, slices.Max(in.Jobs[j].Demands))
}

// Clock returns time t as the user counts it.
func (in *Instance) Clock(t float64) float64 { return num.Add(t, in.Origin) }
