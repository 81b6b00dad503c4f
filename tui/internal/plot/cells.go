package plot

import (
	"math/bits"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// cell gathers the curves that pass through one cell of the plot, so that none erases another.
type cell struct {
	strokes  uint8         // braille dots, or the sides by which plain lines leave the cell
	curve    *figure.Curve // the one that gives the cell its colour, or nil
	weight   int           // that curve's claim to the cell
	shared   bool          // several lines pass through
	block    bool          // it holds the edge of a shade
	marked   bool
	labelled bool
}

func (d *drawing) cell(x, y int) *cell { return &d.cells[y*d.Area.W+x] }

func (d *drawing) holds(x, y int) bool { return x >= 0 && y >= 0 && x < d.Area.W && y < d.Area.H }

// hasLine reports whether a curve other than a ghost passes through the cell.
func (c *cell) hasLine() bool { return c.curve != nil && c.curve.Role != figure.Ghost }

// add puts a curve's strokes in a cell. A cell has one colour: that of a lit curve, or else of the one with most strokes there.
// A ghost gives way to any line, since in the line's colour it would look like part of it, and to the edge of a shade.
func (d *drawing) add(x, y int, strokes uint8, curve *figure.Curve) {
	if !d.holds(x, y) || strokes == 0 {
		return
	}
	c := d.cell(x, y)
	switch {
	case curve.Role == figure.Ghost && (c.hasLine() || c.block):
		return
	case c.hasLine():
		c.shared = c.shared || c.curve.Job != curve.Job || c.curve.Role != curve.Role
	case curve.Role != figure.Ghost:
		*c = cell{}
	}
	c.strokes |= strokes
	weight := bits.OnesCount8(strokes)
	if curve.Lit {
		weight += 8
	}
	if weight >= c.weight {
		c.curve, c.weight = curve, weight
	}
}

// trace adds a curve to the cells.
func (d *drawing) trace(c *figure.Curve) {
	if d.braille {
		d.traceDots(c)
	} else {
		d.traceLine(c)
	}
}

// joinCeiling adds the upright stretches between the pieces of G/k, so that one label serves for all of it.
func (d *drawing) joinCeiling() {
	var last *figure.Curve
	for i := range d.Curves {
		next := &d.Curves[i]
		if next.Role != figure.Ceiling {
			continue
		}
		if last != nil && d.x(next.From)-d.x(last.To) < 1 {
			from, to := last.At(last.To), next.At(next.From)
			at := func(share float64) float64 { return from + share*(to-from) }
			d.trace(&figure.Curve{Job: next.Job, Role: figure.Jump, Lit: next.Lit, From: last.To, To: last.To, At: at})
		}
		last = next
	}
}

// repeats reports whether a curve is a piece of the envelope that is shown already: by a solid band, or by its job's own line.
func (d *drawing) repeats(c figure.Curve, solid bool) bool {
	if c.Role != figure.Envelope || c.Tone != figure.OfJob {
		return false
	}
	if solid && len(d.Bands) > 0 {
		return true
	}
	middle := (c.From + c.To) / 2
	for _, line := range d.Curves {
		if line.Role == figure.Plain && line.Job == c.Job && line.From <= middle && middle <= line.To {
			return true
		}
	}
	return false
}

// paint puts the gathered curves on the canvas.
func (d *drawing) paint() {
	for i, c := range d.cells {
		if c.curve == nil {
			continue
		}
		var glyph string
		if d.braille {
			glyph = string(brailleBlank + rune(c.strokes))
		} else {
			glyph = d.lineGlyph(c)
		}
		d.Area.Set(i%d.Area.W, i/d.Area.W, glyph, d.styleOf(*c.curve))
	}
}

// dims reports whether the curves that are not lit can be dim. On a block, a dim curve would be lost.
func (d *drawing) dims() bool { return d.Area.Tinted() && d.Blocks == nil }

// isThick reports whether a curve is to stand out by its weight. Among blocks it is not if all are lit, since thick curves would hide their edges.
func (d *drawing) isThick(c *figure.Curve) bool {
	return c.Lit && (d.Blocks == nil || d.anyUnlit)
}

// styleOf makes a curve bright if the step names it, and dim if the step names others.
func (d *drawing) styleOf(c figure.Curve) canvas.Style {
	style := canvas.Style{Colour: colourOf(c), Bold: c.Lit}
	switch {
	case c.Role == figure.Ghost:
		return canvas.Faint
	case d.anyLit && !c.Lit && style.Colour != canvas.Ink && d.dims():
		style.Tint = canvas.Dim
	}
	return style
}
