package schedule

import (
	"math"
	"strings"

	"dualstep/scenarios"
)

// Policy decides which pending job runs.
type Policy struct {
	Name, Alias, Summary string
	// Rank gives each job a fixed place: the lowest runs, and of equals the
	// earlier arrival. Nil ranks by the work that remains.
	Rank func(in *Instance, j int) float64
}

// The policies.
var (
	HDF  = &Policy{Name: "HDF", Summary: "highest density first", Rank: func(in *Instance, j int) float64 { return -Coarse(in.Slope[j]) }}
	FIFO = &Policy{Name: "FIFO", Alias: "FCFS", Summary: "first in, first out", Rank: func(_ *Instance, j int) float64 { return float64(j) }}
	LIFO = &Policy{Name: "LIFO", Summary: "last in, first out", Rank: func(_ *Instance, j int) float64 { return -float64(j) }}
	SRPT = &Policy{Name: "SRPT", Alias: "SRTF", Summary: "shortest remaining time first"}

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
