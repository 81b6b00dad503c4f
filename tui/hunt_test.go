package tui

import (
	"strings"
	"testing"
)

func TestEscOpensTheWorstJobsSoFarAndUndoGoesBack(t *testing.T) {
	d := start(t, "figure2").press("G", ":", "worst-ratio", "enter").shows("How many jobs")
	d.press("21", "enter").shows("from 1 to 20").press("ctrl+u", "3")
	d.send(keyMsg("enter"))
	d.until("a first value", func() bool { return strings.Contains(d.text(), "worst ratio so far") })
	d.press("esc").shows("arrival 3/3", "times the slower optimum", "no proof")
	if d.display.View.Name != "speed" {
		t.Errorf("the find opens in the view %s", d.display.View.Name)
	}
	d.press("u").shows("figure2", "/5")
}

func TestQuittingDuringASearchDropsItsFind(t *testing.T) {
	d := start(t, "figure2").press(":", "worst-speed 4")
	d.send(keyMsg("enter"))
	d.shows("Searching…").send(keyMsg("q"))
	d.until("the end", func() bool { return d.ended })
}

func TestPackingHasNoRatioToSearchFor(t *testing.T) {
	start(t, "packing").press(":", "worst-ratio 4", "enter").shows("There is no ratio to search for").lacks("How many jobs")
}
