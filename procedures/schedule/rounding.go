package schedule

import "math"

// negligibleWork is the share of a job's length beyond which no time is moved to make up for rounding.
const negligibleWork = 1e-9

// slack is how far rounding may have moved a time t that concerns a job of the given length.
func slack(t, length float64) float64 { return min(0x1p-47*t, negligibleWork*length) }

// asDecimal returns the decimal of 11 digits that t misses only by rounding, or else t.
// Rates such as 1/3 are not exact, but a completion at 0.3 must not count as later than 0.3.
func asDecimal(t, length float64) float64 {
	places := 10 - math.Floor(math.Log10(t))
	if !(places >= 0 && places <= 22) { // the powers of ten that are exact
		return t
	}
	scale := math.Pow10(int(places))
	short := math.Round(t*scale) / scale
	if math.Abs(short-t) <= slack(t, length) {
		return short
	}
	return t
}
