package schedule

import (
	"cmp"
	"context"
	"fmt"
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

	brief          string // in place of a Summary that is too long for a row
	kind           kind   // nil stands for byRank
	ignoresWeights bool
	eps            float64 // 0 unless the rates depend on it
}

// A kind makes the plans for a family of policies: byRank, shortestFirst, inRotation, byLevel or byRates.
type kind interface {
	plan(ctx context.Context, in *Instance, n int) (*Plan, error)
	// withinLimits says why a plan for all the jobs would be too large, or returns nil.
	withinLimits(in *Instance) error
}

func (p *Policy) planner() kind { return cmp.Or[kind](p.kind, byRank{}) }

// HasQueue reports whether the policy always runs the first job of a priority order, as the paper's procedures need.
func (p *Policy) HasQueue() bool { return p.kind == nil }

// Shares reports whether the policy runs several jobs at once, each at a part of the machine's speed.
func (p *Policy) Shares() bool {
	_, shares := p.kind.(sharingKind)
	return shares
}

// Weighted reports whether the policy looks at the jobs' weights.
func (p *Policy) Weighted() bool { return !p.ignoresWeights }

// Spelling is how a user asks for the policy, such as "hdf" or "rr:Q".
func (p *Policy) Spelling() string {
	if _, rotates := p.kind.(inRotation); rotates {
		return "rr:Q"
	}
	return strings.ToLower(p.Name)
}

// InBrief says what the policy does, in few enough words for a row of a comparison.
func (p *Policy) InBrief() string { return cmp.Or(p.brief, p.Summary) }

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
	SRPT = &Policy{Name: "SRPT", Alias: "SRTF", Summary: "shortest remaining time first", brief: "least work left first", Key: RemainingSize, ignoresWeights: true}

	PS    = &Policy{Name: "PS", Summary: "processor sharing: equal rates for all", brief: "equal shares for all", ignoresWeights: true, kind: byLevel{weight: unitWeight, forgets: true}}
	SETF  = &Policy{Name: "SETF", Summary: "shortest elapsed time first", brief: "least served first", ignoresWeights: true, kind: byLevel{weight: unitWeight}}
	WSETF = &Policy{Name: "WSETF", Summary: "least elapsed time per weight first", brief: "SETF, with weights", kind: byLevel{weight: ownWeight}}
	SJF   = &Policy{Name: "SJF", Summary: "shortest job first, never preempted", brief: "shortest job, run whole", ignoresWeights: true, kind: shortestFirst{}}
	RR    = roundRobin(1)

	latestArrivals = &Policy{Name: "WLAPS", Summary: "the latest arrivals share, by weight", brief: "latest arrivals share", eps: usualEps, kind: byRates(latestShare)}

	Policies = []*Policy{HDF, FIFO, LIFO, SRPT, PS, SETF, WSETF, latestArrivals, SJF, RR}
)

const usualEps = 0.5

// Sharing returns the policy that shares the machine by the given rates.
func Sharing(name string, rates func(eps float64) Rates) *Policy {
	smooth := func(eps float64) (Rates, division) { return rates(eps), rates(eps) }
	return &Policy{Name: name, eps: usualEps, kind: byRates(smooth)}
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
	if nearest := nearestPolicy[strings.ToLower(name)]; nearest != "" {
		return nil, fmt.Errorf("unknown policy %q (known: %s); did you mean %q?", name, strings.Join(names, ", "), nearest)
	}
	return nil, scenarios.Unknown("policy", name, names)
}

// nearestPolicy has the hints for names from textbooks, whose spelling would suggest nothing, or the wrong policy.
var nearestPolicy = map[string]string{"las": "setf", "fb": "setf", "round-robin": "rr:Q", "psjf": "srpt"}

// Coarse drops the last 7 bits of x, so that ranks which differ only by the rounding of fractions tie.
func Coarse(x float64) float64 {
	return math.Float64frombits((math.Float64bits(x) + 64) &^ 127)
}
