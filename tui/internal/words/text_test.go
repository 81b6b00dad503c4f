package words

import (
	"math"
	"testing"
)

func TestNumbers(t *testing.T) {
	for x, want := range map[float64][2]string{
		3.77: {"3.77", "377/100"}, 3.7702: {"3.770", "3.770"}, 2.0 / 3: {"0.667", "2/3"}, -1.5: {"−1.5", "−3/2"}, 4: {"4", "4"},
		1477885.91234: {"1477885.912", "1477885.912"}, 0.0517334: {"0.0517", "0.0517"}, 3e-7: {"3e-7", "3e-7"}, 1700000000.25: {"1700000000.25", "1700000000.25"}, math.Inf(-1): {"−∞", "−∞"},
	} {
		if got := [2]string{Number(x), (Voice{Fractions: true}).Num(x)}; got != want {
			t.Errorf("%v is written %v, want %v", x, got, want)
		}
	}
}

func TestOutsideTextCannotSteerATerminal(t *testing.T) {
	if got := Clean("a\x1b[2J\u009b\u202e\n作\xff"); got != `a\x1b[2J\u009b\u202e\n作`+"\ufffd" {
		t.Error(got)
	}
}

func TestASCII(t *testing.T) {
	if got := ASCII("λ₁₂ → 3 · Zoë 作"); got != `lam_12 -> 3 | Zoe \u4f5c` {
		t.Error(got)
	}
}
