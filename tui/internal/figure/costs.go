package figure

import (
	"math"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/cost"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/words"
)

// CostGraph describes the graph of g up to x = span.
func CostGraph(g *cost.Func, span float64) Figure {
	curve := costCurve(g, schedule.None, span)
	curve.Role, curve.Tone = Trend, Primal
	return graphOf("g(x) = "+words.Clean(g.Formula), span, curve)
}

// CostGraphs describes the graph of the jobs' cost, or of each job's own. It has no curves if
// the one cost is linear, or if more than most jobs would each need a curve.
func (v View) CostGraphs(most int) Figure {
	in := v.Instance
	own := v.Profile().CostPerJob
	switch {
	case v.Len() == 0, own && v.Len() > most, !own && in.G.Linear():
		return Figure{}
	case !own:
		return CostGraph(in.G, in.Horizon)
	}
	var curves []Curve
	for j := range v.Len() {
		curve := costCurve(in.Cost(j), j, in.Horizon)
		end := curve // a label stands at its curve's start, and at 0 they would all meet
		end.From, end.Kinks, end.Label = 0.9*curve.To, nil, v.Name(j)
		end.Born = true // it does not come in from above
		curves = append(curves, curve, end)
	}
	return graphOf("each job's g(x)", in.Horizon, curves...)
}

func graphOf(title string, span float64, curves ...Curve) Figure {
	f := Figure{Title: title, To: span, Now: math.NaN(), Curves: curves}
	for _, curve := range curves {
		f.High = max(f.High, curve.At(span))
	}
	f.Low, f.High = Widen(0, f.High)
	return f
}

// Formula leaves g out of a formula where g(x) = x for all jobs, unless the picture shows it.
func (v View) Formula(text string) string {
	if v.Picture.Shows(UnitCost) || !v.Instance.G.Unit || v.Profile().CostPerJob {
		return text
	}
	return profile.WithoutG(text)
}

func costCurve(g *cost.Func, job int, span float64) Curve {
	return Curve{Job: job, To: span, At: g.At, Kinks: g.Kinks(nil, 0, 0, span)}
}
