package figure

import (
	"slices"
	"testing"

	"dualstep/model"
	"dualstep/scenarios"
)

func TestThePendingCountIsDrawnWholeAndOnlyOnRequest(t *testing.T) {
	// The weights are so small that N stands far above the lines.
	sc := scenarios.Scenario{Jobs: []scenarios.Job{
		{ID: "1", Release: 0, Size: 3, Weight: 0.01},
		{ID: "2", Release: 1, Size: 1, Weight: 0.01},
	}}
	v := seen(t, sc, model.Cursor{Arrival: 2, Step: model.End})
	isCount := func(c Curve) bool { return c.Label == "N" }
	if slices.ContainsFunc(v.Lines().Curves, isCount) {
		t.Error("N is drawn though no page asks for it")
	}

	v.Picture = Picture{Only: true, Show: []string{"pending"}}
	curves := v.Lines().Curves
	i := slices.IndexFunc(curves, isCount)
	if i < 0 {
		t.Fatal("N is not drawn")
	}
	var heights []float64
	for _, p := range curves[i].Points() {
		heights = append(heights, p.Y)
	}
	if want := []float64{1, 1, 2, 2, 1, 1, 0, 0}; !slices.Equal(heights, want) {
		t.Errorf("the corners of N are at the heights %v, want %v", heights, want)
	}
}
