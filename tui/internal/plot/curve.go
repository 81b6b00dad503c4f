package plot

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/NimbleMarkets/ntcharts/canvas/runes"
	"github.com/guptarohit/asciigraph"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// Pen is a line's six characters: across, upright, and the four corners. The second set is for ASCII.
type Pen [2]string

// The pens.
var (
	Heavy  = Pen{"━ ┃ ┏ ┓ ┗ ┛", "= # # # # #"}
	Solid  = Pen{"─ │ ╭ ╮ ╰ ╯", "- | + + + +"}
	Dashed = Pen{"╌ ╎ ╭ ╮ ╰ ╯", "- : . . ` '"}
	Dotted = Pen{"· · · · · ·", ". . . . . ."}
	double = Pen{"═ ║ ╔ ╗ ╚ ╝", "~ ~ ~ ~ ~ ~"}
)

func (p Pen) chars(c canvas.Canvas) asciigraph.CharSet {
	g := strings.Fields(c.Glyph(p[0], p[1]))
	return asciigraph.CharSet{Horizontal: g[0], VerticalLine: g[1], ArcDownRight: g[2], ArcDownLeft: g[3], ArcUpRight: g[4], ArcUpLeft: g[5]}
}

// Sample returns a piece of the pen's line, for a legend.
func (p Pen) Sample(c canvas.Canvas) string { return strings.Repeat(p.chars(c).Horizontal, 2) }

func (a Axes) curve(c figure.Curve, braille bool) {
	style := canvas.Style{Colour: canvas.Job(c.Job), Bold: c.Lit}
	pen := [...]Pen{figure.Plain: Dashed, figure.Envelope: Heavy, figure.Ghost: Dotted, figure.Level: double, figure.Ceiling: Heavy, figure.Jump: Dotted}[c.Role]
	if c.Role == figure.Ghost {
		style = muted
	} else if c.Role == figure.Plain && c.Lit {
		pen = Solid
	}
	switch {
	case c.Role == figure.Jump:
		for y := a.Row(c.At(0)) + 1; y < a.Row(c.At(1)); y++ {
			a.Area.Set(a.Column(c.From), y, pen.chars(a.Area).VerticalLine, style)
		}
	case braille && c.Role != figure.Level:
		a.braille(c, style)
	default:
		a.Line(c, pen, style)
	}
}

// Line draws a curve with asciigraph. The curve is sampled at each column's
// edges and scaled to rows here, so that asciigraph neither resamples nor rescales it.
func (a Axes) Line(c figure.Curve, pen Pen, style canvas.Style) {
	left, right := a.Column(c.From), a.Column(c.To)
	if right <= left {
		if c.Role != figure.Plain && a.Row(c.At(c.From)) == a.Row(c.At(c.To)) {
			return
		}
		right = left + 1 // too steep for a column, but not to be lost
	}
	rows := make([]float64, right-left+1)
	low, high := math.Inf(1), 0.0
	for i := range rows {
		t := min(max(a.time(float64(left+i)), c.From), c.To)
		if i == 0 {
			t = c.From
		} else if i == len(rows)-1 {
			t = c.To
		}
		rows[i] = math.Round(a.y(c.At(t)))
		low, high = min(low, rows[i]), max(high, rows[i])
	}
	graph := asciigraph.Plot(rows, asciigraph.Height(max(1, int(high-low))), asciigraph.Offset(2),
		asciigraph.YAxisValueFormatter(func(float64) string { return "" }), asciigraph.SeriesChars(pen.chars(a.Area)))
	y := a.Area.H - 1 - int(high)
	for line := range strings.SplitSeq(graph, "\n") {
		x := left - 2 // its own label and axis come first
		for i, glyph := range line {
			if x >= left && glyph != ' ' {
				a.Area.Set(x, y, line[i:i+utf8.RuneLen(glyph)], style)
			}
			x++
		}
		y++
	}
}

// braille draws a curve at 2×4 dots to a cell: the envelope thick, a plain curve dashed and a ghost sparse.
func (a Axes) braille(c figure.Curve, style canvas.Style) {
	dotRow := func(x float64) int {
		return int(4 * (float64(a.Area.H) - 0.5 - a.y(c.At(min(max(a.time(x/2), c.From), c.To)))))
	}
	left, right := a.Column(c.From), a.Column(c.To)
	right = max(right, left+1)
	top, bottom := a.Area.H, 0
	rows := make([]int, 2*(right-left)+1)
	for i := range rows {
		rows[i] = dotRow(float64(2*left + i))
		top, bottom = min(top, rows[i]/4), max(bottom, (rows[i]+1)/4)
	}
	grid := runes.NewPatternDotsGrid(len(rows)-1, 4*(bottom-top+1))
	thick, count := c.Role == figure.Envelope || c.Role == figure.Ceiling, 0
	for x := range len(rows) - 1 {
		for y := min(rows[x], rows[x+1]); y < max(rows[x], rows[x+1], min(rows[x], rows[x+1])+1); y++ {
			count++
			if c.Role == figure.Ghost && count%3 != 0 || c.Role == figure.Plain && !c.Lit && count%4 == 0 {
				continue
			}
			grid.Set(x, y-4*top)
			if thick {
				grid.Set(x, y+1-4*top)
			}
		}
	}
	for y, row := range grid.BraillePatterns() {
		for x, pattern := range row {
			if pattern != runes.BrailleBlockOffset {
				a.Area.Set(left+x, top+y, string(pattern), style)
			}
		}
	}
}
