package schedule

import (
	"math"
	"strings"

	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

// Policy decides which pending job runs.
type Policy struct {
	Name, Alias, Summary string
	// Rank gives each job a fixed place: the lowest runs, and of equals the
	// earlier arrival. Nil ranks by the work that remains.
	Rank func(in *Instance, j int) float64
	// Key is what the policy goes by, for sentences and questions. It is nil if that is not known.
	Key *Key

	ignoresWeights bool

	// A policy with no queue has one of these in place of Rank.
	turns  func(in *Instance, n int) []Run   // one job runs at a time
	rates  func(eps float64) Rates           // the pending jobs share the machine
	weight func(in *Instance, j int) float64 // those with the least service per unit of this weight share it

	eps     float64 // for rates
	latest  bool    // the rates are those of WLAPS
	quantum float64 // of round robin
}

// HasQueue reports whether the policy always runs the first job of a priority order, as the paper's procedures need.
func (p *Policy) HasQueue() bool { return p.turns == nil && !p.Shares() }

// Shares reports whether the policy runs several jobs at once, each at a part of the machine's speed.
func (p *Policy) Shares() bool { return p.rates != nil || p.weight != nil }

// Weighted reports whether the policy looks at the jobs' weights.
func (p *Policy) Weighted() bool { return !p.ignoresWeights }

// Spelling is how a user asks for the policy, such as "hdf" or "rr:Q".
func (p *Policy) Spelling() string {
	if p.quantum > 0 {
		return "rr:Q"
	}
	return strings.ToLower(p.Name)
}

// Eps returns the ε for which the policy is set, or 0 if it does not depend on one.
func (p *Policy) Eps() float64 { return p.eps }

// WithEps returns the policy for a given ε, on which shared rates may depend. Until it is given, ε is 1/2.
func (p *Policy) WithEps(eps float64) *Policy {
	if p.eps == 0 || p.eps == eps {
		return p
	}
	tuned := *p
	tuned.eps = eps
	return &tuned
}

// Key is a quantity by which a policy orders jobs.
type Key struct {
	Name  string                       // a noun, such as "density"
	Value func(p *Plan, j int) float64 // for a job that is pending at the plan's last arrival
}

// The keys.
var (
	Density       = &Key{"density", func(p *Plan, j int) float64 { return p.Slope[j] }}
	ReleaseTime   = &Key{"release time", func(p *Plan, j int) float64 { return p.Release[j] }}
	RemainingSize = &Key{"remaining size", func(p *Plan, j int) float64 {
		if j == p.N-1 {
			return p.Length[j]
		}
		return num.Sub(p.Completion[j], p.Turn(j))
	}}
)

// The policies. Help, lists, comparisons, sentences and questions all follow from a policy's row in Policies.
var (
	HDF  = &Policy{Name: "HDF", Summary: "highest density first", Key: Density, Rank: func(in *Instance, j int) float64 { return -Coarse(in.Slope[j]) }}
	FIFO = &Policy{Name: "FIFO", Alias: "FCFS", Summary: "first in, first out", Key: ReleaseTime, ignoresWeights: true, Rank: func(_ *Instance, j int) float64 { return float64(j) }}
	LIFO = &Policy{Name: "LIFO", Summary: "last in, first out", Key: ReleaseTime, ignoresWeights: true, Rank: func(_ *Instance, j int) float64 { return -float64(j) }}
	SRPT = &Policy{Name: "SRPT", Alias: "SRTF", Summary: "shortest remaining time first", Key: RemainingSize, ignoresWeights: true}

	PS    = &Policy{Name: "PS", Summary: "processor sharing: equal rates for all", ignoresWeights: true, rates: func(float64) Rates { return Even }}
	SETF  = &Policy{Name: "SETF", Summary: "shortest elapsed time first", ignoresWeights: true, weight: func(*Instance, int) float64 { return 1 }}
	WSETF = &Policy{Name: "WSETF", Summary: "least elapsed time per weight first", weight: func(in *Instance, j int) float64 { return in.Jobs[j].Weight }}
	SJF   = &Policy{Name: "SJF", Summary: "shortest job first, never preempted", ignoresWeights: true, turns: shortestFirst}
	RR    = roundRobin(1)

	latestArrivals = &Policy{Name: "WLAPS", Summary: "the latest arrivals share, by weight", latest: true, eps: usualEps, rates: func(eps float64) Rates { return WLAPS(min(eps, 1)) }}

	Policies = []*Policy{HDF, FIFO, LIFO, SRPT, PS, SETF, WSETF, latestArrivals, SJF, RR}
)

const usualEps = 0.5

// Sharing returns the policy that shares the machine by the given rates.
func Sharing(name string, rates func(eps float64) Rates) *Policy {
	return &Policy{Name: name, eps: usualEps, rates: rates}
}

// Ranked returns the policy that gives job j the rank ranks[j].
func Ranked(ranks []float64) *Policy {
	return &Policy{Rank: func(part *Instance, j int) float64 {
		return ranks[len(ranks)-len(part.Jobs)+j] // part may lack the first jobs
	}}
}

// PolicyNamed finds a policy by its name or alias, in any case. Round robin with the quantum Q is rr:Q.
func PolicyNamed(name string) (*Policy, error) {
	family, quantum, _ := strings.Cut(name, ":")
	if strings.EqualFold(family, "rr") {
		return parseRoundRobin(quantum)
	}
	var names []string
	for _, p := range Policies {
		if strings.EqualFold(name, p.Name) || p.Alias != "" && strings.EqualFold(name, p.Alias) {
			return p, nil
		}
		names = append(names, p.Spelling())
	}
	return nil, scenarios.Unknown("policy", name, names)
}

// Coarse drops the last 7 bits of x, so that ranks which differ only by the rounding of fractions tie.
func Coarse(x float64) float64 {
	return math.Float64frombits((math.Float64bits(x) + 64) &^ 127)
}
