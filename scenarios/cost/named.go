package cost

import (
	"errors"
	"fmt"
	"math"
	"sort"
	"strings"

	"dualstep/scenarios/num"
)

// power is g(x) = x^K.
type power float64

func newPower(k float64) (*Func, error) {
	if k <= 0 {
		return nil, errors.New("the power must be above 0")
	}
	g := &Func{Shape: Shape{Convex: k >= 1, Concave: k <= 1, Smooth: true}, Unit: k == 1, family: power(k)}
	g.Formula = map[float64]string{0.5: "√x", 1: "x", 2: "x²", 3: "x³"}[k]
	if g.Formula == "" {
		g.Formula = fmt.Sprintf("x^%.6g", k)
	}
	return g, nil
}

func pow(x, k float64) float64 {
	switch k {
	case 0:
		return 1
	case 1:
		return x
	case 2:
		return x * x
	case 0.5:
		return math.Sqrt(x)
	case -0.5:
		return 1 / math.Sqrt(x)
	}
	return math.Pow(x, k)
}

func (k power) at(x float64) float64    { return pow(x, float64(k)) }
func (k power) slope(x float64) float64 { return float64(k) * pow(x, float64(k)-1) }
func (k power) reach(y float64) float64 { return pow(y, 1/float64(k)) }

func (k power) area(a, b float64) float64 {
	switch n := float64(k) + 1; {
	case k == 1:
		return (b - a) * (a + b) / 2
	case k == 2:
		return (b - a) * (a*a + a*b + b*b) / 3
	default: // (b^n − a^n)/n, without the cancellation when a is close to b
		return -b * k.at(b) * math.Expm1(n*math.Log1p((a-b)/b)) / n
	}
}

// logarithm is g(x) = ln(1+x).
type logarithm struct{}

func (logarithm) at(x float64) float64    { return math.Log1p(x) }
func (logarithm) slope(x float64) float64 { return 1 / (1 + x) }
func (logarithm) reach(y float64) float64 { return math.Expm1(y) }

func (logarithm) area(a, b float64) float64 {
	u := (b - a) / (1 + a)
	rest := (1+u)*math.Log1p(u) - u
	if u < 1e-3 { // the two terms cancel: use their series
		rest = u * u * (1.0/2 - u*(1.0/6-u*(1.0/12-u*(1.0/20-u/30))))
	}
	return (b-a)*math.Log1p(a) + (1+a)*rest
}

// pieces is a piecewise linear cost: from x[i] on it is y[i] + rise[i]·(x − x[i]).
type pieces struct{ x, y, rise []float64 }

func newPieces(list string) (*Func, error) {
	p := pieces{x: []float64{0}, y: []float64{0}}
	var points []string
	for point := range strings.SplitSeq(strings.TrimRight(list, "; "), ";") {
		xs, ys, _ := strings.Cut(point, ",")
		x, errX := num.Parse(xs)
		y, errY := num.Parse(ys)
		last := len(p.x) - 1
		switch {
		case errX != nil || errY != nil:
			return nil, fmt.Errorf("the point %s is not X,Y; write it like pwl:2,1;3,6", num.Quote(point))
		case x == 0 && y == 0 && last == 0:
			continue
		case x <= p.x[last]:
			return nil, fmt.Errorf("x = %g does not come after x = %g", x, p.x[last])
		case y < p.y[last]:
			return nil, fmt.Errorf("it decreases at x = %g", x)
		}
		p.rise = append(p.rise, num.Div(num.Sub(y, p.y[last]), num.Sub(x, p.x[last])))
		if !num.Finite(p.rise[last]) {
			return nil, fmt.Errorf("its slope overflows before x = %g", x)
		}
		p.x, p.y = append(p.x, x), append(p.y, y)
		points = append(points, "("+strings.TrimSpace(xs)+","+strings.TrimSpace(ys)+")")
	}
	n := len(p.rise)
	if n == 0 {
		return nil, errors.New("it needs a point beyond the origin, like pwl:2,1;3,6")
	}
	p.x, p.y = p.x[:n], p.y[:n] // the last slope goes on
	return p.describe("pieces through " + strings.Join(points, ", ")), nil
}

func newTardy(d float64) (*Func, error) {
	if d == 0 {
		return newPower(1)
	}
	p := pieces{x: []float64{0, d}, y: []float64{0, 0}, rise: []float64{0, 1}}
	return p.describe(fmt.Sprintf("max(0, x−%.6g)", d)), nil
}

func (p pieces) describe(formula string) *Func {
	g := &Func{Shape: Shape{Convex: true, Concave: true}, Formula: formula, family: p}
	for i := 1; i < len(p.rise); i++ {
		if !num.Same(p.rise[i], p.rise[i-1]) {
			g.kinks = append(g.kinks, p.x[i])
			g.Convex = g.Convex && p.rise[i] > p.rise[i-1]
			g.Concave = g.Concave && p.rise[i] < p.rise[i-1]
		}
	}
	g.Smooth = len(g.kinks) == 0
	return g
}

func (p pieces) piece(x float64) int {
	return max(0, sort.Search(len(p.x), func(i int) bool { return p.x[i] > x })-1)
}

func (p pieces) at(x float64) float64 {
	x = snap(x, p.x)
	i := p.piece(x)
	if p.rise[i] == 0 {
		return p.y[i] // also at x = +Inf
	}
	return p.y[i] + p.rise[i]*num.Sub(x, p.x[i])
}

func (p pieces) slope(x float64) float64 { return p.rise[p.piece(x)] }

func (p pieces) area(a, b float64) (sum float64) {
	for i := p.piece(a); a < b; i++ {
		end := b
		if i+1 < len(p.x) {
			end = min(b, p.x[i+1])
		}
		sum += (end - a) * (p.at(a) + p.at(end)) / 2
		a = end
	}
	return sum
}

func (p pieces) reach(y float64) float64 {
	i := sort.SearchFloat64s(p.y, y) - 1
	return p.x[i] + (y-p.y[i])/p.rise[i]
}

// step is g(x) = 1 once x > D.
type step float64

func newStep(d float64) *Func {
	return &Func{Shape: Shape{Jumps: true}, Formula: fmt.Sprintf("[x > %.6g]", d), family: step(d), kinks: []float64{d}}
}

func (d step) at(x float64) float64 {
	if x > float64(d)*(1+atKink) { // three thirds have not passed 1
		return 1
	}
	return 0
}

func (step) slope(float64) float64       { return 0 }
func (d step) area(a, b float64) float64 { return max(0, num.Sub(b, max(a, float64(d)))) }

func (d step) reach(y float64) float64 {
	if y > 1 {
		return math.Inf(1)
	}
	return float64(d)
}
