// Package plot draws a figure in terminal cells.
package plot

import (
	"math"
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// LineStyle is how the envelope and the lines are drawn.
type LineStyle int

// The manners.
const (
	Shaded LineStyle = iota
	Braille
	PlainLines
)

// Style is how the user wants a figure drawn.
type Style struct {
	LineStyle LineStyle
	Cursor    float64 // a time, or NaN
	Bare      bool    // leave out the time axis
}

// drawing is a figure on its way to the cells.
type drawing struct {
	Axes
	top    []int  // for each column, the job whose band is there
	edge   []int  // and the row of that band's edge, or −1
	filled []bool // the columns that have a shade, whose edges stand for the curves there
	taken  []bool // the cells of the Area that a label or a mark has
}

// Draw draws a figure with its strips. The first strip stands right under the plot, and the time axis under the last.
func Draw(c canvas.Canvas, f figure.Figure, style Style) {
	shaded := style.LineStyle == Shaded && len(f.Bands) > 0
	strips := f.Strips
	if style.LineStyle == Shaded && !c.Coloured() && f.Bands != nil {
		strips = slices.Insert(slices.Clone(strips), 0, onTop(f))
	}
	gutter, stack, axis := 0, 0, 1
	for _, strip := range strips {
		gutter = max(gutter, 4, c.Width(strip.Name))
	}
	if f.Shared {
		gutter = 4
		stack = min(max(c.H/4, 2), 8)
	}
	if style.Bare {
		axis = 0
	}
	kept := min(len(strips), max(c.H-4-stack, 1))
	top, below := c.Above(c.H - stack - kept - axis)
	if top.H < 1 || c.W < 8 {
		c.Text(0, c.H, "no room", canvas.Faint) // the border then says that it is cut off
		return
	}
	a := NewAxes(top, f, gutter)
	if a.Area.W < 1 { // long labels have taken it all
		c.Text(0, c.H, "no room", canvas.Faint)
		return
	}
	d := &drawing{Axes: a, top: make([]int, a.Area.W), edge: slices.Repeat([]int{-1}, a.Area.W), filled: make([]bool, a.Area.W), taken: make([]bool, a.Area.W*a.Area.H)}
	if shaded {
		d.bands()
	}
	for i, shade := range f.Shades {
		d.shade(shade, i)
	}
	d.rule(f.Now, c.Glyph("┊", ":"), canvas.Faint)
	d.rule(style.Cursor, c.Glyph("│", "|"), canvas.Style{Colour: canvas.Accent})
	for _, curve := range f.Curves {
		if !shaded || curve.Role != figure.Envelope {
			d.curve(curve, style.LineStyle == Braille && !c.ASCII)
		}
	}
	d.pairs()
	d.annotate()

	names, rows := below.Beside(a.gutter + 1)
	if f.Shared {
		names.Right(a.gutter, (stack-1)/2, "ν", canvas.Faint)
		a.shares(rows.Part(0, 0, a.Area.W, stack))
	}
	for y, strip := range strips[:kept] {
		names.Right(a.gutter, stack+y, strip.Name, canvas.Faint)
		a.Strip(rows.Part(0, stack+y, a.Area.W, 1), strip)
	}
	if kept < len(strips) {
		c.Text(0, c.H, "more strips", canvas.Faint)
	}
	if !style.Bare {
		a.Times(rows.Part(0, stack+kept, rows.W, 1), style.Cursor)
	}
}

// onTop names the job of each band, for a terminal that has no colour to do it.
func onTop(f figure.Figure) figure.Strip {
	strip := figure.Strip{Name: "top", Thin: true}
	for _, band := range f.Bands {
		top := band.Top
		if last := len(strip.Runs) - 1; last >= 0 && strip.Runs[last].Job == top.Job && strip.Runs[last].End == top.From {
			strip.Runs[last].End = top.To
			continue
		}
		strip.Runs = append(strip.Runs, figure.Run{Run: schedule.Run{Job: top.Job, Start: top.From, End: top.To}, Label: top.Label})
	}
	return strip
}

// colourOf returns the colour of a curve.
func colourOf(c figure.Curve) canvas.Colour {
	if c.Tone == figure.OfJob {
		return canvas.Job(c.Job)
	}
	return [...]canvas.Colour{figure.Primal: canvas.Accent, figure.Good: canvas.Good, figure.Open: canvas.Warn, figure.Bad: canvas.Bad}[c.Tone]
}

// rule draws an upright line at time t, but not through the edge of a band.
func (d *drawing) rule(t float64, glyph string, style canvas.Style) {
	if !(t >= d.From && t <= d.To) {
		return
	}
	x := min(d.Column(t), d.Area.W-1)
	for y := range d.Area.H {
		if y != d.edge[x] {
			d.Area.Set(x, y, glyph, style)
		}
	}
}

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
