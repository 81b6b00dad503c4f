// Package cost holds the cost functions g: non-decreasing, with g(0) = 0.
// Named costs have exact integrals, slopes and shapes; formulas are sampled.
package cost

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"dualstep/scenarios/num"
)

const maxLength = 4096 // characters in a cost

// Forms lists the ways to write a cost, each with its meaning.
var Forms = [][2]string{
	{"linear", "g(x) = x"},
	{"pow:K", "g(x) = x^K, for K > 0"},
	{"sqrt", "g(x) = √x"},
	{"log", "g(x) = ln(1+x)"},
	{"pwl:X,Y;X,Y", "straight pieces from the origin through each point, the final one extended"},
	{"tardy:D", "g(x) = max(0, x−D)"},
	{"step:D", "g(x) = 1 once x > D"},
	{"x^2+3*x", "any formula in x"},
}

// Shape says what is known of a cost. A linear cost is both convex and concave.
type Shape struct {
	Convex, Concave bool
	Smooth          bool // differentiable for x > 0
	Jumps           bool
	Sampled         bool // a formula: known only at the points tried
}

// Linear reports whether the cost is one straight line.
func (s Shape) Linear() bool { return s.Convex && s.Concave }

// family is the calculus of one kind of cost, for x ≥ 0.
type family interface {
	at(x float64) float64
	slope(x float64) float64
	area(a, b float64) float64
	reach(y float64) float64
}

// Func is a cost function. It never changes, so goroutines may share it.
type Func struct {
	Shape
	Name    string // as Parse reads it
	Formula string // as people read it
	Unit    bool   // g(x) = x
	family  family
	kinks   []float64 // where g bends or jumps, ascending
}

// Parse reads a cost in one of the Forms; the empty text is linear.
// A formula is ready for use only after Over.
func Parse(text string) (*Func, error) {
	text = strings.TrimSpace(text)
	g, err := parse(text)
	if err != nil {
		return nil, fmt.Errorf("cost %s: %w", num.Quote(text), err)
	}
	g.Name = cmp.Or(text, "linear")
	return g, nil
}

func parse(text string) (*Func, error) {
	if length := utf8.RuneCountInString(text); length > maxLength {
		return nil, fmt.Errorf("it has %d characters; the limit is %d", length, maxLength)
	}
	name, arg, _ := strings.Cut(strings.ToLower(text), ":")
	name = strings.TrimSpace(name)
	switch name {
	case "", "linear", "x", "sqrt", "log":
		if strings.Contains(text, ":") {
			return nil, errors.New("this cost takes nothing after a colon")
		}
		switch name {
		case "sqrt":
			return newPower(0.5)
		case "log":
			return &Func{Shape: Shape{Concave: true, Smooth: true}, Formula: "ln(1+x)", family: logarithm{}}, nil
		}
		return newPower(1)
	case "pwl":
		return newPieces(arg)
	case "pow", "tardy", "step":
		x, err := num.Parse(arg)
		switch {
		case err != nil:
			return nil, fmt.Errorf("write it like %s:2 (%w)", name, err)
		case name == "pow":
			return newPower(x)
		case x < 0:
			return nil, errors.New("the deadline must not be negative")
		case name == "tardy":
			return newTardy(x)
		}
		return newStep(x), nil
	}
	return newFormula(text)
}

// Over checks g on [0, horizon], and returns it with the shape that it has there.
func (g *Func) Over(horizon float64) (*Func, error) {
	var err error
	out := g
	if f, ok := g.family.(*formula); ok {
		out, err = f.survey(*g, cmp.Or(horizon, 1))
	} else if !num.Finite(g.At(horizon)) {
		err = fmt.Errorf("it overflows at x = %.6g", horizon)
	}
	if err != nil {
		return nil, fmt.Errorf("cost %s: %w", num.Quote(g.Name), err)
	}
	return out, nil
}

// At returns g(x), and 0 for x ≤ 0. At a jump of a named cost it is the lower value.
func (g *Func) At(x float64) float64 {
	switch {
	case x <= 0:
		return 0
	case g.Unit:
		return x
	}
	return g.family.at(x)
}

// Slope returns g′(x) from the right. It may be infinite at 0.
func (g *Func) Slope(x float64) float64 { return g.family.slope(x) }

// Area returns the integral of g from a to b, for 0 ≤ a ≤ b.
func (g *Func) Area(a, b float64) float64 {
	a, b = snap(max(a, 0), g.kinks), snap(b, g.kinks)
	if b <= a {
		return 0
	}
	return g.family.area(a, b)
}

// Reach returns the least x beyond which g ≥ y, or +Inf if g stays below y.
func (g *Func) Reach(y float64) float64 {
	if y <= 0 {
		return 0
	}
	return g.family.reach(y)
}

// atKink is the share of x within which it counts as standing at a bend or a jump.
const atKink = 0x1p-46

// snap moves x to the kink within rounding of it, so that three thirds cost what 1 does.
func snap(x float64, kinks []float64) float64 {
	if len(kinks) == 0 {
		return x
	}
	if i := sort.SearchFloat64s(kinks, x*(1-atKink)); i < len(kinks) && kinks[i] <= x*(1+atKink) {
		return kinks[i]
	}
	return x
}

// Kinks appends to dst the times t in (from, to) at which g(t − r) bends or jumps.
func (g *Func) Kinks(dst []float64, r, from, to float64) []float64 {
	first := max(0, sort.SearchFloat64s(g.kinks, from-r)-1)
	for _, x := range g.kinks[first:] {
		t := num.Add(r, x)
		if t >= to {
			break
		}
		if t > from {
			dst = append(dst, t)
		}
	}
	return dst
}

// samples is how many stretches Turns cuts an interval into for a formula.
const samples = 32

// Turns returns, ascending and in dst's memory, times that cut (from, to) into
// stretches on which a·g(t − ra) − b·g(t − rb) is continuous and monotone.
// For a formula they are samples.
func (g *Func) Turns(dst []float64, a, ra, b, rb, from, to float64) []float64 {
	dst = g.Kinks(dst[:0], ra, from, to)
	if ra == rb {
		return dst
	}
	dst = g.Kinks(dst, rb, from, to)
	turn := math.NaN()
	switch f := g.family.(type) {
	case power: // the slopes agree where (t − ra)/(t − rb) = (b/a)^(1/(K−1))
		if a != b && !g.Unit {
			turn = rb + (ra-rb)/(1-math.Pow(b/a, 1/(float64(f)-1)))
		}
	case logarithm: // and here where (1 + t − ra)/(1 + t − rb) = a/b
		turn = rb - 1 + (ra-rb)/(1-a/b)
	case *formula:
		for i := 1.0; i < samples; i++ {
			dst = append(dst, from+(to-from)*(i/samples)*(i/samples)) // closer at the start, where g is young
		}
	}
	if turn > from && turn < to {
		dst = append(dst, turn)
	}
	slices.Sort(dst)
	return slices.Compact(dst)
}
