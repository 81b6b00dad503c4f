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
	d.shows("this dual", "the theorem", "true ratio", "nothing", "a better λ may need less speed", "is no proof.").fits()
}

func TestTheSpeedViewLeavesOutWhatItCannotHave(t *testing.T) {
	speedView(t, "packing", scenarios.Options{}).shows("α·s times slower", "packing has no exact optimum")
	speedView(t, "figure2", scenarios.Options{Policy: "ps"}).shows("this dual", "true ratio").lacks("the theorem")
}
