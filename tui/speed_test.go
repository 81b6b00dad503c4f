package tui

import (
	"testing"

	"github.com/muesli/termenv"

	"dualstep/scenarios"
)

func speedView(t *testing.T, name string, o scenarios.Options) *driver {
	return drive(t, Config{Timeline: timeline(t, name, o)}, termenv.Ascii, 80, 24).press("G", ":", "speed", "enter")
}

func TestTheSpeedViewLabelsItsCurvesWithoutColour(t *testing.T) {
	d := speedView(t, "figure2", scenarios.Options{})
	d.shows("this dual", "the theorem", "true ratio", "best dual", "nothing", "A better λ may need less speed", "may need more.").fits()
}

func TestTheSpeedViewLeavesOutWhatItCannotHave(t *testing.T) {
	speedView(t, "packing", scenarios.Options{}).shows("α·s times slower", "packing has no exact optimum")
	speedView(t, "figure2", scenarios.Options{Policy: "ps"}).shows("this dual", "true ratio").lacks("the theorem")
}

func TestTheSpeedViewHasTheBestDualOfAnyNumberOfJobs(t *testing.T) {
	speedView(t, "random", scenarios.Options{Policy: "fifo", Method: "marginal"}).shows("best dual", "too many jobs").lacks("pending")
	speedView(t, "concave", scenarios.Options{}).shows("true ratio").lacks("best dual")
}

func TestTheSpeedViewSaysThatSectionSixHasItsOwnPrice(t *testing.T) {
	speedView(t, "job-costs", scenarios.Options{}).shows("this dual, with the price G/k, proves a ratio at any speed above 1.25")
}

func TestOneSentenceSaysThatADualNeedsMoreSpeed(t *testing.T) {
	d := drive(t, Config{Timeline: timeline(t, "figure2", scenarios.Options{Policy: "ps"})}, termenv.Ascii, 80, 24).press("G")
	d.shows("The check bound fails: on these jobs, this dual proves a ratio only above speed").lacks("bound fails: integral").lacks("better λ")
}
