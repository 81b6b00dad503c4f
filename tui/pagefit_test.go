package tui

import (
	"fmt"
	"strings"
	"testing"

	"dualstep/scenarios"
	"dualstep/tui/report"
)

// For each kind of picture, the text grows past the window, and check must name the very pages that the app scrolls.
func TestCheckNamesThePagesThatTheAppScrolls(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, keys := range []string{"view: text", "view: lines, show: [sentence]", "view: theorem, show: [lemmas]", "view: compare", "view: certify"} {
		text := "version: 2\njobs: [{release: 0, size: 3}, {release: 1, size: 1}]\npages:\n"
		const pages = 24
		for rows := 1; rows <= pages; rows++ {
			text += fmt.Sprintf("  - {arrival: 2, %s, text: %q}\n", keys, strings.Repeat("- a\n", rows))
		}
		rewrite(t, "a.yaml", text)
		var out strings.Builder
		printer := report.NewPrinterContext(t.Context(), &out)
		if _, err := printer.Check(timeline(t, "a.yaml", scenarios.Options{}), false, false); err != nil || printer.Flush() != nil {
			t.Fatal(err)
		}
		d, scrolled := start(t, "a.yaml"), 0
		for number := 1; number <= pages; number++ {
			d.settle()
			scrolls := strings.Contains(d.shows(fmt.Sprintf("page %d/", number)).View(), "scroll: rows")
			if scrolls != strings.Contains(out.String(), fmt.Sprintf("page %d is", number)) {
				t.Errorf("the app and check differ:\n%s\n%s", d.View(), out.String())
			}
			if scrolls {
				scrolled++
			}
			d.press("right")
		}
		if scrolled == 0 || scrolled == pages {
			t.Errorf("with %s, %d pages scroll", keys, scrolled)
		}
	}
}
