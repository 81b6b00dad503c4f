package export

import (
	"strings"
	"testing"
)

func TestASlideDrawsTheRatesAndTheChargesOrSaysWhyNot(t *testing.T) {
	for keys, want := range map[string]string{
		"method: job-costs, eps: 2, show: [rates]":   "= 0.6<", // the growths are 3 and 2, and k is 1
		"method: job-costs, eps: 2, show: [charges]": "= 3.2<",
		"show: [rates]": "There is no figure: only the method job-costs",
	} {
		slide := slidesOf(deckOf(t, "  - {arrival: 2, text: Words., "+keys+"}\n"))[0]
		if !strings.Contains(slide, want) {
			t.Errorf("with %s, the slide lacks %q", keys, want)
		}
	}
}
