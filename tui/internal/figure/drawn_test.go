package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// eachStep visits every step of the last arrival of the small examples, and of some with a cost that jumps.
func eachStep(t *testing.T, visit func(name string, v View)) {
	var all []scenarios.Scenario
	for _, name := range []string{"figure1", "figure2", "completion", "packing", "equal-density", "concave", "job-costs"} {
		sc, _ := scenarios.Builtin(name)
		all = append(all, sc)
	}
	for _, c := range [][2]string{{"completion", "step:2"}, {"equal-density", "step:2"}, {"equal-density", "floor(x)"}, {"job-costs", "tardy:1"}} {
		sc, _ := scenarios.Builtin(c[0])
		sc.Name, sc.Cost = c[0]+" with "+c[1], c[1]
		all = append(all, sc)
	}
	for _, sc := range all {
		v := seen(t, sc, model.Cursor{Arrival: len(sc.Jobs), Step: model.End})
		last := v.Frame
		for step := 1; step <= last.Steps(); step++ {
			v.Frame = last.At(step)
			v.Checked = v.Frame.Report()
			visit(sc.Name+", step "+strconv.Itoa(step), v)
		}
	}
}

// jumpBetween closes in on the steepest part of a curve between two times, and returns the change that is left there.
func jumpBetween(c Curve, from, to float64) float64 {
	for range 30 {
		middle := (from + to) / 2
		if math.Abs(c.At(middle)-c.At(from)) > math.Abs(c.At(to)-c.At(middle)) {
			to = middle
		} else {
			from = middle
		}
	}
	return math.Abs(c.At(to) - c.At(from))
}

func TestNoJumpIsDrawnAsASlope(t *testing.T) {
	eachStep(t, func(name string, v View) {
		figures := []Figure{v.Lines(), v.Slack(nil)}
		if v.CanDraw(KindAreas) == nil {
			dual, primal, _ := v.Areas(schedule.None)
			figures = append(figures, dual, primal)
		}
		if v.CanWeigh() {
			figures = append(figures, v.Weight())
		}
		for _, f := range figures {
			curves := f.Curves
			for _, s := range slices.Concat(f.Shades, f.Bands) {
				curves = append(curves, s.Top, s.Bottom)
			}
			for _, c := range curves {
				points := c.Points()
				for i, p := range points[1:] {
					from := points[i].T
					if p.T-from > 1e-6*(f.To-f.From) && jumpBetween(c, from, p.T) > 0.01*(f.High-f.Low) {
						t.Errorf("%s, %q: the line from t = %v to %v hides a jump", name, f.Title, from, p.T)
					}
				}
			}
		}
	})
}

// under returns the area under a curve's polyline.
func under(c Curve) (area float64) {
	points := c.Points()
	for i, p := range points[1:] {
		area += (p.T - points[i].T) * (p.Y + points[i].Y) / 2
	}
	return area
}

func TestAnAreasLabelIsTheAreaThatIsShaded(t *testing.T) {
	eachStep(t, func(name string, v View) {
		if v.CanDraw(KindAreas) != nil || !v.AtEnd() {
			return
		}
		for _, v.Window = range []Window{{}, {1, 2.5}} {
			for job := schedule.None; job < v.Plan().N; job++ {
				dual, primal, _ := v.Areas(job)
				for _, f := range []Figure{dual, primal} {
					shaded := 0.0
					for _, s := range f.Shades {
						shaded += under(s.Top) - under(s.Bottom)
					}
					_, text, _ := strings.Cut(f.Title, " = ")
					label, err := strconv.ParseFloat(text, 64)
					if err != nil || math.Abs(label-shaded) > 0.002*shaded+0.001 { // a polyline cuts corners, and a label is rounded
						t.Errorf("%s, job %d, %v: %q, but %v is shaded", name, job, v.Window, f.Title, shaded)
					}
				}
			}
		}
	})
}
