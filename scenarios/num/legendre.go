package num

// Legendre sets each p[m] to the Legendre polynomial P_m(u), by Bonnet's recursion
// (m+1) P_{m+1} = (2m+1) u P_m − m P_{m−1}. p must have at least two places.
func Legendre(p []float64, u float64) {
	p[0], p[1] = 1, u
	for m := 1; m+1 < len(p); m++ {
		p[m+1] = (float64(2*m+1)*u*p[m] - float64(m)*p[m-1]) / float64(m+1)
	}
}
