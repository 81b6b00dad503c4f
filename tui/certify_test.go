package tui

import (
	"math/rand/v2"
	"testing"

	"github.com/muesli/termenv"

	"dualstep/model"
	"dualstep/scenarios"
)

func TestAFailureSaysWhetherAnotherLambdaWouldDo(t *testing.T) {
	d := start(t, "concave-gap").press("G").lacks("another λ")
	d.press("A").shows("Q3 ✗", "λ₁ is 0.0517 too high; another λ would pass the checks")
	d.press("C").shows("1 2.795 4.268 4.216", "━● ✗ 0.0517 too high")
	d.press("M").shows("Moved 1 λ", "Q3 ✓", "1 2.795 4.216 4.216").lacks("✗")
	d.press("M").shows("already")
	d.press("u").shows("Q3 ✗")

	d = start(t, "notes/no-proof").press("G").shows("no λ can meet P1–P3: this schedule is not optimal")
	d.shows("job 1 moves some work from 1 to 7", "1 ┌──", "2 ◀──", "falls by 24")
	d.press("M").shows("no λ meets P1–P3").lacks("edited")

	start(t, "notes/no-fit").press("G").shows("λ₁ ≥ 100", "λ₁ ≤ λ₃ + 16", "λ₃ ≤ 72", "So 100 ≤ λ₁ ≤ 88, which fails by 12")
	start(t, "packing").press("G", "C").shows("does not apply to packing")
}

func TestValuesInRangeMayStillNotFitTogether(t *testing.T) {
	// Job 2 is released while job 1 runs, so Q needs λ₂ ≤ λ₁.
	d := start(t, "concave-gap").press("G", "/", "1", "enter", "=", "3", "enter")
	d.shows("each λ is in its range, but together they fail")
	d.press("M").shows("Moved 1 λ", "Q2 ✓", "3*").lacks("✗")
}

func TestMendingTakesBackANudge(t *testing.T) {
	d := start(t, "figure2").press("G", "down", "J", "J").shows("too low; another λ").press("M").lacks("✗")
	if nudges := d.display.Scenario.Nudges; len(nudges) != 0 {
		t.Errorf("the method's own λ is the only solution, yet %v are left", nudges)
	}
}

func TestEscStopsALongDecision(t *testing.T) {
	if testing.Short() {
		t.Skip("it checks thousands of jobs")
	}
	jobs := scenarios.Recipe{Jobs: 3000, Load: 3}.Generate(rand.New(rand.NewPCG(1, 0)))
	tl, err := model.Open(scenarios.Scenario{Jobs: jobs, Options: scenarios.Options{Method: "hdf", Policy: "fifo", Cost: "log"}})
	if err != nil {
		t.Fatal(err)
	}
	d := drive(t, Config{Timeline: tl}, termenv.Ascii, 80, 24)
	d.send(keyMsg("G"))
	d.until("the decision to start", func() bool { return d.background.Awaited() != nil })
	d.shows("Deciding whether a λ exists")
	d.press("esc").shows("Cancelled", "P1 ✗").lacks("no λ can")
}
