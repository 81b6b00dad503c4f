package words

import (
	"math"
	"strconv"
	"strings"

	"dualstep/scenarios/num"
)

// Number writes x to three decimals. An exact value drops its trailing zeros,
// so 3.77 is exact and 3.770 is rounded.
func Number(x float64) string { return number(x, 0).text }

// printed is a number as it stands on screen.
type printed struct {
	text  string
	value float64 // what the text says
	unit  float64 // the worth of its last digit; 0 if it is exact
}

// mostExtra is the most digits that a number is given beyond its usual ones.
const mostExtra = 13

var shortExponent = strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-")

// number writes x with so many more digits than usual.
func number(x float64, extra int) printed {
	a := math.Abs(x)
	var p printed
	switch {
	case math.IsNaN(x):
		return printed{"–", x, 0}
	case math.IsInf(x, 0):
		p = printed{"∞", a, 0}
	case a == 0:
		return printed{"0", 0, 0}
	case a >= 1e15 || a < 1e-4:
		text := strconv.FormatFloat(a, 'g', 4+extra, 64)
		value, _ := strconv.ParseFloat(text, 64)
		p = printed{shortExponent.Replace(text), value, math.Pow10(magnitude(a) - 3 - extra)}
	case a < 0.1 && !exact(a, 3+extra):
		p = fixed(a, 2-magnitude(a)+extra)
	case a >= 1e7 && !(a < 1e10 && exact(a, 3)):
		p = fixed(a, 1+extra)
	default:
		p = fixed(a, 3+extra)
	}
	if x < 0 {
		p.text = "−" + p.text
		p.value = -p.value
	}
	return p
}

func magnitude(a float64) int { return int(math.Floor(math.Log10(a))) }

// exact reports whether a has no more than so many decimals, but for rounding.
func exact(a float64, decimals int) bool {
	scaled := a * math.Pow10(decimals)
	return a == math.Round(a) || scaled < 1e15 && math.Abs(scaled-math.Round(scaled)) <= min(1e-12*scaled, 1e-3)
}

func fixed(a float64, decimals int) printed {
	text := strconv.FormatFloat(a, 'f', decimals, 64)
	value, _ := strconv.ParseFloat(text, 64)
	if exact(a, decimals) && decimals < 12 {
		text = trimZeros(text)
	}
	return printed{text, value, math.Pow10(-decimals)}
}

func trimZeros(decimal string) string {
	return strings.TrimSuffix(strings.TrimRight(decimal, "0"), ".")
}

// fraction writes x as p/q, if a small one fits. It allows more rounding than num.Fraction, since x may be a difference of large values.
func fraction(x float64) (printed, bool) {
	for q := 2.0; q <= 100 && math.Abs(x) < 1000 && !num.Same(x, math.Round(x)); q++ {
		if p := math.Round(x * q); p != 0 && num.Same(p/q, x) {
			return printed{Number(p) + "/" + Number(q), x, 0}, true
		}
	}
	return printed{}, false
}

// Less is a − b, and 0 where only rounding tells them apart.
func Less(a, b float64) float64 {
	if num.Same(a, b) {
		return 0
	}
	return a - b
}
