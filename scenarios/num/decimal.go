// Package num makes float64 behave like the decimals that people write:
// 0.1 + 0.2 is 0.3, and 0.3 / 0.1 is 3.
package num

import "math"

// ULP is the most, as a share of a number, by which the next float differs from it.
const ULP = 0x1p-52

// scales holds, for each binary exponent, the largest power of ten that keeps
// a number with that exponent under 2^51, where whole numbers add exactly.
var scales = func() (s [2048]float64) {
	for e := range s {
		if k := math.Floor(float64(51+1022-e) * math.Log10(2)); k >= 0 {
			s[e] = math.Pow10(int(min(k, 22))) // 1e22 is the last exact power of ten
		}
	}
	return s
}()

func exponent(x float64) uint64 { return math.Float64bits(x) >> 52 & 2047 }

// digits writes a and b as whole multiples of 1/scale, if both are short decimals.
func digits(a, b float64) (ma, mb, scale float64, ok bool) {
	scale = scales[max(exponent(a), exponent(b))]
	ma, mb = math.RoundToEven(a*scale), math.RoundToEven(b*scale)
	return ma, mb, scale, ma/scale == a && mb/scale == b
}

// Add returns a + b, exactly if both are decimals of up to 15 digits.
func Add(a, b float64) float64 {
	if ma, mb, scale, ok := digits(a, b); ok {
		return (ma + mb) / scale
	}
	return a + b
}

// Sub returns a − b, exactly if both are decimals of up to 15 digits.
func Sub(a, b float64) float64 { return Add(a, -b) }

// Div returns a / b, so that equal ratios of decimals give the same float.
func Div(a, b float64) float64 {
	if ma, mb, _, ok := digits(a, b); ok {
		return ma / mb
	}
	return a / b
}

// Mul returns a · b, moved to the short decimal within rounding of it, if there is one.
func Mul(a, b float64) float64 {
	x := a * b
	scale := scales[exponent(x)] / 100
	if y := math.RoundToEven(x*scale) / scale; scale >= 1 && math.Abs(y-x) <= 2*ULP*math.Abs(x) {
		return y
	}
	return x
}

// Same reports whether a and b differ by no more than a few thousand roundings.
func Same(a, b float64) bool {
	return a == b || math.Abs(a-b) <= 1e-12*min(math.Abs(a), math.Abs(b))
}

// Finite reports whether x is neither infinite nor NaN.
func Finite(x float64) bool { return x-x == 0 }

// Sum adds many terms without losing the small ones (Neumaier's summation).
type Sum struct{ total, lost float64 }

// Add adds a term.
func (s *Sum) Add(x float64) {
	t := s.total + x
	if math.Abs(s.total) >= math.Abs(x) {
		s.lost += (s.total - t) + x
	} else {
		s.lost += (x - t) + s.total
	}
	s.total = t
}

// Value returns the sum so far.
func (s Sum) Value() float64 {
	if !Finite(s.total) {
		return s.total
	}
	return s.total + s.lost
}
