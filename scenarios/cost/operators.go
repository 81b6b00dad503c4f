package cost

import "math"

// times multiplies derivatives; a zero wins over an infinity.
func times(a, b float64) float64 {
	if a == 0 || b == 0 {
		return 0
	}
	return a * b
}

func sign(v float64) float64 { return truth(v >= 0)*2 - 1 }

// side is sign with a value of its own for 0, since x > 0 changes there and x ≥ 0 does not.
func side(v float64) float64 { return truth(v > 0) - truth(v < 0) }

func truth(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

var functions = map[string]term{
	"sqrt":  func(u float64) (float64, float64) { s := math.Sqrt(u); return s, 0.5 / s },
	"cbrt":  func(u float64) (float64, float64) { s := math.Cbrt(u); return s, 1 / (3 * s * s) },
	"exp":   func(u float64) (float64, float64) { e := math.Exp(u); return e, e },
	"expm1": func(u float64) (float64, float64) { return math.Expm1(u), math.Exp(u) },
	"ln":    func(u float64) (float64, float64) { return math.Log(u), 1 / u },
	"log":   func(u float64) (float64, float64) { return math.Log(u), 1 / u },
	"log2":  func(u float64) (float64, float64) { return math.Log2(u), 1 / (u * math.Ln2) },
	"log10": func(u float64) (float64, float64) { return math.Log10(u), 1 / (u * math.Ln10) },
	"log1p": func(u float64) (float64, float64) { return math.Log1p(u), 1 / (1 + u) },
	"abs":   func(u float64) (float64, float64) { return math.Abs(u), sign(u) },
	"floor": func(u float64) (float64, float64) { return math.Floor(u), 0 },
	"ceil":  func(u float64) (float64, float64) { return math.Ceil(u), 0 },
	"sin":   func(u float64) (float64, float64) { return math.Sincos(u) },
	"cos":   func(u float64) (float64, float64) { return math.Cos(u), -math.Sin(u) },
	"atan":  func(u float64) (float64, float64) { return math.Atan(u), 1 / (1 + u*u) },
	"tanh":  func(u float64) (float64, float64) { c := math.Cosh(u); return math.Tanh(u), 1 / (c * c) },
}

type operator func(u, du, v, dv float64) (float64, float64)

var operators = map[string]operator{
	"+": func(u, du, v, dv float64) (float64, float64) { return u + v, du + dv },
	"-": func(u, du, v, dv float64) (float64, float64) { return u - v, du - dv },
	"*": func(u, du, v, dv float64) (float64, float64) { return u * v, times(du, v) + times(u, dv) },
	"/": func(u, du, v, dv float64) (float64, float64) { return u / v, (du - times(u/v, dv)) / v },
	"^": raise, "**": raise, "pow": raise,
	"<":   func(u, _, v, _ float64) (float64, float64) { return truth(u < v), 0 },
	"<=":  func(u, _, v, _ float64) (float64, float64) { return truth(u <= v), 0 },
	">":   func(u, _, v, _ float64) (float64, float64) { return truth(u > v), 0 },
	">=":  func(u, _, v, _ float64) (float64, float64) { return truth(u >= v), 0 },
	"&&":  func(u, _, v, _ float64) (float64, float64) { return truth(u != 0 && v != 0), 0 }, // 0<x<2 is parsed as 0<x && x<2
	"min": func(u, du, v, dv float64) (float64, float64) { return min(u, v), either(u < v, du, dv) },
	"max": func(u, du, v, dv float64) (float64, float64) { return max(u, v), either(u > v, du, dv) },
}

func raise(u, du, v, dv float64) (float64, float64) {
	p := pow(u, v)
	d := times(v*pow(u, v-1), du)
	if dv != 0 {
		d += times(p, math.Log(u)) * dv
	}
	return p, d
}

func either(first bool, a, b float64) float64 {
	if first {
		return a
	}
	return b
}
