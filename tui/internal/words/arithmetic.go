package words

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"dualstep/model"
	"dualstep/scenarios/num"
)

// A sum on screen must be true of the digits that it shows. These functions add digits until it is.

func (v Voice) print(x float64, extra int) printed {
	if v.Fractions {
		if p, ok := fraction(x); ok {
			return p
		}
	}
	return number(x, extra)
}

// Num writes a number.
func (v Voice) Num(x float64) string { return v.print(x, 0).text }

// Signed writes a change, with its sign.
func (v Voice) Signed(x float64) string {
	text := v.Num(x)
	if strings.HasPrefix(text, "−") {
		return text
	}
	return "+" + text
}

// plus writes a number as a further term of a sum.
func plus(text string) string {
	if rest, negative := strings.CutPrefix(text, "−"); negative {
		return " − " + rest
	}
	return " + " + text
}

// toTell returns how many extra digits it takes for two numbers that differ to look different.
func (v Voice) toTell(a, b float64) (extra int) {
	for a != b && extra < mostExtra && v.print(a, extra).value == v.print(b, extra).value {
		extra++
	}
	return extra
}

// Apart writes two numbers so that, if they differ by more than rounding, they look different.
func (v Voice) Apart(a, b float64) (string, string) {
	if num.Same(a, b) {
		return v.Num(a), v.Num(b)
	}
	extra := v.toTell(a, b)
	return v.print(a, extra).text, v.print(b, extra).text
}

// gives reports whether a value, worked out from printed numbers, rounds to p.
func (p printed) gives(value float64) bool {
	const cancelled = 1e-13 // what is left of a difference that is 0 in decimals
	return math.Abs(value-p.value) <= 0.5000001*p.unit+1e-15*math.Abs(value) || p.value == 0 && math.Abs(value) < cancelled || !num.Finite(p.value)
}

// operands prints the operands of a formula with enough digits for it to give the result as that is printed.
func (v Voice) operands(result printed, formula func([]float64) float64, exact ...float64) []printed {
	written := make([]printed, len(exact))
	values := make([]float64, len(exact))
	for extra := range mostExtra + 1 {
		for i, x := range exact {
			written[i] = v.print(x, extra)
			values[i] = written[i].value
		}
		if result.gives(formula(values)) {
			break
		}
	}
	return written
}

// worked returns the texts of those operands.
func (v Voice) worked(result printed, formula func([]float64) float64, exact ...float64) (texts []string) {
	for _, p := range v.operands(result, formula, exact...) {
		texts = append(texts, p.text)
	}
	return texts
}

// Terms writes the terms of a sum, and its total. A small term is seen to change the total.
func (v Voice) Terms(total float64, terms ...float64) (texts []string, result string) {
	extra := 0
	if !num.Same(total, terms[0]) {
		extra = v.toTell(total, terms[0])
	}
	p := v.print(total, extra)
	return v.worked(p, floats.Sum, terms...), p.text
}

// Sum writes "a + b = total", with a minus sign for a negative b.
func (v Voice) Sum(a, b, total float64) string {
	texts, result := v.Terms(total, a, b)
	return texts[0] + plus(texts[1]) + " = " + result
}

// Product writes "a × b = total".
func (v Voice) Product(a, b, total float64) string {
	result := v.print(total, 0)
	texts := v.worked(result, floats.Prod, a, b)
	return texts[0] + " × " + texts[1] + " = " + result.text
}

// Excess writes two numbers, and by how much the first is the greater.
func (v Voice) Excess(greater, less float64) (first, second, by string) {
	result := v.print(greater-less, 0)
	texts := v.worked(result, func(x []float64) float64 { return x[0] - x[1] }, greater, less)
	return texts[0], texts[1], result.text
}

// Constraints writes the machine's price, and each dual constraint with enough digits to give its slack as that is printed.
// They share one precision, so that γ(t) is written one way.
func (v Voice) Constraints(s model.Slackness) (price string, constraints []string) {
	extra := 0
	misses := func(c model.Constraint) bool {
		slack := v.print(c.Cost, extra).value + v.print(c.Price, extra).value - v.print(c.Lambda, extra).value
		return !v.print(c.Slack, 0).gives(slack)
	}
	for extra < mostExtra && slices.ContainsFunc(s.Constraints, misses) {
		extra++
	}
	for _, c := range s.Constraints {
		constraints = append(constraints, fmt.Sprintf("%s − %s ≤ %s", v.print(c.Lambda, extra).text, v.print(c.Price, extra).text, v.print(c.Cost, extra).text))
	}
	return v.print(s.Gamma, extra).text, constraints
}
