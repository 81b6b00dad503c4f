package num

import "math"

// goldenSections narrow an interval to 4e-14 of its width.
const goldenSections = 64

// Minimum returns the x in [a, b] at which f is least, by golden-section search.
// f must fall and then rise there. Where it is level, the search goes left.
func Minimum(f func(float64) float64, a, b float64) float64 {
	left, right := b-(b-a)/math.Phi, a+(b-a)/math.Phi
	atLeft, atRight := f(left), f(right)
	for range goldenSections {
		if atLeft <= atRight {
			b = right
			right, atRight = left, atLeft
			left = b - (b-a)/math.Phi
			atLeft = f(left)
		} else {
			a = left
			left, atLeft = right, atRight
			right = a + (b-a)/math.Phi
			atRight = f(right)
		}
	}
	if atLeft <= atRight {
		return left
	}
	return right
}
