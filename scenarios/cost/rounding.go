package cost

import (
	"math"

	"dualstep/scenarios/num"
)

// operationError bounds the relative error of one operation, with room for library functions that miss the nearest float.
const operationError = 2 * num.ULP

// rounded gives a formula's value at x and a first-order bound on its rounding
// error. That tells noise from a true fall or bend, at any scale.
type rounded func(x float64) (v, bound float64)

// rounding bounds the error of the formula's value at x.
func (e expression) rounding(x float64) float64 {
	_, bound := e.rounded(x)
	return bound
}

func roundedX(x float64) (v, bound float64) { return x, operationError * x }

func roundedConstant(v float64) rounded {
	bound := operationError * math.Abs(v)
	if v == math.Trunc(v) {
		bound = 0
	}
	return func(float64) (float64, float64) { return v, bound }
}

func roundedUnary(f term, inner rounded) rounded {
	return func(x float64) (float64, float64) {
		u, eu := inner(x)
		v, dv := f(u)
		return v, size(dv*eu) + size(operationError*v)
	}
}

func roundedBinary(f operator, left, right rounded) rounded {
	return func(x float64) (float64, float64) {
		u, eu := left(x)
		v, ev := right(x)
		w, fromLeft := f(u, eu, v, 0)
		_, fromRight := f(u, 0, v, ev)
		return w, size(fromLeft) + size(fromRight) + size(operationError*w)
	}
}

// size is |e|, but 0 where an infinite slope leaves no first-order bound, so that it excuses nothing.
func size(e float64) float64 {
	if !num.Finite(e) {
		return 0
	}
	return math.Abs(e)
}
