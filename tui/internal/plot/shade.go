package plot

import (
	"math"
	"strings"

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

// bands shades the area under the envelope, and notes its edge for the lines to keep off.
func (d *drawing) bands() {
	for i, band := range d.Bands {
		for x := max(d.Column(band.Top.From), 0); x < min(d.Column(band.Top.To), d.Area.W); x++ {
			d.top[x] = band.Top.Job
			d.edge[x] = d.fill(x, band, i)
		}
	}
}

// shade fills the area between two curves. It is at least a column wide, and then shows its greatest height.
func (d *drawing) shade(s figure.Shade, index int) {
	left, right := d.Column(s.Top.From), d.Column(s.Top.To)
	if right <= left && s.Top.Tone != figure.OfJob {
		peak := max(s.Top.At(s.Top.From), s.Top.At(s.Top.To))
		s.Top.At = func(float64) float64 { return peak }
		left = min(left, d.Area.W-1)
		right = left + 1
	}
	for x := max(left, 0); x < min(right, d.Area.W); x++ {
		d.filled[x] = d.fill(x, s, index) >= 0
	}
}

// fill draws one column of a shade, and returns the row of its upper edge. Without tints,
// the inside is a texture, which alternates by index so that neighbours are told apart.
func (d *drawing) fill(x int, s figure.Shade, index int) (edge int) {
	c := d.Area
	t := min(max(d.time(float64(x)+0.5), s.Top.From), s.Top.To)
	bottom := int(math.Round(8 * d.y(s.Bottom.At(t))))
	top := int(math.Round(8 * d.y(s.Top.At(t))))
	if top <= bottom {
		if s.Top.At(t) <= s.Bottom.At(t) {
			return -1
		}
		bottom = min(bottom, 8*c.H-1)
		top = bottom + 1 // what is there at all is seen
	}
	colour, tint := colourOf(s.Top), canvas.Weak
	if s.Top.Lit || s.Top.Tone != figure.OfJob {
		tint = canvas.Vivid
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
	return c.H - 1 - (top-1)/8
}
