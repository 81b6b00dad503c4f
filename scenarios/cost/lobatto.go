package cost

import (
	"math"

	"dualstep/scenarios/num"
)

// lobatto is a Gauss–Lobatto rule on [0, 1]. Unlike Gauss's, it samples
// both ends, so no rise of a non-decreasing g can pass unseen.
type lobatto struct{ x, w []float64 }

// newLobatto returns the rule of n points, which is exact up to degree 2n − 3. On [−1, 1], its nodes are
// the roots of u P_{n−1}(u) − P_{n−2}(u), and its weights 2 / (n (n−1) P_{n−1}(u)²) (Abramowitz and Stegun, 25.4.32).
func newLobatto(points int) *lobatto {
	const newtonSteps = 10 // each doubles the digits of Chebyshev's points
	n := float64(points)
	var rule lobatto
	p := make([]float64, points)
	last := points - 1
	for i := range points {
		u := -math.Cos(math.Pi * float64(i) / (n - 1))
		for range newtonSteps {
			num.Legendre(p, u)
			u -= (u*p[last] - p[last-1]) / (n * p[last])
		}
		num.Legendre(p, u)
		rule.x = append(rule.x, (1+u)/2)
		rule.w = append(rule.w, 1/(n*(n-1)*p[last]*p[last]))
	}
	return &rule
}

func (rule *lobatto) area(g func(float64) float64, a, b float64) (sum float64) {
	for i, x := range rule.x {
		sum += rule.w[i] * g(a+(b-a)*x)
	}
	return sum * (b - a)
}
