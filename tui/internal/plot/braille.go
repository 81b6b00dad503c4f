package plot

import (
	"math"

	"dualstep/tui/internal/figure"
)

// A braille character is brailleBlank plus a bit for each of its dots.
const (
	brailleBlank = '\u2800'
	dotsAcross   = 2
	dotsUp       = 4
)

// dotBits has the bit of each dot of a cell, by column from the left and by row from the foot.
var dotBits = [dotsAcross][dotsUp]uint8{{0x40, 0x04, 0x02, 0x01}, {0x80, 0x20, 0x10, 0x08}}

// ghostSpacing is how many dots of a ghost's path there are to each one that is drawn.
const ghostSpacing = 4

// dot counts from the lower left corner of the Area.
type dot struct{ x, y int }

// traceDots draws a curve in braille. Where the others cannot be dim, a lit curve is thick.
func (d *drawing) traceDots(c *figure.Curve) {
	thick := d.isThick(c) && c.Role == figure.Plain && !d.dims()
	var strokes uint8
	var x, y int // the cell whose strokes are being gathered
	for i, p := range d.path(*c) {
		if c.Role == figure.Ghost && i%ghostSpacing != 0 {
			continue
		}
		column, row := p.x/dotsAcross, d.Area.H-1-p.y/dotsUp
		if column != x || row != y {
			d.add(x, y, strokes, c)
			x, y, strokes = column, row, 0
		}
		strokes |= dotBits[p.x%dotsAcross][p.y%dotsUp]
		if thick && p.y > 0 {
			d.add(x, d.Area.H-1-(p.y-1)/dotsUp, dotBits[p.x%dotsAcross][(p.y-1)%dotsUp], c)
		}
	}
	d.add(x, y, strokes, c)
}

// path returns a curve's dots from its start to its end, each touching the last.
// A shallow stretch has one dot in each column, and a steep one has one in each row.
func (d *drawing) path(c figure.Curve) (dots []dot) {
	columns, rows := dotsAcross*d.Area.W, dotsUp*d.Area.H
	column := func(t float64) int { return min(max(int(dotsAcross*d.x(t)+nudge), 0), columns-1) }
	height := func(t float64) float64 { return min(dotsUp*d.y(c.At(t))+nudge, float64(rows)-nudge) }
	reach := func(x int, y int) {
		if len(dots) == 0 {
			dots = append(dots, dot{x, y})
		}
		for last := dots[len(dots)-1]; last != (dot{x, y}); {
			last = dot{x, last.y + min(max(y-last.y, -1), 1)}
			dots = append(dots, last)
		}
	}
	if c.Role == figure.Jump {
		reach(column(c.From), int(height(0)))
		reach(column(c.From), int(height(1)))
		return dots
	}
	at := func(x float64) float64 { return height(min(max(d.time(x/dotsAcross), c.From), c.To)) }
	first, last := column(c.From), column(c.To)
	if d.Blocks != nil { // a block has whole cells, and a curve that starts or ends with it must not seem to be outside it
		isBreach := c.Tone != figure.OfJob
		edge := dotsAcross * min(d.Column(c.From), d.Area.W-1)
		if (c.Born || isBreach) && first < edge {
			first = edge
			reach(first, int(height(c.From)))
		}
		last = max(first, min(last, dotsAcross*d.Column(c.To)-1))
	}
	for x := first; x <= last; x++ {
		left, right := at(float64(x)), at(float64(x+1))
		switch {
		case math.Abs(right-left) <= 1:
			reach(x, int(at(float64(x)+0.5)))
		case right < left: // the rows whose middles it passes in this column
			reach(x, int(left-0.5))
			reach(x, int(right+0.5))
		default:
			reach(x, int(left+0.5))
			reach(x, int(right-0.5))
		}
	}
	return dots
}
