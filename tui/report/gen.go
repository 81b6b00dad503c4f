package report

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"

	"dualstep/model"
	"dualstep/scenarios"
)

const (
	usualLoad = 0.9
	leastLoad = 1e-6
)

// Gen prints seeded jobs as CSV. They are those asked for, with what the options' method needs besides.
func (p *Printer) Gen(asked scenarios.Recipe, seed uint64, o scenarios.Options) error {
	if asked.Jobs > scenarios.MaxJobs {
		return fmt.Errorf("--jobs %d passes the limit of %d", asked.Jobs, scenarios.MaxJobs)
	}
	r := asked
	r.Load = cmp.Or(o.Load, usualLoad)
	if r.Load < leastLoad {
		return errors.New("--load must be at least 0.000001")
	}
	if o.First > 0 {
		r.Jobs = min(r.Jobs, o.First)
	}
	needed, err := model.RecipeFor(o)
	if err != nil {
		return err
	}
	r.Resources = cmp.Or(r.Resources, needed.Resources)
	r.EqualDensity = r.EqualDensity || needed.EqualDensity
	r.OwnCosts = r.OwnCosts || needed.OwnCosts
	sc := scenarios.Scenario{Jobs: r.Generate(rand.New(rand.NewPCG(seed, 0)))}
	return sc.WriteCSV(p.out)
}
