package canvas

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/lucasb-eyer/go-colorful"
	"github.com/muesli/termenv"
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

// Tint is a colour mixed with the terminal's background.
type Tint uint8

// The tints, from the weakest up.
const (
	Pure  Tint = iota
	Weak       // a band under the lines
	Vivid      // a band that is lit
	Half       // a block with text on it
	Dim        // a line that is not lit, and the label of one that is
)

// Style is how a cell looks.
type Style struct {
	Colour        Colour
	Bold, Reverse bool
	Tint          Tint   // draws in a tint of Colour, and not in Colour itself
	Back          Colour // the cell is filled with a tint of this, unless BackTint is Pure
	BackTint      Tint
}

// palettes holds 256-colour codes by role. "auto" is mid-toned, to be legible on any background.
var palettes = map[string][firstJob + jobColours]int{
	"auto":  {0, 244, 35, 196, 172, 33, 33, 166, 35, 170, 37, 136, 99, 168},
	"dark":  {0, 246, 78, 203, 221, 75, 75, 215, 78, 213, 80, 185, 141, 210},
	"light": {0, 241, 28, 160, 130, 25, 26, 166, 28, 127, 30, 94, 56, 161},
}

// darkTints and lightTints hold the tints of each role in 256 colours. A job's tint has the job's hue, or is grey where no colour is faint enough.
// The dark tints serve for "auto" too: they read as dark areas on a light terminal.
var (
	darkTints = [...][firstJob + jobColours]int{
		Weak:  {235, 235, 235, 235, 235, 235, 235, 237, 235, 237, 235, 237, 235, 237},
		Vivid: {237, 237, 22, 52, 58, 17, 24, 94, 22, 53, 23, 58, 54, 52},
		Half:  {240, 240, 28, 124, 94, 25, 26, 130, 28, 90, 30, 100, 55, 95},
		Dim:   {245, 242, 29, 160, 136, 26, 32, 130, 29, 133, 30, 100, 98, 131},
	}
	lightTints = [...][firstJob + jobColours]int{
		Weak:  {255, 255, 255, 255, 255, 255, 255, 253, 255, 253, 255, 253, 255, 253},
		Vivid: {253, 253, 194, 224, 223, 189, 153, 223, 194, 225, 152, 187, 189, 224},
		Half:  {250, 250, 151, 217, 222, 153, 111, 216, 114, 219, 116, 186, 147, 218},
		Dim:   {243, 246, 71, 167, 173, 68, 68, 173, 71, 133, 73, 137, 98, 168},
	}
)

// basic holds the same roles for a terminal with 16 colours, where the nearest match would make jobs alike.
var basic = [firstJob + jobColours]int{0, 8, 2, 1, 3, 4, 12, 3, 2, 5, 6, 9, 4, 13}

type codes struct{ on, off string }

// Theme turns styles into the escape codes that a terminal takes.
type Theme struct {
	ASCII    bool
	renderer *lipgloss.Renderer
	palette  [firstJob + jobColours]int
	light    bool
	known    map[Style]codes
}

// NewTheme returns the theme "auto", "dark" or "light".
func NewTheme(renderer *lipgloss.Renderer, name string, ascii bool) *Theme {
	return &Theme{ascii, renderer, palettes[name], name == "light", map[Style]codes{}}
}

// Named returns another theme for the same terminal.
func (t *Theme) Named(name string) *Theme { return NewTheme(t.renderer, name, t.ASCII) }

// Coloured reports whether the terminal shows colour at all.
func (t *Theme) Coloured() bool { return t.renderer.ColorProfile() != termenv.Ascii }

// Tinted reports whether it has colours enough for tints.
func (t *Theme) Tinted() bool { return t.renderer.ColorProfile() <= termenv.ANSI256 }

func colour(code int, role Colour) lipgloss.CompleteColor {
	text := strconv.Itoa(code)
	return lipgloss.CompleteColor{TrueColor: text, ANSI256: text, ANSI: strconv.Itoa(basic[role])}
}

// tint mixes a role's colour with the background where any colour can be had, and otherwise takes the nearest that keeps the roles apart.
func (t *Theme) tint(role Colour, tint Tint) lipgloss.CompleteColor {
	rgb := func(code int) colorful.Color { return termenv.ConvertToRGB(termenv.ANSI256Color(code)) }
	paper, hues, nearest := rgb(233), palettes["auto"], darkTints
	shares := [...]float64{Weak: 0.13, Vivid: 0.27, Half: 0.52, Dim: 0.78}
	if t.light {
		paper, hues, nearest = rgb(231), t.palette, lightTints
		shares = [...]float64{Weak: 0.08, Vivid: 0.19, Half: 0.4, Dim: 0.8}
	}
	c := colour(nearest[tint][role], role)
	if role != Ink {
		c.TrueColor = paper.BlendRgb(rgb(hues[role]), shares[tint]).Hex()
	}
	return c
}

// Lipgloss returns a style in the form that bubbles take.
func (t *Theme) Lipgloss(s Style) lipgloss.Style {
	style := t.renderer.NewStyle().Bold(s.Bold).Reverse(s.Reverse)
	code := t.palette[s.Colour]
	if s.BackTint != Pure {
		style = style.Background(t.tint(s.Back, s.BackTint))
		code = t.onTint(s.Colour)
	}
	switch {
	case s.Tint != Pure:
		return style.Foreground(t.tint(s.Colour, s.Tint))
	case code != 0:
		return style.Foreground(colour(code, s.Colour))
	}
	return style
}

// onTint returns the code of a role that is drawn over a tint, where the terminal's own ink may not show.
func (t *Theme) onTint(role Colour) int {
	if t.light {
		return cmp.Or(t.palette[role], 232)
	}
	return cmp.Or(palettes["dark"][role], 255)
}

func (t *Theme) codes(s Style) codes {
	c, ok := t.known[s]
	if !ok {
		c.on, c.off, _ = strings.Cut(t.Lipgloss(s).Render("x"), "x")
		t.known[s] = c
	}
	return c
}
