package tui

import (
	"os"
	"strings"
	"testing"

	"dualstep/tui/internal/view"
)

func TestEachViewExportsItsOwnFigureOrSaysThatItHasNone(t *testing.T) {
	t.Chdir(t.TempDir())
	titles := map[string]string{"lines": "dual lines", "plot": "dual lines", "areas": "dual area = ", "slack": "slack: ", "costs": "the costs as areas",
		"proof": "totals, by arrival", "totals": "totals, by arrival", "why": "λ₅, by arrival", "compare": "SRPT: cost ", "speed": "true ratio"}
	for _, v := range view.All {
		t.Run(v.Name, func(t *testing.T) {
			path := v.Name + ".svg"
			d := start(t, "figure2").press("G", ":", v.Name, "enter", "x")
			title, hasFigure := titles[v.Name]
			if !hasFigure {
				d.shows("this view has no figure", "figure2-export.html").lacks("figure2-export.svg")
				d.press(path, "enter").shows("export html, csv or lp")
			} else {
				d.press(path, "enter").shows("Wrote " + path)
			}
			svg, err := os.ReadFile(path)
			if hasFigure != (err == nil) || !strings.Contains(string(svg), title) {
				t.Errorf("wanted %q, and got %v\n%.900s", title, err, svg)
			}
		})
	}
}

func TestAViewWithNothingToDrawExportsNoOtherFigure(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct{ scenario, move, view, why string }{
		{"job-costs", "G", "areas", "no areas to match"},
		{"concave", "G", "costs", "only for g(x) = x"},
		{"figure2", "g", "slack", "no job has arrived"},
		{"figure2", "right", "why", "no λ yet"},
	} {
		d := start(t, c.scenario).press(c.move)
		d.display.SetView(view.Named(c.view)) // as a lesson or a change of method can
		d.press("x", "a.svg", "enter").shows(c.why)
		if _, err := os.Stat("a.svg"); err == nil {
			t.Fatalf("%+v: a figure was written", c)
		}
	}
}

func TestSlidesShowTheViewThatTheyAreExportedFrom(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, v := range view.All {
		if !v.Slides {
			continue
		}
		path := v.Name + ".html"
		start(t, "figure1").press("G", ":", v.Name, "enter", "x").shows("this view at every step").press(path, "enter").shows("Wrote " + path)
		deck, _ := os.ReadFile(path)
		last := string(deck[strings.LastIndex(string(deck), "<section>"):])
		if strings.Contains(last, ">dual lines<") {
			t.Errorf("the slides from %s show the dual lines", v.Name)
		}
	}
}

func TestTheAreasViewShowsPackingsFactor(t *testing.T) {
	start(t, "packing").press("G", ":", "areas", "enter").shows("job 4: primal area = 4", "4 × 0.5 = 2")
}
