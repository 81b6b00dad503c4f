package cost

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/integrate/quad"

	"dualstep/scenarios/num"
)

const (
	surveyPoints = 2048  // even samples over the horizon, on top of a geometric run towards 0
	maxKinks     = 10000 // bends and jumps over the horizon
	noise        = 1e-12 // relative rounding allowed in a formula's values
)

// formula is a cost typed in x.
type formula struct {
	term     term
	branches []func(x float64) float64
	kinks    []float64
	horizon  float64 // it is known to be a cost up to here
}

func newFormula(text string) (*Func, error) {
	var c compiler
	t, err := c.parse(text)
	if err != nil {
		return nil, err
	}
	if v, _ := t(0); !(math.Abs(v) <= noise) {
		return nil, fmt.Errorf("it is %.6g at x = 0; a cost must start at g(0) = 0", v)
	}
	return &Func{Shape: Shape{Sampled: true}, Formula: text, family: &formula{term: t, branches: c.branches}}, nil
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
	g.Shape = Shape{Sampled: true, Convex: true, Concave: true, Smooth: true}
	for _, k := range kinks {
		h := 1e-12 * max(k, 1e-9)
		left, right := max(0, k-h), k+h
		xs = append(xs, left, right)
		steepest := max(f.slope(left), f.slope(right))
		if f.at(right)-f.at(left) > 4*h*steepest+1e-9*f.at(right) {
			g.Shape = Shape{Sampled: true, Jumps: true}
		}
		g.Smooth = g.Smooth && math.Abs(f.slope(right)-f.slope(left)) <= 1e-9*steepest
	}
	slices.Sort(xs)
	if err := f.monotone(xs); err != nil {
		return nil, err
	}
	for i := 2; i < len(xs); i++ {
		if a, b := f.slope(xs[i-1]), f.slope(xs[i]); xs[i-1] > 0 && math.Abs(b-a) > 1e-9*max(a, b)+1e-15 {
			g.Convex = g.Convex && b > a
			g.Concave = g.Concave && b < a
		}
	}
	g.kinks = kinks
	g.family = &formula{f.term, f.branches, kinks, horizon}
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
		case v < peak-noise*max(peak, 1e-3):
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
				if len(kinks) > maxKinks {
					return nil, fmt.Errorf("it bends or jumps more than the limit of %d times by x = %.6g", maxKinks, from)
				}
			}
		}
	}
	for i, k := range kinks {
		if k < 1e-300 {
			kinks[i] = 0
		}
	}
	slices.Sort(kinks)
	return slices.Compact(kinks), nil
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

var gaussX, gaussW = func() (x, w [8]float64) {
	quad.Legendre{}.FixedLocations(x[:], w[:], 0, 1)
	return x, w
}()

func (f *formula) gauss(a, b float64) (sum float64) {
	for i, x := range gaussX {
		v, _ := f.term(a + (b-a)*x)
		sum += gaussW[i] * v
	}
	return sum * (b - a)
}

func (f *formula) area(a, b float64) (sum float64) {
	for i := sort.SearchFloat64s(f.kinks, a); a < b; i++ {
		end := b
		if i < len(f.kinks) {
			end = min(b, f.kinks[i])
		}
		whole := f.gauss(a, end)
		budget := 200
		sum += f.refine(a, end, whole, 1e-14*math.Abs(whole)+1e-16*(end-a), &budget)
		a = end
	}
	return sum
}

// refine halves [a, b] until the halves agree with the whole, or the budget of halvings is spent.
func (f *formula) refine(a, b, whole, tolerance float64, budget *int) float64 {
	mid := (a + b) / 2
	left, right := f.gauss(a, mid), f.gauss(mid, b)
	*budget--
	if *budget < 0 || !(math.Abs(left+right-whole) > tolerance) {
		return left + right
	}
	return f.refine(mid, b, right, tolerance, budget) + f.refine(a, mid, left, tolerance, budget)
}
