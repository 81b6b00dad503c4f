package model

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dualstep/model/check"
	"dualstep/model/internal/sample"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

// formulaError is the relative error promised for a formula's totals.
const formulaError = 1e-8

// agree is near with no absolute allowance, which would hide all at small scales.
func agree(a, b, scale float64) bool { return a == b || math.Abs(a-b) <= formulaError*scale }

func openNumbers(t *testing.T, name string, o scenarios.Options) *Timeline {
	t.Helper()
	sc, err := scenarios.Open("../testdata/numbers/"+name, nil)
	if err != nil {
		t.Fatal(err)
	}
	return open(t, o, sc.Jobs)
}

func finalReport(t *testing.T, tl *Timeline) *check.Report {
	t.Helper()
	r, err := tl.CheckContext(t.Context(), tl.Len())
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func finalLambda(t *testing.T, tl *Timeline) []float64 {
	t.Helper()
	s, err := tl.StateContext(t.Context(), tl.Len())
	if err != nil {
		t.Fatal(err)
	}
	return s.Lambda
}

func finalComparison(t *testing.T, tl *Timeline) *Comparison {
	t.Helper()
	c, err := tl.CompareContext(t.Context(), tl.Len())
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// spellings gives named costs and their formulas, with the kinks within the first unit of time.
func spellings(unit float64) [][2]string {
	d := unit / 8
	return [][2]string{
		{"linear", "1*x"}, {"pow:2", "x*x"}, {"pow:5", "x^5"}, {"sqrt", "sqrt(x)"}, {"pow:0.25", "x^0.25"}, {"log", "ln(1+x)"},
		{fmt.Sprintf("tardy:%g", d), fmt.Sprintf("max(0,x-%g)", d)},
		{fmt.Sprintf("step:%g", d), fmt.Sprintf("x>%g", d)},
		{fmt.Sprintf("pwl:%g,%g;%g,%g", d, 3*d, 2*d, 4*d), fmt.Sprintf("min(3*x,x+%g)", 2*d)},
	}
}

func TestAFormulaEqualsTheNamedCostThatItSpells(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 3))
	for power := -6; power <= 6; power++ {
		unit := math.Pow10(power)
		for _, pair := range spellings(unit) {
			for _, method := range []string{"hdf", "completion", "fifo-convex", "lifo-concave", "equal-density", "concave", "job-costs"} {
				jobs := sample.Crowded(rng, method, 5)
				heavy := math.Pow10(rng.IntN(13) - 6)
				for j, job := range jobs {
					jobs[j] = scenarios.Job{ID: job.ID, Release: num.Mul(job.Release, unit), Size: num.Mul(job.Size, unit), Weight: num.Mul(job.Weight, heavy)}
				}
				named := open(t, scenarios.Options{Method: method, Cost: pair[0]}, jobs)
				if len(named.Method.Unmet(named.Instance)) > 0 || named.Instance.Horizon <= unit/8 {
					continue
				}
				formula := open(t, scenarios.Options{Method: method, Cost: pair[1]}, jobs)
				if fault := difference(t, named, formula); fault != "" {
					t.Errorf("%s with %s: %s on %v", method, pair[1], fault, jobs)
				}
			}
		}
	}
}

// difference names the first way in which a formula's results are not the named cost's.
func difference(t *testing.T, named, formula *Timeline) string {
	shape := formula.Instance.G.Shape
	shape.Sampled = false
	if shape != named.Instance.G.Shape {
		return fmt.Sprintf("the shape is %+v", shape)
	}
	want := finalReport(t, named)
	got := finalReport(t, formula)
	if !slices.Equal(failing(got), failing(want)) {
		return fmt.Sprintf("%v fail, and not %v", failing(got), failing(want))
	}
	if !agree(got.Fractional, want.Fractional, want.Fractional) || !agree(got.Integral, want.Integral, want.Integral) {
		return fmt.Sprintf("the costs are %+v, and not %+v", got.Totals, want.Totals)
	}
	if named.Method.Name == "equal-density" { // Procedure 4 takes a formula's infimum only up to C_max
		return ""
	}
	if !agree(got.Dual, want.Dual, want.Integral) || !agree(got.Augmented, want.Augmented, want.Integral) {
		return fmt.Sprintf("the duals are %+v, and not %+v", got.Totals, want.Totals)
	}
	lambda := finalLambda(t, named)
	for j, l := range finalLambda(t, formula) {
		if !agree(l, lambda[j], lambda[j]) {
			return fmt.Sprintf("λ[%d] is %v, and not %v", j, l, lambda[j])
		}
	}
	return ""
}

func TestARiseInTheFirstSecondOfAnHourCounts(t *testing.T) {
	for cost, want := range map[string]float64{"1-exp(-x)": 3599.0 / 3600, "tanh(x)": 1 - math.Ln2/3600} {
		r := finalReport(t, openNumbers(t, "one-hour.csv", scenarios.Options{Cost: cost}))
		if !agree(r.Fractional, want, want) || !agree(r.Dual, want, want) || len(failing(r)) > 0 {
			t.Errorf("%s: %+v, and %v fail", cost, r.Totals, failing(r))
		}
	}
}

func TestSharedRatesSeeAnEarlyRise(t *testing.T) {
	for _, cost := range []string{"1-exp(-x)", "tanh(x)", "1-exp(-1000000*x)"} {
		tl := openNumbers(t, "two-days.csv", scenarios.Options{Method: "job-costs", Cost: cost})
		lambda := finalLambda(t, tl)
		priced := (lambda[0] + lambda[1]) * 86400
		if failed := failing(finalReport(t, tl)); !agree(priced, 0.4, 0.4) || len(failed) > 0 {
			t.Errorf("%s: Σ λp is %v, and %v fail", cost, priced, failed)
		}
	}
}

func TestAWavyCostOfCompletionTime(t *testing.T) {
	jobs := []scenarios.Job{{ID: "1", Release: 800_000, Size: 20_000, Weight: 1}, {ID: "2", Release: 800_000, Size: 20_000, Weight: 1}}
	tl := open(t, scenarios.Options{Method: "completion", Cost: "x+sin(x)"}, jobs)
	want := (40_000*820_000 + math.Cos(800_000) - math.Cos(840_000)) / 20_000
	if r := finalReport(t, tl); !agree(r.Fractional, want, want) || len(failing(r)) > 0 {
		t.Errorf("%+v, and %v fail", r.Totals, failing(r))
	}
	// Section 6 gives the later job 15/16 of the machine, whatever g′ is.
	early := 800_000 + 20_000*16.0/15
	want = early + math.Sin(early) + 840_000 + math.Sin(840_000)
	if got := outcome(finalComparison(t, tl), "section 6").Cost; !agree(got, want, want) {
		t.Errorf("section 6 costs %v, want %v", got, want)
	}
}

func outcome(c *Comparison, name string) Outcome {
	return c.Outcomes[slices.IndexFunc(c.Outcomes, func(o Outcome) bool { return o.Name == name })]
}

func TestSteepCostsAreFollowedToTheEnd(t *testing.T) {
	for file, cost := range map[string]string{"horizon8.csv": "cbrt(x-1)+1", "slow-pow8.csv": "pow:8"} {
		c := finalComparison(t, openNumbers(t, file, scenarios.Options{Method: "hdf", Cost: cost}))
		for _, o := range c.Outcomes {
			if !(o.Ratio >= 1) {
				t.Errorf("%s: %s has the ratio %v %s", cost, o.Name, o.Ratio, o.Skipped)
			}
		}
		r := finalReport(t, openNumbers(t, file, scenarios.Options{Method: "job-costs", Cost: cost}))
		if got := outcome(c, "section 6").Cost; !agree(got, r.Integral, r.Integral) || slices.Contains(failing(r), "identity") {
			t.Errorf("%s: section 6 costs %v, job-costs %v, and %v fail", cost, got, r.Integral, failing(r))
		}
	}
}

func TestRatesThatWaveWithoutEndAreLeftOut(t *testing.T) {
	jobs := []scenarios.Job{{ID: "1", Size: 1e8, Weight: 1}, {ID: "2", Release: 1, Size: 1e8, Weight: 1}}
	in := open(t, scenarios.Options{Method: "hdf", Cost: "x+sin(x)"}, jobs).Instance
	_, rough, err := schedule.Share(t.Context(), in.Under(schedule.Sharing("section 6", schedule.Section6)), 2, func(schedule.Slice) {})
	if !rough || err != nil {
		t.Errorf("rough is %v, and the error %v", rough, err)
	}
}

func TestFractionsOnALateClock(t *testing.T) {
	late := openNumbers(t, "epoch-frac.csv", scenarios.Options{})
	if want := []float64{0, 5.0 / 3, 3, 27.0 / 7}; !slices.Equal(late.Instance.Release, want) {
		t.Errorf("the releases are %v", late.Instance.Release)
	}
	if got := outcome(finalComparison(t, late), "HDF").Cost; !agree(got, 67.0/21, got) {
		t.Errorf("HDF costs %v", got)
	}
}

func TestNoPolicyIsUnderTheOptimum(t *testing.T) {
	timelines := []*Timeline{openNumbers(t, "ratio.csv", scenarios.Options{})}
	rng := rand.New(rand.NewPCG(2, 3))
	anyScale := func() float64 { return num.Mul(float64(1+rng.IntN(999)), math.Pow10(rng.IntN(10)-7)) }
	for range 300 {
		jobs := make([]scenarios.Job, 2+rng.IntN(3))
		release := 0.0
		for j := range jobs {
			jobs[j] = scenarios.Job{ID: fmt.Sprint(j), Release: release, Size: anyScale(), Weight: anyScale()}
			release = num.Add(release, anyScale())
		}
		cost := []string{"linear", "sqrt", "pow:3"}[rng.IntN(3)]
		timelines = append(timelines, open(t, scenarios.Options{Method: "hdf", Cost: cost}, jobs))
	}
	for _, tl := range timelines {
		for _, o := range finalComparison(t, tl).Outcomes {
			if !(o.Ratio >= 1) {
				t.Errorf("%s has the ratio %v with %s on %v", o.Name, o.Ratio, tl.Instance.G.Name, tl.Scenario.Jobs)
			}
		}
	}
}
