package plot

import (
	"slices"
	"strings"

	"github.com/guptarohit/asciigraph"

	"dualstep/tui/internal/figure"
)

// The sides by which a line leaves a cell.
const (
	west uint8 = 1 << iota
	east
	north
	south
)

// sidesOf reads the characters that asciigraph draws.
var sidesOf = map[rune]uint8{'─': west | east, '│': north | south, '╭': east | south, '╮': west | south, '╰': east | north, '╯': west | north}

// pen has a character for each set of sides, so that lines that meet are joined. The second string is for ASCII.
type pen [2]string

var (
	heavy  = pen{" ━━━┃┛┗┻┃┓┏┳┃┫┣╋", " ===############"}
	light  = pen{" ───│╯╰┴│╮╭┬│┤├┼", " ---|+++|+++|+++"}
	double = pen{" ═══║╝╚╩║╗╔╦║╣╠╬", " ___|+++|+++|+++"}
)

// lineGlyph returns the character for a cell of plain lines.
func (d *drawing) lineGlyph(c cell) string {
	p := light
	switch role := c.curve.Role; {
	case role == figure.Ghost:
		return d.Area.Glyph("·", ".")
	case role == figure.Level:
		p = double
	case role == figure.Ceiling:
		p = heavy
	case d.isThick(c.curve) && !(d.Area.ASCII && d.Area.Coloured()): // ASCII's heavy pen is a blur, so there bold does instead
		p = heavy
	}
	return string([]rune(d.Area.Glyph(p[0], p[1]))[c.strokes])
}

// traceLine draws a curve in plain lines.
func (d *drawing) traceLine(c *figure.Curve) {
	left := min(d.Column(c.From), d.Area.W-1)
	right := max(d.Column(c.To), left+1) // too steep for a column, but not to be lost
	levels := make([]float64, right-left+1)
	for i := range levels {
		t := min(max(d.time(float64(left+i)), c.From), c.To)
		levels[i] = float64(d.level(c.At(t)))
	}
	start, end := c.At(c.From), c.At(c.To)
	if c.Role == figure.Jump {
		start, end = c.At(0), c.At(1)
	}
	levels[0], levels[len(levels)-1] = float64(d.level(start)), float64(d.level(end))
	walkLine(levels, func(column, level int, sides uint8) {
		x := left + column
		sparse := c.Role == figure.Ghost && sides&west == 0 // a ghost has one cell in each column
		if !sparse && !d.isBandEdge(x, c) {
			d.add(x, d.Area.H-1-level, sides, c)
		}
	})
}

// walkLine visits each cell of a line through some levels, which are those at the columns' edges.
// The levels are whole rows, so asciigraph neither resamples nor rescales them.
func walkLine(levels []float64, visit func(column, level int, sides uint8)) {
	const margin = 2 // asciigraph's own label and axis
	low, high := int(slices.Min(levels)), int(slices.Max(levels))
	graph := asciigraph.Plot(levels, asciigraph.Height(max(1, high-low)), asciigraph.Offset(margin),
		asciigraph.YAxisValueFormatter(func(float64) string { return "" }))
	for y, row := range strings.Split(graph, "\n") {
		for x, glyph := range []rune(row) {
			if x >= margin && glyph != ' ' {
				visit(x-margin, high-y, sidesOf[glyph])
			}
		}
	}
}
