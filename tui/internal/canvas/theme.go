package canvas

import (
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
)

// Colour is a role in the theme.
type Colour uint8

// The roles. The jobs' colours follow them.
const (
	Ink Colour = iota // the terminal's own
	Muted
	Good
	Bad
	Warn
	Accent
	firstJob
)

const jobColours = 8

// Job returns job j's colour, which is the same everywhere. No job has Ink.
func Job(j int) Colour {
	if j < 0 {
		return Ink
	}
	return firstJob + Colour(j%jobColours)
}

// Style is how a cell looks.
type Style struct {
	Colour        Colour
	Bold, Reverse bool
}

// palettes holds 256-colour codes by role. "auto" is mid-toned, to be legible on any background.
var palettes = map[string][firstJob + jobColours]int{
	"auto":  {0, 244, 35, 196, 172, 33, 33, 166, 35, 170, 37, 136, 99, 168},
	"dark":  {0, 246, 78, 203, 221, 75, 75, 215, 78, 213, 80, 185, 141, 210},
	"light": {0, 241, 28, 160, 130, 25, 26, 166, 28, 127, 30, 94, 56, 161},
}

// basic holds the same roles for a terminal with 16 colours, where the nearest match would make jobs alike.
var basic = [firstJob + jobColours]int{0, 8, 2, 1, 3, 4, 12, 3, 2, 5, 6, 9, 4, 13}

type codes struct{ on, off string }

// Theme turns styles into the escape codes that a terminal takes.
type Theme struct {
	ASCII    bool
	renderer *lipgloss.Renderer
	palette  [firstJob + jobColours]int
	known    map[Style]codes
}

// NewTheme returns the theme "auto", "dark" or "light".
func NewTheme(renderer *lipgloss.Renderer, name string, ascii bool) *Theme {
	return &Theme{ascii, renderer, palettes[name], map[Style]codes{}}
}

// Lipgloss returns a style in the form that bubbles take.
func (t *Theme) Lipgloss(s Style) lipgloss.Style {
	style := t.renderer.NewStyle().Bold(s.Bold).Reverse(s.Reverse)
	if s.Colour == Ink {
		return style
	}
	code := strconv.Itoa(t.palette[s.Colour])
	return style.Foreground(lipgloss.CompleteColor{TrueColor: code, ANSI256: code, ANSI: strconv.Itoa(basic[s.Colour])})
}

func (t *Theme) codes(s Style) codes {
	c, ok := t.known[s]
	if !ok {
		c.on, c.off, _ = strings.Cut(t.Lipgloss(s).Render("x"), "x")
		t.known[s] = c
	}
	return c
}

// Box draws a titled border, and returns its inside.
func (c Canvas) Box(title string) Canvas {
	if c.W < 4 || c.H < 3 {
		return c
	}
	b := lipgloss.RoundedBorder()
	if c.ASCII {
		b = lipgloss.ASCIIBorder()
	}
	for x := range c.W {
		c.Set(x, 0, b.Top, Faint)
		c.Set(x, c.H-1, b.Bottom, Faint)
	}
	for y := range c.H {
		c.Set(0, y, b.Left, Faint)
		c.Set(c.W-1, y, b.Right, Faint)
	}
	c.Set(0, 0, b.TopLeft, Faint)
	c.Set(c.W-1, 0, b.TopRight, Faint)
	c.Set(0, c.H-1, b.BottomLeft, Faint)
	c.Set(c.W-1, c.H-1, b.BottomRight, Faint)
	c.Part(1, 0, c.W-2, 1).Text(0, 0, " "+title+" ", Style{Bold: true})
	return c.Part(1, 1, c.W-2, c.H-2)
}

// Footnote writes on the lower border of a Box, if it fits.
func (c Canvas) Footnote(text string) bool {
	fits := c.H >= 3 && c.Width(text)+4 <= c.W
	if fits && text != "" {
		c.Right(c.W-1, c.H-1, " "+text+" ", Style{Colour: Muted})
	}
	return fits
}
