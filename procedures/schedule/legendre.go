package schedule

import (
	"math"

	"gonum.org/v1/gonum/integrate/quad"

	"dualstep/scenarios/num"
)

// A panel is a stretch of time, mapped to [−1, 1], on which each integrand is
// sampled at the Gauss points. The polynomial through the samples gives the
// integral up to any point, so a completion is located with no further samples.
const nodes = 10

type samples = [nodes]float64

var (
	gaussX, gaussW samples
	legendreAt     [nodes][nodes + 1]float64 // P_m at each Gauss point
	powersOf       [nodes]samples            // for each power of u, the weights that give its coefficient from the samples
)

func init() {
	quad.Legendre{}.FixedLocations(gaussX[:], gaussW[:], -1, 1)
	for i, x := range gaussX {
		num.Legendre(legendreAt[i][:], x)
	}
	var previous samples
	current := samples{1} // the coefficients of P_m
	for m := range nodes {
		degree := float64(m)
		var next samples
		for power := range nodes {
			for i := range nodes {
				powersOf[power][i] += (degree + 0.5) * gaussW[i] * legendreAt[i][m] * current[power]
			}
			next[power] = -degree * previous[power] / (degree + 1)
			if power > 0 {
				next[power] += (2*degree + 1) * current[power-1] / (degree + 1)
			}
		}
		previous, current = current, next
	}
}

// powerSeries returns the coefficients of 1, u, u², … in the polynomial through the samples.
func powerSeries(f *samples) (coefficients samples) {
	for power := range coefficients {
		coefficients[power] = dot(&powersOf[power], f)
	}
	return coefficients
}

// weightsUpTo returns the weights that integrate samples from −1 to u.
func weightsUpTo(u float64) (w samples) {
	var p [nodes + 1]float64
	num.Legendre(p[:], u)
	for i := range w {
		s := u + 1
		for m := 1; m < nodes; m++ {
			s += legendreAt[i][m] * (p[m+1] - p[m-1])
		}
		w[i] = gaussW[i] * s / 2
	}
	return w
}

func dot(w, f *samples) (s float64) {
	for i := range w {
		s += w[i] * f[i]
	}
	return s
}

// roughness is the size of the polynomial's two highest terms, which bounds its error.
func roughness(f *samples) float64 {
	var a, b float64
	for i := range f {
		a += gaussW[i] * legendreAt[i][nodes-1] * f[i]
		b += gaussW[i] * legendreAt[i][nodes-2] * f[i]
	}
	return nodes * (math.Abs(a) + math.Abs(b))
}

func product(f, g *samples) (h samples) {
	for i := range h {
		h[i] = f[i] * g[i]
	}
	return h
}

// upTo is a point of a panel, with the weights that integrate from −1 to it.
type upTo struct {
	u float64
	w samples
}

func pointAt(u float64) *upTo { return &upTo{u, weightsUpTo(u)} }
