package export

import (
	"slices"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// pageFor lays out a figure of a kind that the view can draw. The scene must have the results that it shows.
func pageFor(s scene.Scene, v figure.View, kind figure.Kind) page {
	switch kind {
	case figure.KindAreas:
		return areasPage(v)
	case figure.KindSlack:
		return slackPage(s.Slack(v))
	case figure.KindCosts:
		return costsPage(v)
	case figure.KindTotals:
		return totalsPage(s, v)
	case figure.KindLambda:
		return lambdaPage(s, v.Selected)
	case figure.KindPolicies:
		return policiesPage(v, s.Compared())
	case figure.KindSpeed:
		return speedPage(v, s.Slowed())
	}
	return linesPage(v)
}

func pageOf(f figure.Figure) page { return newPage(190, f) }

// nameDualCurves turns the label of each job's curve into a subscript of the letter gamma.
func nameDualCurves(curves []figure.Curve, gamma string) {
	for i, c := range curves {
		if c.Role == figure.Plain && c.Label != "" {
			curves[i].Label = words.Subscript(gamma, c.Label)
		}
	}
}

func linesPage(v figure.View) page {
	f := v.Lines()
	if f.Blocks != nil {
		f.Title += ", and blocks of height λ"
	}
	p := pageOf(f)
	if v.Picture.Shows(figure.Notes) {
		nameDualCurves(p.figures[0].Curves, v.Profile().Gamma)
	} else { // a lesson's text speaks of "line 2", perhaps before it has defined γ
		p.inLesson, p.notes = true, nil
		p.figures[0].Title = f.Note
	}
	return p
}

func areasPage(v figure.View) page {
	dual, primal, note := v.Areas(v.Selected)
	dual.Strips = nil
	if v.Selected != schedule.None && !v.Picture.Shows(figure.Notes) {
		whose := "job " + v.Name(v.Selected) + ": "
		dual.Title, primal.Title = whose+dual.Title, whose+primal.Title
	}
	nameDualCurves(dual.Curves, v.Profile().Gamma)
	p := newPage(150, dual, primal)
	p.explain(note)
	return p
}

func costsPage(v figure.View) page {
	p := pageOf(v.Weight())
	fractional, integral := v.Num(v.Checked.Fractional), v.Num(v.Checked.Integral)
	if !v.Picture.Shows(figure.Notes) { // a lesson's text says the rest
		p.figures[0].Title = ""
		p.notes = []note{{"shaded: fractional cost " + fractional, blue}, {"under the outline: integral cost " + integral, black}}
		return p
	}
	p.explain("The shaded area, under the weight that remains, is the fractional cost, " + fractional + ".")
	p.explain("The area under the outline, the weight of the unfinished jobs, is the integral cost, " + integral + ".")
	return p
}

func slackPage(f figure.Figure) page {
	p := pageOf(f)
	if len(f.Curves) > 0 {
		p.explain("The dotted line is the miss at the step before.")
	}
	return p
}

// totalsFromStart returns the totals by arrival, from the 0 of no jobs.
func totalsFromStart(s scene.Scene) []figure.Sample {
	samples, _ := s.Sampled(schedule.None)
	return slices.Insert(samples, 0, figure.Sample{})
}

func totalsPage(s scene.Scene, v figure.View) page {
	totals := v.Checked.Totals
	withBound := v.Picture.Shows("bound") || v.Profile().IntegralPrimal
	p := pageOf(figure.Totals(v.Voice, totalsFromStart(s), s.Reach(schedule.None), withBound))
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
	return p
}

func lambdaPage(s scene.Scene, job int) page {
	v := s.Voice()
	samples, _ := s.Sampled(job)
	f := figure.LambdaByArrival(job, samples, s.Reach(job))
	f.Title = v.Sub("λ", job) + ", by arrival"
	p := pageOf(f)
	p.explain("At this step, " + v.Sub("λ", job) + " = " + v.Num(samples[len(samples)-1].Lambda) + ".")
	return p
}

// policiesPage has each policy's figures over its strip. A lesson's slide has them in a table of their own.
func policiesPage(v figure.View, c *model.Comparison) page {
	withFigures := v.Picture.Shows(figure.Notes)
	p := newPage(0, v.Policies(c, withFigures))
	if withFigures {
		p.explain(v.Compared(c))
	}
	p.explain("* shares the machine, and is drawn as turns.")
	return p
}

// speedPage lays out the speed plot, with the true ratio and the best dual if they have been solved for. A lesson's page explains the plot itself.
func speedPage(v figure.View, optima *model.Optima) page {
	p := pageOf(v.Speed(optima))
	p.across = "s"
	if v.Picture.Shows(figure.Notes) {
		p.explain(v.ExplainSpeeds(v.Checked))
	}
	switch missing := v.NoTrueRatio(); {
	case missing != "":
		p.explain("There is " + missing + ".")
	case optima == nil:
		p.explain("There is no true ratio: too many jobs to solve for every slide.")
	}
	return p
}
