package figure

import (
	"math"
	"strconv"
	"strings"

	"dualstep/scenarios/num"
	"dualstep/tui/internal/words"
)

// Tick is a round value on an axis.
type Tick struct {
	At    float64
	Label string
}

// Round returns the least of 1, 2, 5, 10, 20, … (or their tenths) that is at least x.
func Round(x float64) float64 {
	unit := math.Pow10(int(math.Floor(math.Log10(x))))
	for _, m := range []float64{1, 2, 5} {
		if m*unit >= x*(1-1e-9) {
			return m * unit
		}
	}
	return 10 * unit
}

// Ticks returns at most about most round values from low to high, on an axis whose labels read origin more.
func Ticks(low, high, origin float64, most int) []Tick {
	return Every(Round((high-low)/float64(max(most, 1))), low, high, origin)
}

// Every returns the multiples of a step from low to high, on an axis whose labels read origin more.
func Every(step, low, high, origin float64) (ticks []Tick) {
	first := math.Ceil((low+origin)/step - 1e-9)
	for i := range int(min((high-low)/step, 1000)) + 2 {
		value := num.Mul(first+float64(i), step)
		at := num.Sub(value, origin)
		if !(at <= high+1e-9*step) {
			break
		}
		ticks = append(ticks, Tick{at, label(value, step)})
	}
	return ticks
}

func label(x, step float64) string {
	switch a := math.Abs(x); {
	case a == 0:
		return "0"
	case step < 1e-6 && a < 1e-4 || step >= 1e11:
		return words.Number(x)
	case a > 1e6*step && step >= 1: // a late clock: all its digits count
		return strconv.FormatFloat(x, 'f', -1, 64)
	case step >= 1e8:
		return words.Number(x/1e9) + "G"
	case step >= 1e5:
		return words.Number(x/1e6) + "M"
	case step >= 1e4:
		return words.Number(x/1e3) + "k"
	case step >= 1 && step == math.Floor(step):
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', min(17, 1-int(math.Floor(math.Log10(step)+1e-9))), 64), "0"), ".")
}

// Widen moves low and high out to round values, and apart if they are equal.
func Widen(low, high float64) (float64, float64) {
	low, high = max(low, -1e300), min(high, 1e300)
	if !(high-low > 1e-9*math.Abs(high) && high-low > 1e-290) {
		return 0, max(1, 2*high)
	}
	step := Round((high - low) / 100)
	return num.Mul(math.Floor(low/step+1e-9), step), num.Mul(math.Ceil(high/step-1e-9), step)
}

// Fit returns as many ticks as can have their labels side by side in so many letters.
func Fit(low, high, origin float64, letters int) []Tick {
	for most := min(letters/6, 16); ; most-- {
		ticks := Ticks(low, high, origin, most)
		longest := 0
		for _, t := range ticks {
			longest = max(longest, len(t.Label))
		}
		if most <= 1 || len(ticks) < 2 || float64(longest+2) <= float64(letters)*(ticks[1].At-ticks[0].At)/(high-low) {
			return ticks
		}
	}
}
