package tui

import (
	"testing"

	"dualstep/scenarios"
)

func TestCompareMarksJobCostsWhenItIsInUse(t *testing.T) {
	startWith(t, "figure2", scenarios.Options{Method: "job-costs"}).press("G", "8").shows("▸job-costs").lacks("▸HDF")
	startWith(t, "figure2", scenarios.Options{}).press("G", "8").shows("▸HDF").lacks("▸job-costs")
}
