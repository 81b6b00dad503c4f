package check_test

import (
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
)

// In each of these, a tiny job is starved until its busy period ends, and is cut short by the errors of the large ones.
func TestAStarvedTinyJobFailsNoCheck(t *testing.T) {
	for _, c := range []struct {
		cost string
		eps  float64
		jobs []float64
	}{
		{"sqrt", 0.5, []float64{0, 344000, 20300, 0, 0.000651, 3.47e-05, 0.005, 0.0107, 5.76e-06, 161.338, 19000, 1.74, 1661.338, 95500, 235,
			1661.718, 9400, 213000, 1661.719, 0.00306, 2.16e-05, 1665.319, 2.05e-06, 5050, 1665.319, 5.74e-05, 1.25e-06}},
		{"pow:0.3", 1e-6, []float64{0, 0.000406, 2.12e-06, 0, 353000, 0.000794, 0, 0.000215, 14900, 0, 0.0114, 944000, 0, 6.07e-05, 1.54,
			0, 0.000182, 0.333, 28.433, 81000, 1.37e-05}},
		{"linear", 1e-4, []float64{0, 0.735, 15500, 108.667, 83.8, 2020, 105108.667, 4.16e-06, 22.4, 105108.667, 1.62e-06, 1430, 105108.667, 322, 83.1,
			105898.667, 2.32e-06, 0.00141, 111965.334, 0.0123, 3.14e-05, 111965.334, 860000, 669000, 114355.334, 1680, 0.00014}},
		// Here the rates lose so many digits that feasible is in doubt too.
		{"sqrt", 1e-6, []float64{0, 8.25e-06, 0.000645, 0, 5090, 1.51e-05, 0, 107000, 917000, 4166.667, 0.773, 0.000977, 6540, 8690, 41000,
			6540, 600, 0.0255, 20040, 0.847, 19.1, 20040.055, 4.93e-06, 2.43, 20040.055, 4.72e-06, 0.000405, 20040.218, 0.736, 7.7,
			20111.885, 0.00152, 8.02e-05, 20111.885, 600, 1.98e-06}},
	} {
		r := check.Run(solved(t, "job-costs", c.cost, c.eps, sample.Jobs(c.jobs...)))
		if v := r.Failure(); v != nil {
			t.Errorf("%s, ε = %v: %+v", c.cost, c.eps, *v)
		}
	}
}

// A busy period of two jobs runs from 1024 to 1032, and its tiny job lacks some work. By itself, that job may lack 3.7e-12.
// The other's errors may add 8.7e-11, and with k = 2¹⁷ the rates may add 2.33e-10. The job's one slice gives feasible 3.7e-12 too.
func TestOnlyAJobThatEndsItsBusyPeriodInheritsErrors(t *testing.T) {
	const tiny = 0x1p-30
	outcome := func(v *check.Verdict, missing float64) string {
		switch {
		case v.Failed:
			return "fails"
		case v.Undecided && near(v.Doubt, missing):
			return "undecided"
		case v.Doubt == 0:
			return "holds"
		}
		return "has the wrong doubt"
	}
	for _, c := range []struct {
		eps, missing       float64
		last               bool
		capacity, feasible string
	}{
		{0.5, 3.6e-12, true, "holds", "holds"},
		{0.5, 3.8e-12, true, "undecided", "holds"},
		{0.5, 3.8e-12, false, "fails", "holds"},
		{0.5, 9.0e-11, true, "undecided", "holds"},
		{0.5, 9.2e-11, true, "fails", "fails"},
		{0x1p-16, 9.2e-11, true, "undecided", "undecided"},
		{0x1p-16, 3.23e-10, true, "undecided", "undecided"},
		{0x1p-16, 3.25e-10, true, "fails", "fails"},
		{0x1p-16, -3.23e-10, true, "holds", "undecided"},
		{0x1p-16, -3.25e-10, true, "holds", "fails"},
	} {
		in := solved(t, "job-costs", "linear", c.eps, sample.Jobs(0, 1, 1, 1024, 8-tiny, 1, 1024, tiny, 1))
		in.Plan.Completion = []float64{1, 1032, 1032}
		in.Plan.Slices = []schedule.Slice{slice(0, 1, 0, 1), slice(1024, 1032, 1, 8-tiny, tiny-c.missing)}
		if !c.last {
			in.Plan.Completion[2] = 1028
			in.Plan.Slices = append(in.Plan.Slices[:1], slice(1024, 1028, 1, 4-tiny, tiny-c.missing), slice(1028, 1032, 1, 4))
		}
		r := check.Run(in)
		capacity := outcome(r.Verdict(check.Capacity), c.missing)
		feasible := outcome(r.Verdict(check.Feasible), max(c.missing, -c.missing))
		if capacity != c.capacity || feasible != c.feasible {
			t.Errorf("%+v: capacity %s, and feasible %s", c, capacity, feasible)
		}
	}
}
