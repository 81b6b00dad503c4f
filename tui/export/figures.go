package export

import (
	"context"
	"fmt"
	"slices"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
)

// chartSamples is the most earlier arrivals that a plot by arrival reads.
const chartSamples = 64

// kind returns the figure that the request asks for.
func (r Request) kind() figure.Kind {
	switch {
	case r.Slack:
		return figure.KindSlack
	case r.Areas:
		return figure.KindAreas
	case r.View == "":
		return figure.KindLines
	}
	row := view.Named(r.View)
	if row == nil {
		return figure.NoKind
	}
	return row.Figure
}

// pageFor lays out a figure of a kind that the view can draw.
func pageFor(ctx context.Context, v figure.View, kind figure.Kind) (page, error) {
	switch kind {
	case figure.KindLines:
		return linesPage(v), nil
	case figure.KindAreas:
		return areasPage(v), nil
	case figure.KindSlack:
		return slackPage(ctx, v)
	case figure.KindCosts:
		return costsPage(v), nil
	case figure.KindTotals:
		return totalsPage(ctx, v)
	case figure.KindLambda:
		return lambdaPage(ctx, v)
	case figure.KindPolicies:
		return policiesPage(ctx, v)
	case figure.KindSpeed:
		return solvedSpeedPage(ctx, v)
	}
	return page{}, fmt.Errorf("%s cannot be exported", kind)
}

func pageOf(f figure.Figure) page { return newPage(190, f) }

func linesPage(v figure.View) page {
	f := v.Lines()
	if f.Blocks != nil {
		f.Title += ", and blocks of height λ"
	}
	p := pageOf(f)
	p.gamma = v.Profile().Gamma
	return p
}

func areasPage(v figure.View) page {
	dual, primal, note := v.Areas(v.Selected)
	dual.Strips = nil
	p := newPage(150, dual, primal)
	p.gamma = v.Profile().Gamma
	p.explain(note)
	return p
}

func costsPage(v figure.View) page {
	p := pageOf(v.Weight())
	p.explain("The shaded area, under the weight that remains, is the fractional cost, " + v.Num(v.Checked.Fractional) + ".")
	p.explain("The area under the outline, the weight of the unfinished jobs, is the integral cost, " + v.Num(v.Checked.Integral) + ".")
	return p
}

// sceneOf lets an export work out what the app works out in the background.
func sceneOf(v figure.View) scene.Scene {
	return scene.Scene{Frame: v.Frame, Picture: v.Picture, Samples: chartSamples}
}

func slackPage(ctx context.Context, v figure.View) (page, error) {
	if v.Settled {
		return pageOf(v.Slack(nil)), nil
	}
	s := sceneOf(v)
	retraced, err := s.Meet(ctx, s.Need(scene.Retracing))
	if err != nil {
		return page{}, err
	}
	var before *figure.View
	if steps := retraced.Steps; len(steps) > 1 {
		earlier := v
		earlier.Frame, earlier.Checked = steps[len(steps)-2].Frame, steps[len(steps)-2].Checked
		before = &earlier
	}
	f := v.Slack(before)
	p := pageOf(f)
	if len(f.Curves) > 0 {
		p.explain("The dotted line is the miss at the step before.")
	}
	return p, nil
}

// readSamples reads a job's λ, or for schedule.None the totals, at the earlier arrivals.
func readSamples(ctx context.Context, s scene.Scene, job int) ([]figure.Sample, error) {
	for _, need := range s.ProbeNeeds(job) {
		if s.Has(need) {
			continue
		}
		if _, err := s.Meet(ctx, need); err != nil {
			return nil, err
		}
	}
	samples, _ := s.Sampled(job)
	return samples, nil
}

func totalsPage(ctx context.Context, v figure.View) (page, error) {
	s, totals := sceneOf(v), v.Checked.Totals
	samples, err := readSamples(ctx, s, schedule.None)
	if err != nil {
		return page{}, err
	}
	samples = slices.Insert(samples, 0, figure.Sample{})
	if v.Step > 1 {
		samples = append(samples, figure.Sample{Arrival: v.Arrival, Reading: model.Reading{Totals: totals}})
	}
	p := pageOf(figure.Totals(v.Voice, samples, s.Reach(schedule.None), v.Picture.Shows("bound") || v.Profile().IntegralPrimal))
	fractional, dual := v.Pair(totals)
	integral, bound := v.Apart(totals.Integral, totals.Bound())
	p.notes = []note{{"thick line: fractional cost " + fractional, blue}, {"dots: dual " + dual, green},
		{"thin line: integral cost " + integral, black}, {"dashes: bound " + bound, amber}}
	if !v.Picture.Shows("bound") {
		p.notes = p.notes[:2]
	}
	if v.Profile().IntegralPrimal {
		dual = v.Num(totals.Augmented) + ", of a machine " + v.Num(v.Objectives(totals).Slower) + " times slower"
		p.notes = []note{{"thick line: integral cost " + integral, blue}, {"dots: augmented dual " + dual, green}, {"dashes: bound " + bound, amber}}
	}
	p.explain(v.DualCaveat(totals))
	return p, nil
}

func lambdaPage(ctx context.Context, v figure.View) (page, error) {
	s, job := sceneOf(v), v.Selected
	samples, err := readSamples(ctx, s, job)
	if err != nil {
		return page{}, err
	}
	lambda := v.Height(job) * v.Instance.Scale(job)
	samples = append(samples, figure.Sample{Arrival: v.Arrival, Reading: model.Reading{Lambda: lambda}})
	f := figure.LambdaByArrival(job, samples, s.Reach(job))
	f.Title = v.Sub("λ", job) + ", by arrival"
	p := pageOf(f)
	p.explain("At this step, " + v.Sub("λ", job) + " = " + v.Num(lambda) + ".")
	return p, nil
}

func policiesPage(ctx context.Context, v figure.View) (page, error) {
	s := sceneOf(v)
	result, err := s.Meet(ctx, s.Need(scene.Comparing))
	if err != nil {
		return page{}, err
	}
	p := newPage(0, v.Policies(result.Comparison, true))
	p.explain(v.Compared(result.Comparison))
	p.explain("* shares the machine, and is drawn as turns.")
	return p, nil
}
