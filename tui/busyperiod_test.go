package tui

import (
	"testing"

	"dualstep/scenarios"
)

// The jobs run in [0, 1] and [5, 6]. Job 1's line, 3 − t, is down to 0 long before
// the last job completes, so only a P3 that speaks of its busy period explains the failure.
func TestP3IsWordedForTheBusyPeriodOfTheJob(t *testing.T) {
	t.Chdir(t.TempDir())
	rewrite(t, "idle.csv", "release,size,weight\n0,1,1\n5,1,1\n")
	rewrite(t, "idle.star", "check = \"P\"\ndef arrive(plan):\n    set_lambda(plan.z, 3 if plan.now == 0 else 1, \"test\")\n")
	startWith(t, "idle.csv", scenarios.Options{Rule: "idle.star"}).press("G").command("proof").
		shows("γ₁(1) = 2 > 0, though its busy period ends at 1")
	start(t, "idle.csv").press("G").command("proof").shows("P3 ✓ no γ_j is above 0 once j's busy period ends")
}
