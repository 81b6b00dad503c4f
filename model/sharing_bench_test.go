package model

import (
	"testing"

	"dualstep/scenarios"
)

// BenchmarkSharing times a check of 1,000 jobs at load 2. PS, SETF and WSETF should take at most twice as long as round robin.
func BenchmarkSharing(b *testing.B) {
	for _, policy := range []string{"rr:0.5", "ps", "setf", "wsetf"} {
		b.Run(policy, func(b *testing.B) {
			o := scenarios.Options{Method: "marginal", Policy: policy}
			jobs := generated(b, scenarios.Options{}, 1000, 2)
			for b.Loop() {
				if _, err := open(b, o, jobs).CheckContext(b.Context(), len(jobs)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
