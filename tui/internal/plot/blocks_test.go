package plot

import (
	"io"
	"math"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// inEveryTerminal draws a figure in each style of lines, with each depth of colour, in Unicode and in ASCII.
func inEveryTerminal(f figure.Figure, visit func(theme *canvas.Theme, text string)) {
	for _, profile := range []termenv.Profile{termenv.TrueColor, termenv.ANSI256, termenv.ANSI, termenv.Ascii} {
		renderer := lipgloss.NewRenderer(io.Discard)
		renderer.SetColorProfile(profile)
		for _, ascii := range []bool{false, true} {
			theme := canvas.NewTheme(renderer, "auto", ascii)
			for style := range LineStyles {
				c := canvas.New(56, 16, theme)
				Draw(c, f, Style{LineStyle: LineStyle(style), Cursor: math.NaN()})
				visit(theme, ansi.Strip(c.Render()))
			}
		}
	}
}

// twoBlocks has a curve in each block, and the second comes in through the top of the plot.
func twoBlocks() figure.Figure {
	f := figure.Figure{To: 20, High: 5, Now: math.NaN()}
	f.Blocks = []figure.Block{{Job: 0, To: 10, Height: 3}, {Job: 1, From: 10, To: 19, Height: 6}}
	f.Curves = []figure.Curve{falling(0, 0, 3, 0.2), falling(1, 12, 5, 1)}
	f.Curves[0].Label, f.Curves[1].Label, f.Curves[1].Born = "1", "2", false
	return f
}

func TestEvenAnInstantOutOfPlaceIsMarkedInEveryTerminal(t *testing.T) {
	instant := func(t, y float64, sinks bool) []figure.Breach {
		return []figure.Breach{{Curve: figure.Curve{Tone: figure.Open, From: t, To: t, At: func(float64) float64 { return y }}, Sinks: sinks}}
	}
	for _, c := range []struct {
		breaches []figure.Breach
		up, down bool
	}{
		{nil, false, false},
		{instant(0, 3, false), true, false},
		{instant(12, 5, false), true, false},
		{instant(20, 0, false), true, false},
		{instant(15, 0, true), false, true},
	} {
		f := twoBlocks()
		f.Breaches = c.breaches
		inEveryTerminal(f, func(_ *canvas.Theme, text string) {
			if strings.ContainsAny(text, "▲^") != c.up || strings.ContainsAny(text, "▼v") != c.down {
				t.Errorf("want a mark up %v and down %v:\n%s", c.up, c.down, text)
			}
		})
	}
}

func TestBlocksHaveOutlinesJustWhereTheyHaveNoTints(t *testing.T) {
	inEveryTerminal(twoBlocks(), func(theme *canvas.Theme, text string) {
		for _, edge := range []string{"▏[", "▕]"} {
			if strings.ContainsAny(text, edge) == theme.Tinted() {
				t.Errorf("tinted is %v, for the edge %s:\n%s", theme.Tinted(), edge, text)
			}
		}
	})
}

func TestABlockFallsByLessThanARow(t *testing.T) {
	f := twoBlocks()
	before := drawn(f, Style{}, false).String()
	f.Blocks[0].Height -= 0.1
	if p := drawn(f, Style{}, false); p.Row(3) != p.Row(2.9) || p.String() == before {
		t.Errorf("the top has not moved within its row:\n%s", p)
	}
}

func TestACurveThatStartsAndEndsWithItsBlockStaysInsideIt(t *testing.T) {
	for from := 1.0; from < 3; from += 0.07 {
		to := 2*from + 10
		f := figure.Figure{To: 20, High: 5, Now: math.NaN(), Blocks: []figure.Block{{From: from, To: to, Height: 4}}}
		f.Curves = []figure.Curve{falling(0, from, 4, 4/(to-from))}
		p := drawn(f, Style{}, false)
		for at := range p.dots() {
			if x := at.x / dotsAcross; x < p.Column(from) || x >= p.Column(to) || at.y/dotsUp > p.level(4) {
				t.Fatalf("from %v, the dot %v is outside:\n%s", from, at, p)
			}
		}
	}
}
