package num

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestDecimalsAreExact(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 20_000 {
		a := float64(rng.Int64N(2e12))
		b := float64(1 + rng.IntN(1e5))
		scale := math.Pow10(rng.IntN(5))
		if x, y := a/scale, b/scale; Add(x, y) != (a+b)/scale || Sub(x, y) != (a-b)/scale || Div(x, y) != a/b {
			t.Fatal(x, y)
		}
	}
	if tenth := 0.1; Mul(tenth, 3) != 0.3 {
		t.Error(Mul(tenth, 3))
	}
}

func TestSumKeepsSmallTerms(t *testing.T) {
	var s Sum
	for _, x := range []float64{1, 1e100, 1, -1e100} {
		s.Add(x)
	}
	if s.Value() != 2 {
		t.Error(s.Value())
	}
}

func TestParse(t *testing.T) {
	for text, want := range map[string]float64{"2.0": 2, "1/4": 0.25, "1e3": 1000, " −3 ": -3, "１２": 12, "0.3/0.1": 3, "5.": 5} {
		if got, err := Parse(text); got != want || err != nil {
			t.Errorf("%q: %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", ".", "0x10", "1_000", "1/2/3", "1.2.3", "nan", "-inf", "0/0"} {
		if got, err := Parse(text); err == nil {
			t.Errorf("%q is %v", text, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, text := range []string{"1/3", "0.1", "1e-300", "123456789012345678", "-2.5"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if x, err := Parse(text); err == nil {
			if y, err := Parse(Text(x)); !Finite(x) || y != x || err != nil {
				t.Errorf("%v is written %s, and read as %v, %v", x, Text(x), y, err)
			}
		}
	})
}
