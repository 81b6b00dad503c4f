package plot

import (
	"image"
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// labels gives each line its label, the lit lines first. A label covers no other line, no mark and no other label.
func (d *drawing) labels() {
	for _, lit := range []bool{true, false} {
		for _, curve := range d.Curves {
			if curve.Label != "" && curve.Lit == lit {
				d.label(curve)
			}
		}
	}
}

// label puts a curve's label on its start or next to it. If there is no room, it takes the first place along the curve that has some.
func (d *drawing) label(curve figure.Curve) {
	text := curve.Label
	if curve.Lit && curve.Role == figure.Plain && !d.Area.Tinted() {
		text = "▸" + text
	}
	if d.entersFromAbove(curve) && (d.Blocks == nil || !d.Area.ASCII) { // among blocks, ^ says that a curve sticks out
		text += d.Area.Glyph("↑", "^")
	}
	w := d.Area.Width(text)
	cells := d.cellsOf(curve)
	if len(cells) == 0 {
		return
	}
	start := cells[0]
	onStart := image.Pt(start.X-w+1, start.Y) // it ends there, to hide one cell of its line at most
	if onStart.X < 0 && w <= 2 {
		onStart = start
	}
	if d.hasRoom(onStart, w, &curve) {
		d.write(onStart, text, d.labelStyle(curve))
		return
	}
	around := []image.Point{{-w, 0}, {0, -1}, {1 - w, -1}, {-w, -1}, {-w, 1}, {1 - w, 1}, {1, -1}, {1, 0}}
	for _, cell := range cells {
		for _, offset := range around {
			if d.hasRoom(cell.Add(offset), w, nil) {
				d.write(cell.Add(offset), text, d.labelStyle(curve))
				return
			}
		}
	}
}

// entersFromAbove reports whether a job's curve starts above the plot, and comes in through its top row.
func (d *drawing) entersFromAbove(curve figure.Curve) bool {
	if curve.Role != figure.Plain || curve.Job == schedule.None {
		return false
	}
	if curve.Born || curve.From <= d.From { // it starts in view, or comes in from the left
		return false
	}
	height := curve.At(curve.From)
	return d.Row(height) == 0
}

// cellsOf returns the cells that a curve passes through, from its start on.
func (d *drawing) cellsOf(curve figure.Curve) (cells []image.Point) {
	if !d.braille {
		cells = append(cells, image.Pt(min(d.Column(curve.From), d.Area.W-1), d.Row(curve.At(curve.From))))
	}
	for _, p := range d.path(curve) {
		cells = append(cells, image.Pt(p.x/dotsAcross, d.Area.H-1-p.y/dotsUp))
	}
	return slices.Compact(cells)
}

// hasRoom reports whether w cells from a place can take a label. They may hold the label's own curve, if that is given.
func (d *drawing) hasRoom(at image.Point, w int, own *figure.Curve) bool {
	x, y := at.X, at.Y
	if !d.holds(x, y) || !d.holds(x+w-1, y) {
		return false
	}
	for i := max(x-1, 0); i <= min(x+w, d.Area.W-1); i++ {
		if d.cell(i, y).labelled { // side by side, two labels would read as one
			return false
		}
	}
	for i := x; i < x+w; i++ {
		c := d.cell(i, y)
		if c.marked {
			return false
		}
		if c.hasLine() && (own == nil || c.shared || c.curve.Job != own.Job || c.curve.Role != own.Role) {
			return false
		}
	}
	return true
}

func (d *drawing) write(at image.Point, text string, style canvas.Style) {
	end := d.Area.Text(at.X, at.Y, text, style)
	for x := at.X; x < end; x++ {
		d.cell(x, at.Y).labelled = true
	}
}

// labelStyle fills a label with its line's colour, which is weaker if other lines are lit.
func (d *drawing) labelStyle(curve figure.Curve) canvas.Style {
	line := d.styleOf(curve)
	switch {
	case d.anyLit && !curve.Lit && d.Area.Tinted() && line.Colour != canvas.Ink:
		return canvas.Style{Back: line.Colour, BackTint: canvas.Half}
	case d.Area.Tinted() && line.Colour != canvas.Ink:
		return canvas.Style{Bold: true, Back: line.Colour, BackTint: canvas.Dim}
	}
	return canvas.Style{Colour: line.Colour, Bold: true, Reverse: true}
}
