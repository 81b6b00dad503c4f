package plot

import (
	"math"
	"slices"
	"strings"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// eighths are the blocks that fill a cell from below, and their nearest in ASCII.
var (
	eighths      = strings.Split(" ▁▂▃▄▅▆▇█", "")
	asciiEighths = strings.Split(" __.--'''", "")
)

// Eighth returns the block that fills so many eighths of a cell from below.
func Eighth(c canvas.Canvas, n int) string { return c.Glyph(eighths[n], asciiEighths[n]) }

// noEdge stands in drawing.edgeOf for a column without a solid band.
const noEdge = schedule.None - 1

// isBandEdge reports whether the edge of a solid band stands for a curve in column x.
func (d *drawing) isBandEdge(x int, c *figure.Curve) bool {
	return x >= 0 && x < d.Area.W && d.edgeOf[x] == c.Job && (c.Role == figure.Plain || c.Role == figure.Jump)
}

// bands colours the area under the envelope. A faint band needs tints: a texture would hide the lines.
func (d *drawing) bands(solid bool) {
	for i, band := range d.Bands {
		tint := canvas.Weak
		if band.Top.Lit {
			tint = canvas.Vivid
		}
		for x := max(d.Column(band.Top.From), 0); x < min(d.Column(band.Top.To), d.Area.W); x++ {
			switch {
			case solid:
				d.fill(x, band, i)
				d.edgeOf[x] = band.Top.Job
			case d.Area.Tinted():
				d.background(x, band, " ", canvas.Style{Back: colourOf(band.Top), BackTint: tint})
			}
		}
	}
}

// shades fills the areas that a figure measures. Blocks give their edges to an eighth of a row, but no line can cross a block.
// So where the figure has the jobs' lines, a shade is a background, and its curves are its edges.
func (d *drawing) shades(solid bool) {
	lines := slices.ContainsFunc(d.Curves, func(c figure.Curve) bool { return c.Role == figure.Plain })
	for i, s := range d.Shades {
		left, right := d.Column(s.Top.From), d.Column(s.Top.To)
		if right <= left && s.Top.Tone != figure.OfJob { // a miss is at least a column wide, and then shows its greatest height
			peak := max(s.Top.At(s.Top.From), s.Top.At(s.Top.To))
			s.Top.At = func(float64) float64 { return peak }
			left = min(left, d.Area.W-1)
			right = left + 1
		}
		for x := max(left, 0); x < min(right, d.Area.W); x++ {
			switch {
			case solid || !lines:
				d.fill(x, s, i)
			case d.Area.Tinted():
				d.background(x, s, " ", canvas.Style{Back: colourOf(s.Top), BackTint: canvas.Vivid})
			default:
				d.background(x, s, d.Area.Glyph("░", ":"), canvas.Style{Colour: colourOf(s.Top)})
			}
		}
	}
}

// within returns the time at the middle of column x, or the nearest that a shade has.
func (d *drawing) within(x int, s figure.Shade) float64 {
	return min(max(d.time(float64(x)+0.5), s.Top.From), s.Top.To)
}

// background fills the cells of a column that a shade reaches well into.
func (d *drawing) background(x int, s figure.Shade, glyph string, style canvas.Style) {
	const reach = 0.25 // of a row
	t := d.within(x, s)
	bottom, top := d.y(s.Bottom.At(t)), d.y(s.Top.At(t))
	for level := int(bottom + reach); top > bottom && float64(level)+reach < top; level++ {
		d.Area.Set(x, d.Area.H-1-level, glyph, style)
	}
}

// fill draws one column of a shade in blocks. Without tints,
// the inside is a texture, which alternates by index so that neighbours are told apart.
func (d *drawing) fill(x int, s figure.Shade, index int) {
	c := d.Area
	t := d.within(x, s)
	bottom := int(math.Round(8 * d.y(s.Bottom.At(t))))
	top := int(math.Round(8 * d.y(s.Top.At(t))))
	if top <= bottom {
		if s.Top.At(t) <= s.Bottom.At(t) {
			return
		}
		bottom = min(bottom, 8*c.H-1)
		top = bottom + 1 // what is there at all is seen
	}
	colour, tint := colourOf(s.Top), canvas.Vivid
	if s.Top.Lit || len(d.Bands) == 0 {
		tint = canvas.Half
	}
	tinted := c.Tinted()
	if tinted && c.ASCII { // a tint needs no character, but can only fill a whole cell
		bottom = (bottom + 4) / 8 * 8
		top = max((top+4)/8*8, bottom+1)
	}
	style := canvas.Style{Colour: colour}
	if tinted {
		style.Tint = tint
	}
	texture := c.Glyph("░", ".")
	if !c.Coloured() && index%2 == 1 || c.Coloured() && s.Top.Lit {
		texture = c.Glyph("▒", ":")
	}
	if c.ASCII && !c.Coloured() && s.Bottom.At(t) <= d.Low && len(d.Bands) > 0 {
		texture = " " // lines could not be told from it; the edge and the row of names remain
	}
	for level := bottom / 8; 8*level < top; level++ {
		y := c.H - 1 - level
		under, over := max(bottom-8*level, 0), min(top-8*level, 8)
		d.cell(x, y).block = over < 8
		switch {
		case over < 8:
			c.Set(x, y, Eighth(c, over-under), style)
		case under > 0 && tinted: // there are no blocks that fill from above, so turn one over
			c.Set(x, y, Eighth(c, under), canvas.Style{Colour: colour, Tint: tint, Reverse: true})
		case under > 4:
			c.Set(x, y, c.Glyph("▔", "'"), style)
		case tinted:
			c.Set(x, y, " ", canvas.Style{Back: colour, BackTint: tint})
		default:
			c.Set(x, y, texture, style)
		}
	}
}
