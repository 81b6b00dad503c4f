package lesson

import (
	"context"

	"dualstep/model"
	"dualstep/scenarios"
)

// Timelines holds a lesson's timeline under each set of options that its pages ask for.
// Pages with the same options share one, and so share slow results such as the optimum.
type Timelines struct {
	own       *model.Timeline
	byOptions map[scenarios.Options]*model.Timeline
}

// OpenTimelines starts from the timeline of a scenario's jobs and options as they stand.
func OpenTimelines(ctx context.Context, sc scenarios.Scenario) (Timelines, error) {
	own, err := model.OpenContext(ctx, sc)
	return Timelines{own, map[scenarios.Options]*model.Timeline{sc.Options: own}}, err
}

// ofPage returns the timeline under a page's options.
func (all Timelines) ofPage(ctx context.Context, p scenarios.Page) (*model.Timeline, error) {
	sc, err := all.own.Scenario.With(scenarios.Options{Method: p.Method, Cost: p.Cost, Policy: p.Policy, Eps: p.Eps})
	if err != nil {
		return nil, err
	}
	if p.AsPrinted != nil {
		sc.AsPrinted = *p.AsPrinted
	}
	known := all.byOptions[sc.Options]
	if known != nil {
		return known, nil
	}
	t, err := model.NewContext(ctx, sc, all.own.Rule)
	if err != nil {
		return nil, err
	}
	all.byOptions[sc.Options] = t
	return t, nil
}
