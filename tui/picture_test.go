package tui

import (
	"fmt"
	"html"
	"image/color"
	"os"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/vt"
	"github.com/muesli/termenv"

	"dualstep/scenarios"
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
	d := drive(t, Config{}, termenv.Ascii, 80, 12).shows("tour").press("/", "qqq", "enter").shows("Nothing holds")
	d.press("esc", "/", "two res").lacks("figure2").press("enter").shows("packing", "arrival 0/4")
}

// The picture is the app's own screen, cell for cell.
func TestTheReadmeShowsARealScreen(t *testing.T) {
	d := drive(t, Config{Timeline: timeline(t, "figure2", scenarios.Options{}), Theme: "dark"}, termenv.TrueColor, 80, 24)
	picture := screenSVG(d.press("G", "left", "left").View(), 80, 24)
	const path = "../docs/screen.svg"
	if *update {
		os.WriteFile(path, []byte(picture), 0o666)
	}
	readme, _ := os.ReadFile("../README.md")
	if kept, _ := os.ReadFile(path); string(kept) != picture || !strings.Contains(string(readme), "(docs/screen.svg)") {
		t.Error("the README's picture is out of date; run go test ./tui -update")
	}
}

// screenSVG plays a screen on a terminal emulator, and draws its cells. Blocks and braille are drawn as shapes, since fonts leave gaps between them.
func screenSVG(screen string, columns, rows int) string {
	const w, h, paper, ink = 10, 20, "#14161a", "#d8d8d8"
	terminal := vt.NewEmulator(columns, rows)
	terminal.WriteString(strings.ReplaceAll(screen, "\n", "\r\n"))
	hex := func(c color.Color, otherwise string) string {
		if c == nil {
			return otherwise
		}
		r, g, b, _ := c.RGBA()
		return fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8)
	}
	var shapes, letters strings.Builder
	for y := range rows {
		for x := range columns {
			cell := terminal.CellAt(x, y)
			front, back := hex(cell.Style.Fg, ink), hex(cell.Style.Bg, paper)
			if cell.Style.Attrs&uv.AttrReverse != 0 {
				front, back = back, front
			}
			block := func(eighths int, colour string) {
				height := h * float64(eighths) / 8
				fmt.Fprintf(&shapes, `<path d="M%d %dh%dv-%gh-%[3]dz" fill="%[5]s"/>`, x*w, (y+1)*h, w, height, colour)
			}
			if back != paper {
				block(8, back)
			}
			weight := ""
			if cell.Style.Attrs&uv.AttrBold != 0 {
				weight = ` font-weight="bold"`
			}
			switch glyph, _ := utf8.DecodeRuneInString(cell.Content); {
			case glyph >= '▁' && glyph <= '█':
				block(int(glyph-'▁')+1, front)
			case glyph > 0x2800 && glyph <= 0x28ff:
				for bit, dot := range [][2]int{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}} {
					if glyph>>bit&1 == 1 {
						fmt.Fprintf(&letters, `<circle cx="%d.5" cy="%d.5" r="1.6" fill="%s"/>`, x*w+2+5*dot[0], y*h+2+5*dot[1], front)
					}
				}
			case glyph == '▒':
				block(8, front+`" opacity=".5`)
			case strings.TrimSpace(cell.Content) != "":
				fmt.Fprintf(&letters, `<text x="%d" y="%d" fill="%s"%s>%s</text>`, x*w+w/2, y*h+15, front, weight, html.EscapeString(cell.Content))
			}
		}
		shapes.WriteByte('\n')
		letters.WriteByte('\n')
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="-8 -8 %d %d" width="%[1]d" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="16.6" text-anchor="middle">
<rect x="-8" y="-8" width="%[1]d" height="%[2]d" rx="8" fill="%s"/>
<g shape-rendering="crispEdges">%s</g>%s</svg>
`, columns*w+16, rows*h+16, paper, &shapes, &letters)
}

func TestTheAxisGivesTheTimeThatTheSentenceNames(t *testing.T) {
	start(t, "figure2").press("G", "p", "right", "right", "right", "right").shows("─5.6─")
}

func TestALabelSaysThatItsCurveStartsAboveAZoomedPlot(t *testing.T) {
	d := start(t, "concave").press("G", "p")
	for range 9 {
		d.press("right")
	}
	d.shows("4↑")
}
