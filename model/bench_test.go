package model

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"dualstep/scenarios"
)

func generated(b *testing.B, o scenarios.Options, jobs int, load float64) []scenarios.Job {
	r, err := RecipeFor(o)
	if err != nil {
		b.Fatal(err)
	}
	r.Jobs = jobs
	r.Load = load
	return r.Generate(rand.New(rand.NewPCG(1, 0)))
}

func BenchmarkHuntOnOneCore(b *testing.B) {
	const tries = 50_000
	for b.Loop() {
		if find, err := (Hunt{Seed: 1, Jobs: 6, Tries: tries, Workers: 1}).RunContext(b.Context()); err != nil || find.Tried != tries {
			b.Fatal(find, err)
		}
	}
	b.ReportMetric(float64(b.N)*tries/b.Elapsed().Seconds(), "instances/s")
}

func BenchmarkHuntWithARule(b *testing.B) {
	const tries = 10_000
	hunt := Hunt{Rule: example(b, "hdf"), Seed: 1, Jobs: 6, Tries: tries}
	for b.Loop() {
		if find, err := hunt.RunContext(b.Context()); err != nil || find.Tried != tries {
			b.Fatal(find, err)
		}
	}
	b.ReportMetric(float64(b.N)*tries/b.Elapsed().Seconds(), "instances/s")
}

// BenchmarkLongBusyPeriod times each of the last 20 arrivals of 200 jobs in one busy period, with its steps and checks.
func BenchmarkLongBusyPeriod(b *testing.B) {
	for _, o := range []scenarios.Options{{Method: "concave", Cost: "sqrt"}, {Method: "job-costs"}} {
		for _, load := range []float64{2, 100} {
			b.Run(fmt.Sprintf("%s/load=%v", o.Method, load), func(b *testing.B) {
				all := generated(b, o, 200, load)
				all[0].Size = 10 // so that the machine does not fall idle at the start
				var worst time.Duration
				for b.Loop() {
					tl := open(b, o, all)
					if first := frame(b, tl, 180, End).After.First; first != 0 {
						b.Fatalf("a busy period begins at job %d", first)
					}
					for n := 181; n <= 200; n++ {
						began := time.Now()
						frame(b, tl, n, End).Report()
						worst = max(worst, time.Since(began))
					}
				}
				b.ReportMetric(worst.Seconds()*1000, "worst-ms")
				b.ReportMetric(0, "ns/op")
			})
		}
	}
}
