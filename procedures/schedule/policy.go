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
	FIFO = &Policy{Name: "FIFO", Alias: "FCFS", Summary: "first in, first out", Key: ReleaseTime, Rank: func(_ *Instance, j int) float64 { return float64(j) }}
	LIFO = &Policy{Name: "LIFO", Summary: "last in, first out", Key: ReleaseTime, Rank: func(_ *Instance, j int) float64 { return -float64(j) }}
	SRPT = &Policy{Name: "SRPT", Alias: "SRTF", Summary: "shortest remaining time first", Key: RemainingSize}

	Policies = []*Policy{HDF, FIFO, LIFO, SRPT}
)

// Ranked returns the policy that gives job j the rank ranks[j].
func Ranked(ranks []float64) *Policy {
	return &Policy{Rank: func(part *Instance, j int) float64 {
		return ranks[len(ranks)-len(part.Jobs)+j] // part may lack the first jobs
	}}
}

// PolicyNamed finds a policy by its name or alias, in any case.
func PolicyNamed(name string) (*Policy, error) {
	var names []string
	for _, p := range Policies {
		if strings.EqualFold(name, p.Name) || p.Alias != "" && strings.EqualFold(name, p.Alias) {
			return p, nil
		}
		names = append(names, strings.ToLower(p.Name))
	}
	return nil, scenarios.Unknown("policy", name, names)
}

// Coarse drops the last 7 bits of x, so that ranks which differ only by the rounding of fractions tie.
func Coarse(x float64) float64 {
	return math.Float64frombits((math.Float64bits(x) + 64) &^ 127)
}
