package procedures

import (
	"math"
	"math/rand/v2"
	"testing"

	"dualstep/scenarios"
)

func TestEachTouchIsAtTheLeastGap(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	costs := []string{"linear", "pow:2", "sqrt", "log", "step:5", "tardy:6", "pwl:2,1;3,6;6,7", "pwl:4,1;9,11;12,11",
		"x^2+x", "x/(1+x)", "x>=5?1:0", "(x>=4?1:0)+(x>6?1:0)"}
	for round := range 20 * len(costs) {
		recipe := scenarios.Recipe{Jobs: 5, Load: 2, Whole: true, EqualDensity: rng.IntN(2) == 0}
		jobs := recipe.Generate(rng)
		w := walkAt(t, solver(t, named(t, "equal-density"), costs[round%len(costs)], jobs), len(jobs))
		for i := 1; i <= w.Len(); i++ {
			if w.Kind(i) == Touch {
				expectTouch(t, w, i)
				expectFloor(t, w, i)
			}
		}
	}
}

// expectTouch holds step i to a search over a grid, which has every jump and bend of whole jobs.
func expectTouch(t *testing.T, w *Walk, i int) {
	t.Helper()
	const far = 1e6
	step := w.Step(i)
	j, next, at := step.Job, step.Other, step.Value
	gap := func(time float64) float64 { return w.Paid(j, time) - w.Paid(next, time) }
	fail := func(what string) {
		t.Helper()
		t.Fatalf("%s, %v, step %d: %s: %q", w.G.Name, w.Jobs, i, what, trace(w))
	}
	from, to := w.Completion[j], w.End()
	if !w.G.Sampled {
		to += 20
		fallsForEver := w.Slope[j] < w.Slope[next] && gap(far) < gap(far/2)
		if math.IsNaN(at) != fallsForEver {
			fail("only a gap that falls for ever has no touch")
		}
		if fallsForEver {
			return
		}
	}
	least := w.Lambda(i, j) - w.Lambda(i, next)
	if math.IsInf(at, 1) && (w.G.Sampled || math.Abs(gap(far*far)-least) > 1e-4) {
		fail("it is not the limit")
	}
	if !math.IsInf(at, 1) && (at < from || w.G.Sampled && at > to || !near(gap(at), least)) {
		fail("the curves do not touch there")
	}
	for time := from; time <= to; time += 0.25 {
		if gap(time) < least-1e-9 {
			fail("the gap is less elsewhere")
		}
		if time <= at-1 && gap(time) == least {
			fail("the curves touch earlier")
		}
	}
}

// expectFloor checks that the touch at step i is followed by line 6 exactly if it leaves the curve under 0.
func expectFloor(t *testing.T, w *Walk, i int) {
	t.Helper()
	step := w.Step(i)
	floor := w.Paid(step.Job, w.Completion[step.Job])
	height := w.Lambda(i, step.Job) - floor
	if math.IsNaN(step.Value) {
		height = math.Inf(-1)
	}
	raised := i < w.Len() && w.Kind(i+1) == Floor
	if raised != (height < -1e-9) || raised && (w.Step(i+1).Value != height || w.Lambda(i+1, step.Job) != floor) {
		t.Fatalf("%s, %v: step %d leaves the curve at %v: %q", w.G.Name, w.Jobs, i, height, trace(w))
	}
}

func TestATouchBetweenTheSamplesOfAFormulaIsFound(t *testing.T) {
	// The gap is δ·t/(1+t) − (t−1)/t, which is least where t/(1+t) = 1/√δ: at t = k for δ = (1 + 1/k)².
	for _, k := range []float64{2.01, 2.5, 3, 4.4, 7, 9.3, 11.9} {
		for _, unit := range []float64{1, 1e-20, 1e20} {
			density := (1 + 1/k) * (1 + 1/k)
			jobs := []scenarios.Job{{ID: "1", Size: 2, Weight: 2 * density * unit}, {ID: "2", Release: 1, Size: 10, Weight: 10 * unit}}
			w := walkAt(t, solver(t, named(t, "equal-density"), "x/(1+x)", jobs), 2)
			const touch = 4 // after the release, the new order and the anchor
			at, gap := w.Step(touch).Value, w.Lambda(touch, 0)-w.Lambda(touch, 1)
			if !within(at, k, 1e-5) || !within(gap, 2/k*unit, 1e-12) {
				t.Errorf("the gap is %v at %v, want %v at %v", gap, at, 2/k*unit, k)
			}
		}
	}
}
