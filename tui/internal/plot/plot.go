// Package plot draws a figure in terminal cells.
package plot

import (
	"math"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

var muted = canvas.Style{Colour: canvas.Muted}

// Axes place a figure on a canvas. The lowest height lies on the time axis itself.
type Axes struct {
	figure.Figure
	Area   canvas.Canvas // right of the labels, down to the time axis
	whole  canvas.Canvas
	gutter int
}

// NewAxes draws the axes, with the times on the canvas's last row.
func NewAxes(c canvas.Canvas, f figure.Figure, gutter int) Axes {
	ticks := figure.Ticks(f.Low, f.High, 0, min(8, max(2, (c.H-2)/2)))
	for _, tick := range ticks {
		gutter = max(gutter, c.Width(tick.Label)+1)
	}
	a := Axes{f, c.Part(gutter+1, 0, c.W-gutter-2, c.H-1), c, gutter}
	for y := range a.Area.H {
		c.Set(gutter, y, c.Glyph("│", "|"), muted)
	}
	c.Set(gutter, c.H-2, c.Glyph("└", "+"), muted)
	for _, tick := range ticks {
		y := a.Row(tick.At)
		c.Right(gutter, y, tick.Label, muted)
		if y < c.H-2 {
			c.Set(gutter, y, c.Glyph("┤", "+"), muted)
		}
	}
	for x := range a.Area.W {
		a.Area.Set(x, a.Area.H-1, c.Glyph("─", "-"), muted)
	}
	a.times()
	return a
}

// Ruler draws only a time axis, on two rows.
func Ruler(c canvas.Canvas, f figure.Figure) Axes {
	f.Low, f.High = 0, 1
	a := Axes{f, c.Part(0, 0, c.W, 1), c, -1}
	for x := range c.W {
		c.Set(x, 0, c.Glyph("─", "-"), muted)
	}
	a.times()
	return a
}

func (a Axes) times() {
	c := a.whole
	for _, tick := range figure.Fit(a.From, a.To, a.Origin, a.Area.W) {
		if a.Whole && tick.At != math.Floor(tick.At) {
			continue
		}
		x, w := min(a.Column(tick.At), a.Area.W-1), c.Width(tick.Label)
		a.Area.Set(x, a.Area.H-1, c.Glyph("┬", "+"), muted)
		if left := max(0, min(a.gutter+1+x-(w-1)/2, c.W-w)); c.Blank(max(left-1, 0), c.H-1, w+min(left, 1)) {
			c.Text(left, c.H-1, tick.Label, muted)
		}
	}
}

func (a Axes) x(t float64) float64 {
	return min(max((t-a.From)/(a.To-a.From), -1), 2) * float64(a.Area.W)
}

func (a Axes) y(height float64) float64 {
	if math.IsNaN(height) {
		return 0
	}
	return min(max((height-a.Low)/(a.High-a.Low), 0), 1) * float64(a.Area.H-1)
}

// Column returns the column whose left edge is nearest to time t.
func (a Axes) Column(t float64) int { return int(math.Round(a.x(t))) }

// Row returns the row of a height.
func (a Axes) Row(height float64) int { return a.Area.H - 1 - int(math.Round(a.y(height))) }

func (a Axes) time(x float64) float64 { return a.From + x/float64(a.Area.W)*(a.To-a.From) }

// Style is how the user wants a figure drawn.
type Style struct {
	Braille bool
	Cursor  float64 // a time, or NaN
}

// Draw draws a figure with its strips.
func Draw(c canvas.Canvas, f figure.Figure, style Style) {
	rows, gutter := len(f.Strips), 4
	for _, strip := range f.Strips {
		gutter = max(gutter, c.Width(strip.Name))
	}
	stack := 0
	if f.Shared {
		stack = min(max(c.H/4, 2), 8)
	}
	top, below := c.Above(c.H - min(stack+rows, max(c.H-4, 1)))
	a := NewAxes(top, f, gutter)
	if a.Area.H < 2 || a.Area.W < 2 {
		return
	}
	for _, shade := range f.Shades {
		a.shade(shade)
	}
	a.rule(f.Now, c.Glyph("┊", ":"), "τ", canvas.Style{Colour: canvas.Muted})
	a.rule(style.Cursor, c.Glyph("│", "|"), "t", canvas.Style{Colour: canvas.Accent})
	for _, curve := range f.Curves {
		a.curve(curve, style.Braille && !c.ASCII)
	}
	a.marks()
	names, strips := below.Beside(a.gutter + 1)
	for y, strip := range f.Strips {
		names.Right(a.gutter, stack+y, strip.Name, muted)
		a.Strip(strips.Part(0, stack+y, a.Area.W, 1), strip)
	}
	if f.Shared {
		names.Right(a.gutter, (stack-1)/2, "ν", muted)
		a.shares(strips.Part(0, 0, a.Area.W, stack))
	}
}

// rule draws an upright line at time t, and names it among the times.
func (a Axes) rule(t float64, glyph, name string, style canvas.Style) {
	if !(t >= a.From && t <= a.To) {
		return
	}
	x := min(a.Column(t), a.Area.W-1)
	for y := range a.Area.H - 1 {
		a.Area.Set(x, y, glyph, style)
	}
	c, y := a.whole, a.whole.H-1
	left, right := a.gutter+1+x, a.gutter+1+x+c.Width(name)
	for left > 0 && !c.Blank(left-1, y, 1) { // take away the whole of any time that it would touch
		left--
	}
	for right < c.W && !c.Blank(right, y, 1) {
		right++
	}
	c.Part(left, y, right-left, 1).Clear()
	style.Bold = true
	if style.Colour == canvas.Muted {
		style.Colour = canvas.Ink
	}
	c.Text(a.gutter+1+x, y, name, style)
}

func (a Axes) shade(s figure.Shade) {
	style := canvas.Style{Colour: canvas.Job(s.Top.Job)}
	for x := a.Column(s.Top.From); x < a.Column(s.Top.To); x++ {
		t := min(max(a.time(float64(x)+0.5), s.Top.From), s.Top.To)
		for y := a.Row(s.Top.At(t)); y <= min(a.Row(s.Bottom.At(t)), a.Area.H-2); y++ {
			a.Area.Set(x, y, a.Area.Glyph("▒", "%"), style)
		}
	}
}

// marks draws where each curve starts, its label, and the figure's marks.
func (a Axes) marks() {
	c := a.Area
	start := func(curve figure.Curve) (x, y int) {
		return min(a.Column(curve.From), c.W-1), a.Row(curve.At(curve.From))
	}
	for _, curve := range a.Curves {
		if x, y := start(curve); a.Starts(curve) {
			c.Set(x, y, c.Glyph("●", "o"), canvas.Style{Colour: canvas.Job(curve.Job), Bold: curve.Lit})
		}
	}
	for _, m := range a.Marks {
		x, y := min(a.Column(m.T), c.W-1), a.Row(m.Y)
		if style := (canvas.Style{Colour: canvas.Bad, Bold: true, Reverse: true}); m.Failed {
			c.Set(x, y, c.Glyph("✗", "X"), style)
			a.label(x, y, m.Label, style, true)
		} else {
			c.Set(x, y, c.Glyph("◆", "*"), canvas.Style{Bold: true})
		}
	}
	pointed := 0
	for _, curve := range a.Curves {
		if curve.Lit && curve.Label != "" {
			pointed++
		}
	}
	for _, lit := range []bool{true, false} { // those that matter choose their places first
		for _, curve := range a.Curves {
			if text := curve.Label; text != "" && curve.Lit == lit {
				stress := lit && pointed <= 4 // to stress many is to stress none
				if stress && curve.Role == figure.Plain {
					text = "▸" + text
				}
				x, y := start(curve)
				a.label(x, y, text, canvas.Style{Colour: canvas.Job(curve.Job), Bold: true, Reverse: stress}, stress)
			}
		}
	}
}

// label writes in the first free place round a cell. If there is none, it writes only if it must.
func (a Axes) label(x, y int, text string, style canvas.Style, must bool) {
	c, w := a.Area, a.Area.Width(text)
	for _, at := range [][2]int{{x - w, y}, {x + 1, y - 1}, {x - w + 1, y - 1}, {x - w, y - 1}, {x - w, y + 1}, {x + 1, y}, {x + 2, y}, {x + 3, y}, {x, y + 1}} {
		if c.Blank(at[0], at[1], w) && (at[0]+w == x || c.Blank(at[0]+w, at[1], 1)) {
			c.Text(at[0], at[1], text, style)
			return
		}
	}
	if must || len(a.Curves) < 30 && w <= 2 {
		c.Text(max(0, min(x+1, c.W-w)), max(0, min(y, c.H-2)), text, style)
	}
}
