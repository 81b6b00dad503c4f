package cost

import (
	"math"
	"strings"
	"testing"
)

func over(text string, horizon float64) (*Func, error) {
	g, err := Parse(text)
	if err != nil {
		return nil, err
	}
	return g.Over(horizon)
}

// Each named cost and its formula share no calculus, and both must give the value that was worked by hand.
func TestNamedCostsAndFormulasAgree(t *testing.T) {
	convex, concave := Shape{Convex: true, Smooth: true}, Shape{Concave: true, Smooth: true}
	for _, c := range []struct {
		name, formula   string
		at, slope, area float64 // at 4, and from 0 to 4
		shape           Shape
	}{
		{"linear", "1*x", 4, 1, 8, Shape{Convex: true, Concave: true, Smooth: true}},
		{"pow:2", "x²", 16, 8, 64.0 / 3, convex},
		{"sqrt", "x^0.5", 2, 0.25, 16.0 / 3, concave},
		{"log", "ln(1+x)", math.Log(5), 0.2, 5*math.Log(5) - 4, concave},
		{"tardy:1", "max(0,x-1)", 3, 1, 4.5, Shape{Convex: true}},
		{"pwl:1,3;2,4", "min(3*x,x+2)", 6, 1, 15, Shape{Concave: true}},
		{"step:1", "x>1", 1, 0, 3, Shape{Jumps: true}},
	} {
		for _, text := range []string{c.name, c.formula} {
			g, err := over(text, 10)
			if err != nil {
				t.Fatal(err)
			}
			c.shape.Sampled = text == c.formula
			if g.Shape != c.shape {
				t.Errorf("%s has the shape %+v", text, g.Shape)
			}
			reach := 4.0
			if g.Jumps {
				reach = 1
			}
			for i, pair := range [][2]float64{{g.At(4), c.at}, {g.Slope(4), c.slope}, {g.Area(0, 4), c.area}, {g.Area(0, 1.5) + g.Area(1.5, 4), c.area}, {g.Reach(c.at), reach}} {
				if !(math.Abs(pair[0]-pair[1]) <= 1e-12*pair[1]) {
					t.Errorf("%s, value %d: %v, want %v", text, i, pair[0], pair[1])
				}
			}
		}
	}
}

func TestWhatIsNoCostIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"x+1": "is 1 at x = 0", "x*(6-x)": "decreases from about x = 3;", "sqrt(5)-sqrt(5-x)": "undefined at x = 5", "exp(x^9)-1": "overflows at x = 2.0",
		"pow:400": "overflows at x = 10", "pow:0": "above 0", "pow": "write it like pow:2", "tardy:-1": "not be negative", "pwl:2,2;3,1": "decreases at x = 3",
		"y": `unknown name "y"`, "x+": "at character", "len(x)": `no "len"`, `"x"`: "not arithmetic", "floor(x*9999)": "more than the limit",
		strings.Repeat("x+", 3000) + "x": "the limit is 4096", strings.Repeat("x+", 300) + "x": "deeper than the limit",
	} {
		if _, err := over(text, 10); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30s: %v, want %s", text, err, want)
		}
	}
}

func TestEvaluate(t *testing.T) {
	if x, err := Evaluate("1.5 + 3/4 × √(4)"); x != 3 || err != nil {
		t.Error(x, err)
	}
	for _, text := range []string{"x", "1/0", "", "two"} {
		if x, err := Evaluate(text); err == nil {
			t.Errorf("%q is %v", text, x)
		}
	}
}

// FuzzParse wants whatever is taken for a cost to be finite, and no lower at the horizon than half-way.
func FuzzParse(f *testing.F) {
	for _, text := range []string{"pow:1.5", "pwl:1,1;3,7", "step:2", "x^2+3*x", "x>1?x:0", "floor(x)+min(x,2)"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if g, err := over(text, 8); err == nil {
			if half, whole := g.At(4), g.At(8); math.IsInf(whole, 0) || !(whole >= half-1e-11*max(half, 1)) || math.IsNaN(g.Reach(half)) {
				t.Error(half, whole)
			}
		}
	})
}

func TestStraightPiecesAreWordedPlainly(t *testing.T) {
	g, err := Parse("pwl: 0,0; 1, 1/2;3,7;")
	if err != nil || g.Formula != "pieces through (1,1/2), (3,7)" {
		t.Errorf("%+v, %v", g, err)
	}
}
