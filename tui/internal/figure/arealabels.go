package figure

import (
	"fmt"
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
)

// areaPair is a primal area and a dual area.
type areaPair struct{ primal, dual float64 }

// sameArea is the share of an area that rounding may explain.
const sameArea = 1e-9

func near(a, b float64) bool { return math.Abs(a-b) <= sameArea*max(math.Abs(a), math.Abs(b)) }

// areaFactor is what job j's areas are multiplied by in the totals: b/B for packing, and otherwise 1.
func (s *sketch) areaFactor(j int) float64 {
	if !s.Profile().Resources {
		return 1
	}
	return s.Instance.Scale(j) / slices.Max(s.Instance.Jobs[j].Demands)
}

// measureJob returns the areas that are shaded for one job, and notes on how they differ from its share of the totals.
func (s *sketch) measureJob(j int) (drawn areaPair, notes []string) {
	drawn.primal, drawn.dual = s.AreasWithin(s.Checked, j, s.From, s.To)
	factor := s.areaFactor(j)
	cost, dual := s.Checked.Areas(j)
	whole := areaPair{cost / factor, dual / factor}
	if near(drawn.primal, whole.primal) && s.From <= s.Instance.Release[j] && s.To >= s.Plan().Completion[j] {
		drawn = whole
	} else if !near(drawn.primal, whole.primal) || s.HasLambda(j) && !near(drawn.dual, whole.dual) {
		notes = append(notes, "Only the times in sight are measured. The whole primal area is "+s.Num(whole.primal)+".")
	}
	if factor != 1 {
		notes = append(notes, fmt.Sprintf("Job %s's own part of the fractional cost is its primal area × b/B, its least demand over its greatest: %s.",
			s.Name(j), s.Product(whole.primal, factor, cost)))
	}
	return drawn, notes
}

// measureAll returns the areas that are shaded for all the jobs, and notes on how they differ from the totals.
func (s *sketch) measureAll() (drawn areaPair, notes []string) {
	drawn.primal, drawn.dual = s.AreasWithin(s.Checked, schedule.None, s.From, s.To)
	totals := areaPair{s.Checked.Fractional, s.Checked.Dual}
	if near(drawn.primal, totals.primal) && near(drawn.dual, totals.dual) {
		return totals, nil
	}
	cost, dual := s.Pair(s.Checked.Totals)
	notes = []string{fmt.Sprintf("The fractional cost is %s, and the dual is %s.", cost, dual)}
	p := s.Plan()
	switch {
	case s.From > 0 || s.To < p.End():
		notes = append(notes, "The areas are only those of the times in sight.")
	case p.N > 0 && !s.HasLambda(p.N-1):
		notes = append(notes, "Job "+s.Name(p.N-1)+" has no λ yet, and so no dual area.")
	case s.Checked.Alpha == 1:
		notes = append(notes, "The dual is the dual area, less the area under the envelope while no job runs.")
	}
	if s.Checked.Alpha > 1 {
		notes = append(notes, "In the cost, each job's area counts b/B times, which is its least demand over its greatest.",
			"The dual is that of a machine "+s.Num(s.Checked.Alpha)+" times slower.")
	}
	return drawn, notes
}

// areaLabels writes the areas that are shaded, and whatever else it takes to get from them to the totals.
func (s *sketch) areaLabels(job int) (primal, dual string, notes []string) {
	var drawn areaPair
	if job == schedule.None {
		drawn, notes = s.measureAll()
	} else {
		drawn, notes = s.measureJob(job)
	}
	if job != schedule.None && !s.HasLambda(job) {
		return s.Num(drawn.primal), "?", notes
	}
	if slices.ContainsFunc(s.Shades, s.upsideDown) {
		notes = append(notes, "Where the envelope is above "+s.Profile().Lambda+", the dual area is negative.")
	}
	primal, dual = s.Pair(check.Totals{Fractional: drawn.primal, Dual: drawn.dual})
	return primal, dual, notes
}

// upsideDown reports whether a shade's bottom is anywhere above its top.
func (s *sketch) upsideDown(shade Shade) bool {
	return slices.ContainsFunc(shade.Bottom.Points(), func(p Point) bool { return p.Y-shade.Top.At(p.T) > 1e-6*(s.High-s.Low) })
}
