package tui

import (
	"testing"

	"dualstep/tui/internal/view"
)

func TestCertifyAndMendSayWhyTheyDoNotApplyToAMarginalDual(t *testing.T) {
	d := start(t, "figure2").press(":", "policy ps", "enter", "G")
	for _, key := range []string{"C", "M"} {
		d.press(key).shows("only aims at the bound")
		if d.display.View != view.Lines {
			t.Errorf("%s turns to the view %s", key, d.display.View.Name)
		}
	}
}
