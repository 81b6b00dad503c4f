package cost

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

func TestAreasHoldAtEveryScale(t *testing.T) {
	for _, c := range []struct {
		formula    string
		a, b, area float64
	}{
		{"1-exp(-x)", 0, 3600, 3599},
		{"1-exp(-x)", 0, 1e9, 1e9 - 1},
		{"1-exp(-x)", 0, 1e-9, 0.5e-18 * (1 - 1e-9/3)},
		{"tanh(x)", 0, 3600, 3600 - math.Ln2},
		{"tanh(x-1234.5)+1", 0, 3600, 2 * (3600 - 1234.5)},
		{"x+sin(x)", 0, 1e5, 0.5e10 + 1 - math.Cos(1e5)},
		{"x+sin(x)", 1e7, 1e7 + 1000, 1000*(1e7+500) + math.Cos(1e7) - math.Cos(1e7+1000)},
		{"cbrt(x-1)+1", 0, 9, 20.25},
		{"x^0.1", 0, 1e-6, math.Pow(1e-6, 1.1) / 1.1},
		{"x>0?1+x:0", 0, 2, 4},
		{"floor(x)", 0, 3, 3},
	} {
		g, err := over(c.formula, c.b)
		if err != nil {
			t.Fatal(err)
		}
		if got := g.Area(c.a, c.b); !(math.Abs(got-c.area) <= 1e-12*c.area) {
			t.Errorf("%s from %g to %g: %v, want %v", c.formula, c.a, c.b, got, c.area)
		}
	}
}

func TestShapesHoldAtEveryScale(t *testing.T) {
	convex := Shape{Convex: true, Smooth: true}
	concave := Shape{Concave: true, Smooth: true}
	linear := Shape{Convex: true, Concave: true, Smooth: true}
	for formula, want := range map[string]Shape{
		"(x/3600)^5": convex, "max(0,x-2)^2": convex, "max(0,x-2)^1.5": convex, "exp(x)-1": convex, "x-ln(1+x)": convex,
		"1-exp(-x)": concave, "1-exp(-1e15*x)": concave, "tanh(x)": concave, "x/(1+x)": concave, "sqrt(1+x)-1": concave, "cbrt(x)": concave,
		"x/3+x/7": linear, "(x+0.1)-0.1": linear, "abs(x)": linear, "x>0?x:0": linear,
		"sqrt(max(0,x-1))": {}, "cbrt(x-1)+1": {}, "x+sin(x)": {Smooth: true}, "x+1e-6*max(0,x-1)": {Convex: true},
		"x>0?1+x:0": {Jumps: true}, "0<x<2?x:x+(x>0)": {Jumps: true}, "ceil(x)": {Jumps: true},
	} {
		want.Sampled = true
		for _, wide := range []float64{1e-6, 1, 1e6} {
			for _, tall := range []float64{1e-30, 1, 1e30} {
				scaled := strings.ReplaceAll(formula, "exp", "EXP")
				scaled = strings.ReplaceAll(scaled, "max", "MAX")
				scaled = strings.ReplaceAll(scaled, "x", fmt.Sprintf("(x/%g)", wide))
				scaled = fmt.Sprintf("%g*(%s)", tall, scaled)
				g, err := over(scaled, 8*wide)
				if err != nil {
					t.Error(err)
				} else if g.Shape != want {
					t.Errorf("%s has the shape %+v", scaled, g.Shape)
				}
			}
		}
	}
}

func TestSmallFaultsAreRefused(t *testing.T) {
	for text, want := range map[string]string{"1e-20*(x+1)": "at x = 0", "1e-20*x*(6-x)": "decreases"} {
		if _, err := over(text, 10); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %s", text, err, want)
		}
	}
}

func TestSlipsOfSyntaxGetAHint(t *testing.T) {
	for text, want := range map[string]string{
		"x//2": "floor(x/2)", "x/*2*/": "no comments",
		"2x": productHint, "0.5 x": productHint, "2sqrt(x)": productHint, "2exp(x)-2": productHint, "x(1+x)": productHint, "(1+x)x": productHint, "3(x)": productHint,
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %s", text, err, want)
		}
	}
	for text, want := range map[string]float64{"2e3*x": 2000, "2.e-1*x": 0.2, "log2(1+x)": 1, "log10(1+9*x)": 1, "log1p(x)/ln(2)": 1, "0<x<2": 1, "0<x<1": 0, "max (x, 0)": 1} {
		g, err := Parse(text)
		if err != nil {
			t.Error(err)
		} else if got := g.At(1); math.Abs(got-want) > 1e-15 {
			t.Errorf("%s is %v at 1, want %v", text, got, want)
		}
	}
}

func TestRaisedExponentsAndShortDecimalsAreRead(t *testing.T) {
	for text, atTwo := range map[string]float64{
		"x²": 4, "x²³": 1 << 23, "x¹⁰": 1024, "x⁴+x²": 20, "1-(2+x)⁻¹*2": 0.5,
		"x>1?.5*x:0": 1, "x<1?0:.25*x": 0.5,
	} {
		g, err := Parse(text)
		if err != nil {
			t.Error(err)
			continue
		}
		if got := g.At(2); got != atTwo {
			t.Errorf("%s is %v at 2, want %v", text, got, atTwo)
		}
	}
	for _, text := range []string{"x²3", "x²^3", "x² ** 3"} {
		_, err := Parse(text)
		if err == nil || !strings.Contains(err.Error(), "where the raised exponent ends") {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestHugeWholeNumbersAreRead(t *testing.T) {
	g, err := Parse("x*100000000000000000000")
	if err != nil || g.At(2) != 2e20 {
		t.Errorf("the cost is %v, %v", g, err)
	}
	for text, want := range map[string]float64{"100_000_000_000_000_000_000/4": 2.5e19, "0.50000000000000000000000": 0.5, "100000000000000000000e−20": 1} {
		if got, err := Evaluate(text); got != want || err != nil {
			t.Errorf("%s is %v, %v", text, got, err)
		}
	}
}
