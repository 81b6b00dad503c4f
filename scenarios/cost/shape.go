package cost

import "math"

const (
	// A formula is looked at on each side of a kink, at these shares of its x.
	closeBy    = 1e-12 // well clear of atKink
	furtherOff = 1e-9  // to see which way its slopes tend

	// steepRoot bounds the rise across a kink that is no jump, in units of
	// distance times slope. A root |x − k|^p gives 1/p.
	steepRoot = 64

	// corner is the least relative change of slope or value that counts at a
	// kink: far above what a curve gains over closeBy.
	corner = 1e-9
)

// beside returns the points on each side of a kink, at the given share of it.
func beside(kink, share float64) (left, right float64) {
	h := share * max(kink, underflow/closeBy)
	return max(0, kink-h), kink + h
}

// shape finds the formula's shape from its kinks and the ascending samples xs.
// Every test is relative, so neither axis's scale matters.
func (f *formula) shape(xs, kinks []float64) Shape {
	s := Shape{Sampled: true, Smooth: true}
	for _, k := range kinks {
		if f.jumpsAt(k) {
			return Shape{Sampled: true, Jumps: true}
		}
		s.Smooth = s.Smooth && (k == 0 || f.smoothAt(k))
	}
	// A convex cost's chords and tangents, taken in turn, never get flatter.
	slopes := trend{floor: math.Inf(-1), ceiling: math.Inf(1)}
	for i := 1; i < len(xs); i++ {
		a, b := xs[i-1], xs[i]
		value := f.at(b)
		doubt := noise*math.Abs(value) + f.rounding(a) + f.rounding(b) + leastValue
		slopes.see((value-f.at(a))/(b-a), doubt/(b-a))
		slope := f.slope(b)
		slopes.see(slope, size(noise*slope)+doubt/b)
	}
	s.Convex = !slopes.falls
	s.Concave = !slopes.rises
	return s
}

// leastValue is where a value starts to lose its digits to underflow.
const leastValue = 1e-300

func (f *formula) jumpsAt(kink float64) bool {
	left, right := beside(kink, closeBy)
	steepest := max(size(f.slope(left)), size(f.slope(right)))
	allowed := steepRoot*(right-left)*steepest + corner*f.at(right) + f.rounding(left) + f.rounding(right)
	return f.at(right)-f.at(left) > allowed
}

// smoothAt reports whether the slopes on the two sides of a kink tend to one finite value.
func (f *formula) smoothAt(kink float64) bool {
	slopes := func(share float64) (gap, steepest float64) {
		left, right := beside(kink, share)
		a, b := f.slope(left), f.slope(right)
		return math.Abs(b - a), max(a, b)
	}
	gap, steepest := slopes(closeBy)
	gapOff, steepestOff := slopes(furtherOff)
	bounded := steepest <= 2*steepestOff
	return bounded && (gap <= corner*steepest || gap < gapOff/2)
}

// trend tells whether a sequence ever rises or falls by more than is in doubt, however slowly.
type trend struct {
	floor, ceiling float64 // some term so far was surely above floor, and some surely below ceiling
	rises, falls   bool
}

func (t *trend) see(value, doubt float64) {
	if math.IsNaN(value) {
		return
	}
	t.falls = t.falls || value+doubt < t.floor
	t.rises = t.rises || value-doubt > t.ceiling
	t.floor = max(t.floor, value-doubt)
	t.ceiling = min(t.ceiling, value+doubt)
}
