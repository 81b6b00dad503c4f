package cost

import (
	"fmt"
	"math"
	"slices"

	"dualstep/scenarios/num"
)

const (
	surveyPoints = 2048   // even samples over the horizon, on top of a geometric run towards 0
	maxKinks     = 10000  // bends and jumps over the horizon
	noise        = 1e-12  // relative differences under this are not trusted, whatever the bound on rounding says
	underflow    = 1e-100 // a branch taken below this x is taken at 0, and only looks later because a power of x underflows
)

// formula is a cost typed in x.
type formula struct {
	expression
	branches []func(x float64) float64
	kinks    []float64
	horizon  float64 // it is known to be a cost up to here
}

func newFormula(text string) (*Func, error) {
	var c compiler
	e, err := c.parse(text)
	if err != nil {
		return nil, err
	}
	f := &formula{expression: e, branches: c.branches}
	if v := f.at(0); !(math.Abs(v) <= f.rounding(0)) {
		return nil, fmt.Errorf("it is %.6g at x = 0; a cost must start at g(0) = 0", v)
	}
	return &Func{Shape: Shape{Sampled: true}, Formula: text, family: f}, nil
}

func (f *formula) at(x float64) float64 {
	v, _ := f.term(snap(x, f.kinks))
	return v
}

func (f *formula) slope(x float64) float64 { _, d := f.term(x); return d }

// survey samples the formula up to the horizon: it refuses what is no cost,
// and otherwise fills in g's kinks and shape.
func (f *formula) survey(g Func, horizon float64) (*Func, error) {
	if horizon <= f.horizon {
		return &g, nil
	}
	var xs []float64
	for x := horizon / 16; x > 1e-9*min(horizon, 1); x *= 0.95 {
		xs = append(xs, x)
	}
	for i := range surveyPoints + 1 {
		xs = append(xs, horizon*float64(i)/surveyPoints)
	}
	slices.Sort(xs)
	xs = slices.Compact(xs)
	if err := f.monotone(xs); err != nil {
		return nil, err
	}
	kinks, err := f.findKinks(append(slices.Clip(xs), horizon*(1+atKink)))
	if err != nil {
		return nil, err
	}
	for _, k := range kinks {
		left, right := beside(k, closeBy)
		xs = append(xs, left, right)
	}
	slices.Sort(xs)
	if err := f.monotone(xs); err != nil {
		return nil, err
	}
	g.Shape = f.shape(slices.Compact(xs), kinks)
	g.kinks = kinks
	g.family = &formula{f.expression, f.branches, kinks, horizon}
	return &g, nil
}

// monotone names the first x at which the formula is not finite, or falls.
func (f *formula) monotone(xs []float64) error {
	peak, peakAt := 0.0, 0.0
	for _, x := range xs {
		switch v := f.at(x); {
		case math.IsNaN(v):
			return fmt.Errorf("it is undefined at x = %.6g", x)
		case math.IsInf(v, 0):
			return fmt.Errorf("it overflows at x = %.6g", x)
		case v < peak && peak-v > noise*peak+f.rounding(x)+f.rounding(peakAt):
			return fmt.Errorf("it decreases from about x = %.3g; a cost must not fall before the horizon, x = %.6g", peakAt, xs[len(xs)-1])
		case v >= peak:
			peak, peakAt = v, x
		}
	}
	return nil
}

// findKinks bisects for each x at which the formula changes branch.
func (f *formula) findKinks(xs []float64) ([]float64, error) {
	var kinks []float64
	for _, branch := range f.branches {
		for i := 1; i < len(xs); i++ {
			for from := xs[i-1]; differ(branch(from), branch(xs[i])); {
				start := branch(from)
				from = bisect(from, xs[i], func(x float64) bool { return differ(branch(x), start) })
				kinks = append(kinks, num.Mul(from, 1))
				if len(kinks) > 2*maxKinks { // a comparison changes twice at a kink: to equal, and past it
					return nil, tooManyKinks(from)
				}
			}
		}
	}
	for i, k := range kinks {
		if k < underflow {
			kinks[i] = 0
		}
	}
	slices.Sort(kinks)
	kinks = slices.CompactFunc(kinks, func(a, b float64) bool { return math.Abs(a-b) <= atKink*a })
	if len(kinks) > maxKinks {
		return nil, tooManyKinks(kinks[maxKinks])
	}
	return kinks, nil
}

func tooManyKinks(x float64) error {
	return fmt.Errorf("it bends or jumps more than the limit of %d times by x = %.6g", maxKinks, x)
}

func differ(a, b float64) bool { return a < b || a > b }

// bisect returns the least float in (lo, hi] at which past holds, for 0 ≤ lo.
func bisect(lo, hi float64, past func(float64) bool) float64 {
	a, b := math.Float64bits(lo), math.Float64bits(hi) // such floats sort like their bits
	for b-a > 1 {
		if mid := a + (b-a)/2; past(math.Float64frombits(mid)) {
			b = mid
		} else {
			a = mid
		}
	}
	return math.Float64frombits(b)
}

func (f *formula) reach(y float64) float64 {
	lo, hi := 0.0, max(f.horizon, 1e-9)
	for ; f.at(hi) < y; lo, hi = hi, 2*hi {
		if hi > 1e18 {
			return math.Inf(1)
		}
	}
	// Past the horizon a formula may be undefined; that counts as reached.
	return snap(bisect(lo, hi, func(x float64) bool { v, _ := f.term(x); return !(v < y) }), f.kinks)
}
