package tui

import "testing"

func TestTheResultsGiveTheConditionsOfTheoremsInASmallWindow(t *testing.T) {
	d := start(t, "figure2").command("results")
	d.shows("linear g, positive demands highest", "HDF, Proc. 5, 2 + repair 1+ε", "differentiable concave g_j shared")
	d.press("down", "down", "down", "down").shows("Theorem 5;", "must be linear", "must be positive.", "enter opens packing")
	d.press("down", "down").shows("Theorem 8;", "only with the repair, which is not in the paper.", "enter opens concave")
	d.press("down").shows("Theorem 9;", "concave and differentiable.", "enter opens job-costs")
}
