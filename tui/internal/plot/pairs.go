package plot

import (
	"math"
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// pairs draws the dual as dots on the primal's line. Where the two differ, the dot is at least a row off the line.
func (d *drawing) pairs() {
	c := d.Area
	style := canvas.Style{Colour: canvas.Good}
	if len(d.Curves) == 1 && d.Curves[0].Tone == figure.OfJob {
		style.Colour = colourOf(d.Curves[0])
	}
	last := math.MaxInt
	for _, p := range slices.Backward(d.Pairs) {
		x := min(d.Column(p.T), c.W-1)
		if x >= last-2 { // leave the line under them in sight
			continue
		}
		last = x
		primal, dual := d.Row(p.Primal), d.Row(p.Dual)
		if p.Apart && primal == dual {
			primal, dual = apart(primal, p.Dual < p.Primal, c.H)
		}
		if p.Apart {
			for y := min(primal, dual); y <= max(primal, dual); y++ {
				c.Set(x, y, c.Glyph("│", "|"), canvas.Style{Colour: canvas.Warn})
			}
			c.Set(x, primal, c.Glyph("━", "="), canvas.Style{Colour: canvas.Accent})
		}
		c.Set(x, dual, c.Glyph("●", "o"), style)
	}
}

// apart returns two neighbouring rows, of so many, for a primal and a dual that fall in one.
func apart(row int, dualIsLess bool, rows int) (primal, dual int) {
	if dualIsLess {
		dual = min(row+1, rows-1)
		return dual - 1, dual
	}
	dual = max(row-1, 0)
	return dual + 1, dual
}
