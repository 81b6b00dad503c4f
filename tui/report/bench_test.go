package report

import (
	"io"
	"math/rand/v2"
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
)

// BenchmarkEveryArrival prints 100,000 arrivals with short busy periods.
func BenchmarkEveryArrival(b *testing.B) {
	recipe, err := model.RecipeFor(scenarios.Options{})
	if err != nil {
		b.Fatal(err)
	}
	recipe.Jobs = 100_000
	recipe.Load = 0.5
	t, err := model.Open(scenarios.Scenario{Jobs: recipe.Generate(rand.New(rand.NewPCG(1, 0)))})
	if err != nil {
		b.Fatal(err)
	}
	for _, name := range []string{"check", "json", "run"} {
		b.Run(name, func(b *testing.B) {
			p := NewPrinterContext(b.Context(), io.Discard)
			p.JSON = name == "json"
			report := func() (bool, error) { return p.Check(t, true, false) }
			if name == "run" {
				report = func() (bool, error) { return p.Run(t, 1, t.Len(), false) }
			}
			for b.Loop() {
				if failed, err := report(); failed || err != nil {
					b.Fatal(failed, err)
				}
			}
		})
	}
}
