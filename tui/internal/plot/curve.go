package plot

import (
	"math"
	"slices"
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

var pens = [...]Pen{figure.Plain: Dashed, figure.Envelope: Heavy, figure.Ghost: Dotted, figure.Level: double, figure.Ceiling: Heavy, figure.Trend: Solid, figure.Jump: Dotted}

func (d *drawing) curve(c figure.Curve, braille bool) {
	style := canvas.Style{Colour: colourOf(c), Bold: c.Lit}
	pen := pens[c.Role]
	switch {
	case c.Role == figure.Ghost && c.Move != 0 && math.Abs(c.Move)*d.up.PerUnit() < 1:
		return // it would only blur the line; the label has the amount
	case c.Role == figure.Ghost:
		style = canvas.Style{}
	case c.Role == figure.Plain && (c.Lit || len(d.Bands) > 0 && d.Area.Tinted() && slices.Max(d.edge) >= 0):
		pen = Solid
	}
	switch {
	case c.Role == figure.Jump:
		for y := d.Row(c.At(0)) + 1; y < d.Row(c.At(1)); y++ {
			d.ink(d.Column(c.From), y, c, pen.chars(d.Area).VerticalLine, style)
		}
	case braille && c.Role != figure.Level:
		d.braille(c, style)
	default:
		d.line(c, pen, style)
	}
}

// ink draws one cell of a curve. The edge of a band is left whole, and stands for its own job's curve.
func (d *drawing) ink(x, y int, c figure.Curve, glyph string, style canvas.Style) {
	if x < 0 || x >= d.Area.W || d.filled[x] && c.Role != figure.Ghost && c.Role != figure.Trend {
		return
	}
	own := d.top[x] == c.Job && (c.Role == figure.Plain || c.Role == figure.Jump)
	over := y < d.edge[x] && c.Role == figure.Plain && x > d.Column(c.From) // only a corner can stick out there
	if d.edge[x] < 0 || c.Role == figure.Level || y != d.edge[x] && !own && !over {
		d.Area.Set(x, y, glyph, style)
	}
}

// line draws a curve with asciigraph. The curve is sampled at each column's
// edges and scaled to rows here, so that asciigraph neither resamples nor rescales it.
func (d *drawing) line(c figure.Curve, pen Pen, style canvas.Style) {
	left, right := d.Column(c.From), d.Column(c.To)
	if right <= left {
		if c.Role != figure.Plain && d.Row(c.At(c.From)) == d.Row(c.At(c.To)) {
			return
		}
		right = left + 1 // too steep for a column, but not to be lost
	}
	rows := make([]float64, right-left+1)
	low, high := math.Inf(1), 0.0
	for i := range rows {
		t := min(max(d.time(float64(left+i)), c.From), c.To)
		if i == 0 {
			t = c.From
		} else if i == len(rows)-1 {
			t = c.To
		}
		rows[i] = float64(d.level(c.At(t)))
		low, high = min(low, rows[i]), max(high, rows[i])
	}
	graph := asciigraph.Plot(rows, asciigraph.Height(max(1, int(high-low))), asciigraph.Offset(2),
		asciigraph.YAxisValueFormatter(func(float64) string { return "" }), asciigraph.SeriesChars(pen.chars(d.Area)))
	y := d.Area.H - 1 - int(high)
	for line := range strings.SplitSeq(graph, "\n") {
		x := left - 2 // its own label and axis come first
		for i, glyph := range line {
			if x >= left && glyph != ' ' {
				d.ink(x, y, c, line[i:i+utf8.RuneLen(glyph)], style)
			}
			x++
		}
		y++
	}
}

// braille draws a curve at 2×4 dots to a cell: the envelope thick, a plain curve dashed and a ghost sparse.
func (d *drawing) braille(c figure.Curve, style canvas.Style) {
	dotRow := func(x float64) int {
		return int(4 * (float64(d.Area.H) - nudge - d.y(c.At(min(max(d.time(x/2), c.From), c.To)))))
	}
	left, right := d.Column(c.From), d.Column(c.To)
	right = max(right, left+1)
	top, bottom := d.Area.H, 0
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
				d.Area.Set(left+x, top+y, string(pattern), style)
			}
		}
	}
}
