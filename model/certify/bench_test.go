package certify

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"dualstep/procedures"
	"dualstep/scenarios"
)

// BenchmarkOneBusyPeriod decides each kind of answer. The targets are 100 ms for 200 jobs, and 5 s for 2,000.
func BenchmarkOneBusyPeriod(b *testing.B) {
	for _, c := range []struct {
		name, cost, policy string
		claim              procedures.Claim
	}{
		{"P-ranges", "linear", "hdf", claimP}, {"P-exchange", "sqrt", "hdf", claimP}, {"Q-ranges", "sqrt", "hdf", claimQ},
		{"Q-chain", "pow:2", "hdf", claimQ}, {"P-formula", "x^2+3*x", "hdf", claimP}, {"P-wavy", "x+sin(x)", "hdf", claimP},
	} {
		for _, n := range []int{200, 2000} {
			b.Run(fmt.Sprint(c.name, "/", n), func(b *testing.B) {
				jobs := scenarios.Recipe{Jobs: n, Load: 3}.Generate(rand.New(rand.NewPCG(1, 0)))
				jobs[0].Size += 20 // so that the machine never idles
				s := stateOf(b, jobs, scenarios.Options{Method: "hdf", Cost: c.cost, Policy: c.policy})
				if s.LongestPeriod(n) != n {
					b.Fatal("the machine idles")
				}
				for b.Loop() {
					if _, err := Decide(b.Context(), Question{Plan: s.Plan, Claim: c.claim}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
