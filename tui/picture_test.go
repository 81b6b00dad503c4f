package tui

import (
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"dualstep/tui/internal/plot"
)

var brailleCells = regexp.MustCompile("[\u2801-\u28ff]")

func TestOpenChecksAreMarkedUnderThePlot(t *testing.T) {
	d := start(t, "notes/sets").press("n", "n", "right", "right", "right")
	if !regexp.MustCompile(`(?m)^ *open .*(▲ P2|P2.* ▲)`).MatchString(d.View()) {
		t.Errorf("P2 is not marked:\n%s", d.View())
	}
	d.press("n").lacks("▲")
}

func TestTheStyleOfLinesSuitsTheTerminal(t *testing.T) {
	for _, c := range []struct {
		name, term string
		want       plot.LineStyle
	}{{"auto", "xterm", plot.Braille}, {"", "linux", plot.PlainLines}, {"braille", "linux", plot.Braille}, {"plain", "xterm", plot.PlainLines}, {"shaded", "xterm", plot.Shaded}} {
		if got := lineStyleOf(c.name, c.term); got != c.want {
			t.Errorf("%q on %s gives %s", c.name, c.term, plot.LineStyles[got])
		}
	}
	d := start(t, "figure2").press("G")
	for presses, want := range []bool{true, false, false, true} {
		if brailleCells.MatchString(d.View()) != want {
			t.Errorf("after %d presses of b:\n%s", presses, d.View())
		}
		d.press("b")
	}
}

// rows returns the screen from one row up to another.
func (d *driver) rows(from, to int) string {
	return strings.Join(strings.Split(d.View(), "\n")[from:to], "\n")
}

func TestASmallMissIsSeen(t *testing.T) {
	d := start(t, "concave-gap").press("G", "left", "left", ":slack", "enter").shows("miss by up to 0.0517", "0.04 │", "▲", "Q3")
	d.press("right").shows("a miss of 0.0517 has closed", "0.0517 → 0")
}

func TestSetsGrowAlongTheTimeAxis(t *testing.T) {
	d := start(t, "figure2").press("G", "left", "left", "left", "left", "left")
	length := 0
	for range 3 {
		_, row, _ := strings.Cut(d.View(), "\n sets")
		row, _, _ = strings.Cut(row, "\n")
		row, _, _ = strings.Cut(row, "│")
		drawn := utf8.RuneCountInString(strings.ReplaceAll(row, " ", ""))
		if drawn <= length {
			t.Fatalf("the sets have not grown:\n%s", d.View())
		}
		length = drawn
		d.press("right")
	}
}

func TestAnArrivalEndsWithASummary(t *testing.T) {
	start(t, "figure2").press("G").shows("summary", "z=5", "▸5", "When job 5 arrived,",
		"the λ of 4 earlier jobs rose", "both grew by 1.926", "primal 8.078", "dual 8.078")
}

func TestTheOpeningSaysWhatIsMinimised(t *testing.T) {
	start(t, "completion").shows("costs w·g(C).", "with g(x) = x²", "4 3 1 4 4").lacks("runs")
	start(t, "random").shows("more")
}

func TestTheOverviewShowsOurPlaceAndTheFailures(t *testing.T) {
	d := start(t, "random").press(":12", "enter")
	if row := d.rows(2, 3); !strings.Contains(row, "◆") || strings.Contains(row, "✗") || !strings.HasSuffix(row, "up to 7") {
		t.Error(row)
	}
	if row := d.press("P", "fifo", "enter").rows(2, 3); !strings.Contains(row, "✗") {
		t.Error(row)
	}
}

func TestNoMessageCoversTheStripOrTheAxis(t *testing.T) {
	d := start(t, "notes/hdf").press("G", "P", "fifo", "enter", "o", ".", "W")
	d.shows("Watching", "P1 fails", "runs", "─t─").press("m").shows("↑↓ choose", "runs")
}

func TestAPaneThatIsCutOffSaysSo(t *testing.T) {
	d := start(t, "figure2").press("G", ":checks", "enter").lacks("cut off")
	d.send(tea.WindowSizeMsg{Width: 80, Height: 11})
	d.shows("cut off")
}

func TestThePickerCanBeFiltered(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir()) // the list starts at the first lesson that is not finished
	d := drive(t, Config{}, termenv.Ascii, 80, 12).shows("tour").press("/", "qqq", "enter").shows("Nothing holds")
	d.press("esc", "/", "two res").lacks("figure2").press("enter").shows("packing", "arrival 0/4")
}

func TestTheAxisGivesTheTimeThatTheSentenceNames(t *testing.T) {
	start(t, "figure2").press("G", "p", "right", "right", "right", "right").shows("─5.6─")
}

func TestALabelSaysThatItsCurveStartsAboveAZoomedPlot(t *testing.T) {
	start(t, "ties").press("G", "p", "right", "right", "right").shows("zoomed in", "5↑")
}

func TestTheSentenceSaysWhyTheDualDropsHoweverYouCame(t *testing.T) {
	const why = "The dual drops, as the region under the"
	d := start(t, "concave").press("G", "p", "right", "right").lacks("The dual drops")
	d.press("right").shows(why).press("right", "left").shows(why)
}
