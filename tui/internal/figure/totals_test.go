package figure

import (
	"math"
	"testing"

	"dualstep/model"
)

func TestAValueByArrivalIsDrawnAsSteps(t *testing.T) {
	values := []float64{1, 0.1 + 0.2, 3.0000000000000004, 3.0000000000000004} // the top may be rounded to just under the last two
	var samples []Sample
	for i, lambda := range values {
		samples = append(samples, Sample{i + 1, model.Reading{Lambda: lambda}})
	}
	c := LambdaByArrival(0, samples, len(values)).Curves[0]
	for i, want := range values {
		if got := c.At(float64(i + 1)); math.Abs(got-want) > 1e-12 {
			t.Errorf("at arrival %d the curve is at %v, not %v", i+1, got, want)
		}
	}
	points := c.Points()
	for i, p := range points[1:] {
		if q := points[i]; p.Y != q.Y && p.T-q.T > 1e-5 {
			t.Errorf("the curve slopes from %v to %v", q, p)
		}
	}
	if c.From != 1 || c.To != 4 {
		t.Errorf("the curve runs from %v to %v", c.From, c.To)
	}
}
