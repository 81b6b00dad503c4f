package num

import "testing"

func TestFractionsOnALateClockSubtractExactly(t *testing.T) {
	const epoch = 1_700_000_000
	for q := 2.0; q <= 100; q++ {
		for p := 1.0; p < 2*q; p++ {
			x := (epoch*q + p) / q
			if got := SubFractions(x, epoch); !IsFraction(x) || got != p/q {
				t.Fatalf("%v/%v after the epoch is %v", p, q, got)
			}
		}
	}
	if got := SubFractions((epoch*3+5)/3.0, epoch+0.001); !Same(got, 5.0/3-0.001) {
		t.Errorf("a fraction less a decimal is %v", got)
	}
	if microseconds := epoch + 0.123457; IsShort(microseconds) || IsFraction(microseconds) {
		t.Error("a long decimal is taken for something simpler")
	}
}
