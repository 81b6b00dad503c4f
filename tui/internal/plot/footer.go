package plot

import (
	"image"
	"slices"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// footer fills the row under the time axis: first the checks that fail, then the note, and then the legend if there is room.
func (d *drawing) footer(c canvas.Canvas, style Style) {
	const margin = 2
	name, row := c.Beside(d.gutter + 1)
	d.faults(name, row)
	if d.Note != "" && !writeBefore(row, row.W, margin, d.Note, canvas.Faint) {
		d.noteInPlot(d.Note)
	}
	if style.Footer && d.showsGhost() {
		writeBefore(row, row.W, margin, d.ghostSample()+" before", canvas.Faint)
	}
}

// faults marks each time at which a check fails, and says what fails at the first that has room. If none has, it names the checks.
func (d *drawing) faults(name, row canvas.Canvas) {
	if len(d.Faults) == 0 {
		return
	}
	word, style := "open", canvas.Style{Colour: canvas.Warn}
	if d.Faults[0].Tone == figure.Bad {
		word, style = "fails", canvas.Style{Colour: canvas.Bad, Bold: true}
	}
	name.Right(d.gutter, 0, word, style)
	var checks []string
	for _, f := range d.Faults {
		left, right := d.columns(f.From, f.To)
		for x := left; x < right; x++ {
			row.Set(x, 0, row.Glyph("▲", "^"), style)
		}
		check := f.Check.String()
		if !slices.Contains(checks, check) {
			checks = append(checks, check)
		}
	}
	for _, f := range d.Faults {
		if d.writeAt(f, row, f.Label, style) {
			return
		}
	}
	names := strings.Join(checks, ", ")
	_, end := d.columns(d.Faults[0].From, d.Faults[0].To)
	if !writeNear(row, end, names, style) { // the marks fill the row
		row.Text((row.W-row.Width(names))/2, 0, " "+names+" ", style)
	}
}

// writeAt writes text right after a fault's marks, right before them or among them, so that it cannot be taken for another's.
func (d *drawing) writeAt(f figure.Fault, row canvas.Canvas, text string, style canvas.Style) bool {
	left, right := d.columns(f.From, f.To)
	w := row.Width(text)
	switch spare := right - left - (w + 2); {
	case right+1+w <= row.W && isGap(row, right+1, w, 1):
		row.Text(right+1, 0, text, style)
	case left-1-w >= 0 && isGap(row, left-1-w, w, 1):
		row.Text(left-1-w, 0, text, style)
	case spare >= 2:
		row.Text(left+spare/2, 0, " "+text+" ", style)
	default:
		return false
	}
	return true
}

// writeNear writes text in the first gap of a row from column x on, or else in the last gap before it.
func writeNear(row canvas.Canvas, x int, text string, style canvas.Style) bool {
	w := row.Width(text)
	for left := x; left+w <= row.W; left++ {
		if isGap(row, left, w, 1) {
			row.Text(left, 0, text, style)
			return true
		}
	}
	return writeBefore(row, x, 1, text, style)
}

// writeBefore writes text in the last gap before column x that holds it with a margin.
func writeBefore(row canvas.Canvas, x, margin int, text string, style canvas.Style) bool {
	w := row.Width(text)
	for left := x - w; left >= 0; left-- {
		if isGap(row, left, w, margin) {
			row.Text(left, 0, text, style)
			return true
		}
	}
	return false
}

// isGap reports whether w cells of a row are blank, with a margin on each side that is not the row's end.
func isGap(row canvas.Canvas, left, w, margin int) bool {
	from, to := max(left-margin, 0), min(left+w+margin, row.W)
	return row.Blank(from, 0, to-from)
}

// noteInPlot writes a note where it covers no line: on one row if it can, and otherwise wrapped.
func (d *drawing) noteInPlot(note string) {
	for _, w := range []int{d.Area.Width(note), d.Area.W / 3} {
		lines := d.Area.Wrap(note, w)
		corner, found := d.findRoom(w, len(lines))
		if !found {
			continue
		}
		for y, line := range lines {
			d.write(corner.Add(image.Pt(w-canvas.Width(line), y)), line, canvas.Faint)
		}
		return
	}
}

// findRoom returns the upper left corner of a clear rectangle, as high and as far right as there is one.
func (d *drawing) findRoom(w, h int) (corner image.Point, found bool) {
	for y := range d.Area.H {
		for x := d.Area.W - w; x >= 0; x-- {
			rows := 0
			for rows < h && d.hasRoom(image.Pt(x, y+rows), w, nil) {
				rows++
			}
			if rows == h {
				return image.Pt(x, y), true
			}
		}
	}
	return image.Point{}, false
}

func (d *drawing) showsGhost() bool {
	return slices.ContainsFunc(d.cells, func(c cell) bool { return c.curve != nil && !c.hasLine() && !c.labelled && !c.marked })
}

func (d *drawing) ghostSample() string {
	if d.braille {
		return "⠂ ⠂"
	}
	return d.Area.Glyph("··", "..")
}
