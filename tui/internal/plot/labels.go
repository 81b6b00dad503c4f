package plot

import (
	"slices"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// tag is the dot at a curve's start, with the curves that start in that cell.
type tag struct {
	x, y   int
	curves []figure.Curve
}

// annotate draws the faults, the marks and the dots, and then as many labels as have room.
// A label touches its own dot and nothing else, so it can neither merge with another nor name the wrong one.
func (d *drawing) annotate() {
	c := d.Area
	for _, f := range d.Faults {
		left, right := d.faultColumns(f)
		for x := left; x < right; x++ {
			d.put(x, c.H-1, c.Glyph("▼", "v"), faultStyle(f))
		}
	}
	tags := d.tags()
	for _, t := range tags {
		if curve := t.curves[0]; d.Starts(curve) {
			d.put(t.x, t.y, c.Glyph("●", "o"), canvas.Style{Colour: colourOf(curve), Bold: curve.Lit})
		}
	}
	for _, m := range d.Marks {
		x, y := min(d.Column(m.T), c.W-1), d.Row(m.Y)
		if m.Failed {
			d.put(x, y, c.Glyph("✗", "X"), canvas.Style{Colour: canvas.Bad, Bold: true, Reverse: true})
		} else if !d.taken[y*c.W+x] {
			d.put(x, y, c.Glyph("◆", "*"), canvas.Strong)
		}
	}
	var ends []int // for each tag, the column after its dot and label; 0 if it has no label
	for _, t := range tags {
		ends = append(ends, d.name(t))
	}
	d.nameFaults()
	for i, t := range tags {
		if curve := t.curves[0]; ends[i] > 0 && curve.MoveLabel != "" && len(t.curves) == 1 {
			d.tellMove(ends[i], t, curve)
		}
	}
}

// faultStyle is red for a failure. An open check gets plain ink, which is no alarm and no job's colour.
func faultStyle(f figure.Fault) canvas.Style {
	style := canvas.Style{Bold: true, Reverse: true}
	if f.Tone == figure.Bad {
		style.Colour = canvas.Bad
	}
	return style
}

func (d *drawing) faultColumns(f figure.Fault) (left, right int) {
	left = max(0, min(d.Column(f.From), d.Area.W-1))
	return left, min(max(d.Column(f.To), left+1), d.Area.W)
}

func (d *drawing) put(x, y int, glyph string, style canvas.Style) {
	d.Area.Set(x, y, glyph, style)
	d.taken[y*d.Area.W+x] = true
}

// tags gathers the labelled curves by the cell in which they start, the lit ones first.
func (d *drawing) tags() (tags []tag) {
	for _, lit := range []bool{true, false} {
		for _, curve := range d.Curves {
			if curve.Label == "" || curve.Lit != lit {
				continue
			}
			x := max(0, min(d.Column(curve.From), d.Area.W-1))
			y := d.Row(curve.At(curve.From))
			if d.edge[x] >= 0 && d.top[x] == curve.Job && curve.Role == figure.Plain { // stand on the band, and leave its edge whole
				y = max(0, min(y, d.edge[x]-1))
			}
			i := slices.IndexFunc(tags, func(t tag) bool { return t.x == x && t.y == y })
			if i < 0 {
				tags = append(tags, tag{x, y, []figure.Curve{curve}})
			} else if first := tags[i].curves[0]; d.Starts(curve) && d.Starts(first) && curve.Lit == first.Lit {
				tags[i].curves = append(tags[i].curves, curve)
			}
		}
	}
	return tags
}

// free reports whether the cells from left up to right are on row y of the Area, and clear. Those beyond its sides count as clear.
func (d *drawing) free(left, right, y int) bool {
	if y < 0 || y >= d.Area.H {
		return false
	}
	row := d.taken[y*d.Area.W:][:d.Area.W]
	left = min(max(left, 0), len(row))
	return !slices.Contains(row[left:max(left, min(right, len(row)))], true)
}

// write puts text from column x if it fits there, with so many clear cells before it and after it.
func (d *drawing) write(x, y int, text string, style canvas.Style, before, after int) bool {
	w := d.Area.Width(text)
	if x < 0 || x+w > d.Area.W || !d.free(x-before, x+w+after, y) {
		return false
	}
	d.Area.Text(x, y, text, style)
	for i := range w {
		d.taken[y*d.Area.W+x+i] = true
	}
	return true
}

// name labels a tag, and returns the column after the dot and the label, or 0 if there is no room.
func (d *drawing) name(t tag) (end int) {
	curve := t.curves[0]
	text := curve.Label
	if len(t.curves) > 1 {
		text += "," + t.curves[1].Label
	}
	if len(t.curves) > 2 {
		text += ",…"
	}
	style := canvas.Style{Colour: colourOf(curve), Bold: true, Reverse: curve.Lit}
	if curve.Lit && curve.Role == figure.Plain {
		text = "▸" + text
	}
	w := d.Area.Width(text)
	switch {
	case !d.Starts(curve):
		if d.write(t.x, t.y, text, style, 1, 1) {
			return t.x + w
		}
	case d.write(t.x-w, t.y, text, style, 1, 0):
		return t.x + 1
	case d.write(t.x+1, t.y, text, style, 0, 1):
		return t.x + 1 + w
	case d.free(t.x-1, t.x+w+1, t.y-2) && d.write(t.x, t.y-1, text, style, 1, 1): // right over its dot, with nothing over it
		return t.x + 1
	}
	return 0
}

// tellMove writes an arrow and an amount beside a label.
func (d *drawing) tellMove(end int, t tag, curve figure.Curve) {
	text := curve.MoveLabel
	if d.Area.ASCII {
		text = strings.NewReplacer("↑", "^", "↓", "v").Replace(text)
	}
	style := canvas.Style{Colour: colourOf(curve), Bold: true}
	for _, at := range [][2]int{{end + 1, t.y}, {t.x, t.y - 1}, {t.x + 1, t.y + 1}} {
		if d.write(at[0], at[1], text, style, 1, 1) {
			return
		}
	}
}

// nameFaults writes each check's name once, over its first stretch that has room.
func (d *drawing) nameFaults() {
	var named []string
	for _, f := range d.Faults {
		if slices.Contains(named, f.Label) {
			continue
		}
		left, right := d.faultColumns(f)
		w := d.Area.Width(f.Label)
		x := max(0, min((left+right-w)/2, d.Area.W-w))
		style := faultStyle(f)
		for y := d.Area.H - 2; y >= max(0, d.Area.H-4); y-- {
			if d.write(x, y, f.Label, style, 1, 1) {
				named = append(named, f.Label)
				break
			}
		}
	}
}
