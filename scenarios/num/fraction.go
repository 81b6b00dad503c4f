package num

import (
	"iter"
	"math"
)

const (
	// spare is the factor by which a short decimal stays clear of the last digit that a float holds.
	spare = 1000

	// chance bounds the share of floats that are taken for fractions. About q² fractions
	// in a unit have denominators up to q, so q must be smaller on a later clock.
	chance = 1.0 / 256
)

// IsShort reports whether x is a decimal with digits to spare, and so surely was written as one.
func IsShort(x float64) bool {
	scale := max(1, scales[exponent(x)]/spare)
	return math.RoundToEven(x*scale)/scale == x
}

// IsFraction reports whether x ≥ 0 is the float of a fraction too simple to be chance.
func IsFraction(x float64) bool {
	_, _, _, ok := mixed(x)
	return ok
}

// SubFractions returns a − b for numbers ≥ 0 that are short decimals or simple fractions.
// The rounding of a and b stays out of it: 5100000005/3 − 1700000000 is the float of 5/3.
func SubFractions(a, b float64) float64 {
	wholeA, pa, qa, okA := mixed(a)
	wholeB, pb, qb, okB := mixed(b)
	if !okA || !okB || IsShort(a) && IsShort(b) {
		return Sub(a, b)
	}
	return ((wholeA-wholeB)*qa*qb + (pa*qb - pb*qa)) / (qa * qb)
}

// mixed writes x as whole + p/q.
func mixed(x float64) (whole, p, q float64, ok bool) {
	whole = math.Floor(x)
	gap := math.Nextafter(max(x, 1), math.Inf(1)) - max(x, 1)
	for p, q := range convergents(x-whole, math.Sqrt(chance/gap)) {
		if (whole*q+p)/q == x {
			return whole, p, q, true
		}
	}
	return whole, Sub(x, whole), 1, IsShort(x)
}

// Fraction finds p/q equal to x, within rounding, with q at most maxQ.
func Fraction(x float64, maxQ int64) (p, q int64, ok bool) {
	size := math.Abs(x)
	for p, q := range convergents(size, float64(maxQ)) {
		if p < 1<<53 && math.Abs(p/q-size) <= 1e-14*size {
			return int64(math.Copysign(p, x)), int64(q), true
		}
	}
	return 0, 0, false
}

// convergents yields the fractions p/q, with q at most maxQ, at which the continued
// fraction of x ≥ 0 may be cut. No fraction with a smaller q is nearer to x.
func convergents(x, maxQ float64) iter.Seq2[float64, float64] {
	return func(yield func(p, q float64) bool) {
		p, q := math.Floor(x), 1.0
		lastP, lastQ := 1.0, 0.0
		rest := x - p
		for q <= maxQ {
			if !yield(p, q) {
				return
			}
			term := math.Floor(1 / rest)
			rest = 1/rest - term
			p, lastP = term*p+lastP, p
			q, lastQ = term*q+lastQ, q
		}
	}
}
