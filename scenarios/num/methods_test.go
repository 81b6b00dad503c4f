package num

import (
	"math"
	"testing"
)

func TestMinimumAgainstClosedForms(t *testing.T) {
	for name, c := range map[string]struct {
		f               func(float64) float64
		want, tolerance float64
	}{
		"smooth":  {func(x float64) float64 { return x - 2*math.Log(x) }, 2, 1e-7}, // half of the digits are lost on a level floor
		"corner":  {func(x float64) float64 { return math.Abs(x - math.Pi) }, math.Pi, 1e-12},
		"falling": {func(x float64) float64 { return -x }, 5, 1e-12},
		"level":   {func(x float64) float64 { return max(0, 3-x) }, 3, 1e-12},
	} {
		if got := Minimum(c.f, 1, 5); !(math.Abs(got-c.want) <= c.tolerance) {
			t.Errorf("%s: the minimum is at %v, want %v", name, got, c.want)
		}
	}
}

func TestLegendreAgainstClosedForms(t *testing.T) {
	var got [5]float64
	Legendre(got[:], 0.5)
	if want := [5]float64{1, 0.5, -1.0 / 8, -7.0 / 16, -37.0 / 128}; got != want {
		t.Errorf("P_m(1/2) = %v, want %v", got, want)
	}
}
