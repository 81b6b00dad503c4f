package num

// Root finds where f changes sign in [a, b], given fa = f(a) and fb = f(b) of
// opposite signs. It is false position with the Illinois rule, and bisects
// every fourth time so that it ends even at a jump.
func Root(f func(float64) float64, a, b, fa, fb float64) float64 {
	small := 0x1p-50 * min(max(fa, -fa), max(fb, -fb))
	for i, side := 1, 0; i < 5000; i++ {
		x := a + (b-a)*(fa/(fa-fb))
		if i%4 == 0 || !(x > a && x < b) {
			x = a + (b-a)/2
			if x <= a || x >= b {
				break
			}
		}
		switch fx := f(x); {
		case max(fx, -fx) <= small:
			return x
		case fx < 0 == (fa < 0):
			a, fa = x, fx
			if side < 0 {
				fb /= 2
			}
			side = -1
		default:
			b, fb = x, fx
			if side > 0 {
				fa /= 2
			}
			side = 1
		}
	}
	return b
}
