// Package plot draws a figure, or a chart of totals by arrival, in terminal cells.
package plot

import (
	"math"
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// LineStyle is how the envelope and the lines are drawn.
type LineStyle int

// The styles, in the order in which a key goes through them.
const (
	Braille    LineStyle = iota // braille dots, over faint bands
	PlainLines                  // asciigraph's lines, over faint bands
	Shaded                      // asciigraph's lines, over solid bands whose edge is the envelope
)

// LineStyles has the name of each style.
var LineStyles = []string{Braille: "braille", PlainLines: "plain", Shaded: "shaded"}

// Style is how the user wants a figure drawn.
type Style struct {
	LineStyle LineStyle
	Cursor    float64 // a time, or NaN
	Footer    bool    // keep the last row even while no check fails, so that the axes hold still
}

// drawing is a figure on its way to the cells.
type drawing struct {
	Axes
	braille  bool
	anyLit   bool   // some curve is bright, so the others are dim
	anyUnlit bool   // some job's curve is not lit
	cells    []cell // those of the Area, row by row
	edgeOf   []int  // for each column, the job whose solid band has its edge there
}

// Draw draws a figure. Under the plot come its strips, then the time axis, and then a row for the checks that fail.
func Draw(c canvas.Canvas, f figure.Figure, style Style) {
	strips := f.Strips
	if style.LineStyle == Shaded && !c.Coloured() && f.Bands != nil {
		strips = slices.Insert(slices.Clone(strips), 0, onTop(f))
	}
	gutter, stack, footer := 0, 0, 0
	if style.Footer || len(f.Faults) > 0 {
		gutter, footer = len("fails"), 1
	}
	for _, strip := range strips {
		gutter = max(gutter, len("fails"), c.Width(strip.Name))
	}
	if f.Shared {
		gutter = max(gutter, len("share"))
		stack = min(max(c.H/4, 2), 8)
	}
	kept := min(len(strips), max(c.H-4-stack-footer, 1))
	top, below := c.Above(c.H - stack - kept - 1 - footer)
	if top.H < 1 || c.W < 8 {
		c.Text(0, c.H, "no room", canvas.Faint) // a border then says that it is cut off
		return
	}
	a := NewAxes(top, f, gutter)
	if a.Area.W < 1 { // long labels have taken it all
		c.Text(0, c.H, "no room", canvas.Faint)
		return
	}
	d := &drawing{
		Axes:     a,
		braille:  style.LineStyle == Braille && !c.ASCII && !f.Whole, // a value by arrival is a row of steps
		anyLit:   slices.ContainsFunc(f.Curves, func(c figure.Curve) bool { return c.Lit }),
		anyUnlit: slices.ContainsFunc(f.Curves, func(c figure.Curve) bool { return c.Role == figure.Plain && !c.Lit }),
		cells:    make([]cell, a.Area.W*a.Area.H),
		edgeOf:   slices.Repeat([]int{noEdge}, a.Area.W),
	}
	d.draw(style)

	names, rows := below.Beside(a.gutter + 1)
	if f.Shared {
		names.Right(a.gutter, (stack-1)/2, "share", canvas.Faint)
		a.shares(rows.Part(0, 0, a.Area.W, stack))
	}
	for y, strip := range strips[:kept] {
		names.Right(a.gutter, stack+y, strip.Name, canvas.Faint)
		a.Strip(rows.Part(0, stack+y, a.Area.W, 1), strip)
	}
	if kept < len(strips) {
		c.Text(0, c.H, "more strips", canvas.Faint)
	}
	a.Times(rows.Part(0, stack+kept, rows.W, 1), style.Cursor)
	if footer > 0 {
		d.footer(below.Part(0, below.H-1, below.W-1, 1), style)
	}
}

// draw fills the Area from back to front, so that nothing cuts a line but the point that the step is about.
func (d *drawing) draw(style Style) {
	solid := style.LineStyle == Shaded
	d.regions()
	d.bands(solid)
	d.shades(solid)
	stacks := d.stacks()
	d.fillBlocks(stacks, solid)
	d.zeroLine()
	d.rule(d.Now, d.Area.Glyph("┊", ":"), canvas.Faint)
	d.outlineBlocks(stacks)
	d.rule(style.Cursor, d.Area.Glyph("│", "|"), canvas.Style{Colour: canvas.Accent})
	for _, t := range d.Rules {
		d.rule(t, d.Area.Glyph("│", "|"), canvas.Faint)
	}
	for i := range d.Curves {
		if !d.repeats(d.Curves[i], solid) {
			d.trace(&d.Curves[i])
		}
	}
	d.joinCeiling()
	d.topBlocks(stacks)
	d.colourBreaches()
	d.paint()
	d.arrivalDots()
	d.marks()
	d.markBreaches()
	d.captions()
	d.regionLabels()
	d.labelsFromAbove()
	d.labels()
	d.blockLabels()
}

// ToneColours has the colour of each tone but OfJob.
var ToneColours = [...]canvas.Colour{figure.Primal: canvas.Accent, figure.Good: canvas.Good, figure.Open: canvas.Warn, figure.Bad: canvas.Bad, figure.Neutral: canvas.Ink}

// colourOf returns the colour of a curve.
func colourOf(c figure.Curve) canvas.Colour {
	if c.Tone == figure.OfJob {
		return canvas.Job(c.Job)
	}
	return ToneColours[c.Tone]
}

// rule draws an upright line at time t.
func (d *drawing) rule(t float64, glyph string, style canvas.Style) {
	if !(t >= d.From && t <= d.To) {
		return
	}
	x := min(d.Column(t), d.Area.W-1)
	for y := range d.Area.H {
		d.Area.Set(x, y, glyph, style)
	}
}

// zeroLine draws the height 0, if there are heights on both sides of it.
func (d *drawing) zeroLine() {
	if !d.crossesZero() {
		return
	}
	for x := range d.Area.W {
		d.Area.Set(x, d.Row(0), d.Area.Glyph("┈", "~"), canvas.Faint)
	}
}

// arrivalDots puts a dot on a curve by arrival at each of its values, as far as the curve stays in sight between them.
func (d *drawing) arrivalDots() {
	last := math.MaxInt
	for _, p := range slices.Backward(d.Pairs) {
		x := min(d.Column(float64(p.Arrival)), d.Area.W-1)
		if x < last-2 {
			d.Area.Set(x, d.Row(p.Other), d.Area.Glyph("●", "o"), canvas.Style{Colour: colourOf(d.Curves[0])})
			last = x
		}
	}
}

// captions writes each caption, over any line that is there.
func (d *drawing) captions() {
	for _, caption := range d.Captions {
		w := d.Area.Width(caption.Text)
		left := max(min(d.Column(caption.T)-w/2, d.Area.W-w), 0)
		d.Area.Text(left, d.Row(caption.Y), caption.Text, canvas.Strong)
	}
}

// marks draws the point that the step is about, and the worst point of each failure.
func (d *drawing) marks() {
	c := d.Area
	for _, m := range d.Marks {
		x, y := min(max(int(d.x(m.T)+nudge), 0), c.W-1), d.Row(m.Y)
		startsThere := func(b figure.Block) bool { return b.From == m.T }
		if slices.Contains(d.Rules, m.T) || slices.ContainsFunc(d.Blocks, startsThere) { // it stands on the upright line, or in the block
			x = min(d.Column(m.T), c.W-1)
		}
		switch {
		case m.Failed:
			c.Set(x, y, c.Glyph("✗", "X"), canvas.Style{Colour: canvas.Bad, Bold: true, Reverse: true})
		case !d.cell(x, y).marked:
			c.Set(x, y, c.Glyph("◆", "*"), canvas.Style{Bold: true})
		}
		d.cell(x, y).marked = true
	}
}
