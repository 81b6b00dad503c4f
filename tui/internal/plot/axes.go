package plot

import (
	"math"
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// Axes place a figure on a canvas. The lowest height is the lower edge of the Area, and each tick
// stands at the lower edge of its row, so that the edge of a shade is read to an eighth of a row.
type Axes struct {
	figure.Figure
	Area       canvas.Canvas // right of the labels
	across, up figure.Scale
	gutter     int
}

// NewAxes draws the axis of heights, with its labels in a gutter at least so wide.
func NewAxes(c canvas.Canvas, f figure.Figure, gutter int) Axes {
	a := Axes{Figure: f}
	a.up = figure.EvenScale(f.High-f.Low, c.H, max(c.H/2, 3), false, func(float64) int { return min(2+c.H/16, max(c.H-1, 1)) })
	ticks := figure.Every(a.up.Step, f.Low, f.Low+(float64(c.H)-0.5)/a.up.PerUnit(), 0)
	for _, tick := range ticks {
		gutter = max(gutter, c.Width(tick.Label)+1)
	}
	if len(ticks) > 0 { // put the ticks on the edges of rows
		a.Low = ticks[0].At - math.Round((ticks[0].At-f.Low)*a.up.PerUnit())/a.up.PerUnit()
	}
	a.gutter = gutter
	a.fit(c.Part(gutter+1, 0, c.W-gutter-1, c.H))
	for y := range c.H {
		c.Set(gutter, y, c.Glyph("│", "|"), canvas.Faint)
	}
	for _, tick := range ticks {
		if y := c.H - 1 - int(math.Round(a.y(tick.At))); y >= 0 {
			c.Right(gutter, y, tick.Label+"_", canvas.Faint)
		}
	}
	return a
}

// Ruler lays a figure's times along a canvas, with no heights.
func Ruler(c canvas.Canvas, f figure.Figure) Axes {
	a := Axes{Figure: f}
	a.fit(c)
	return a
}

// fit chooses the scale of time, and cuts the Area to it.
func (a *Axes) fit(c canvas.Canvas) {
	a.across = figure.EvenScale(a.To-a.From, c.W-1, max(c.W/3, 8), a.Whole, func(step float64) int {
		longest := 0
		for _, tick := range figure.Every(step, max(a.From, a.To-3*step), a.To, a.Origin) {
			longest = max(longest, len(tick.Label))
		}
		return longest + min(5, c.W/8)
	})
	a.Area = c.Part(0, 0, a.Column(a.To)+1, c.H)
}

// Times draws the time axis on a row that starts where the Area does. τ and the cursor are named on it.
func (a Axes) Times(c canvas.Canvas, cursor float64) {
	taken := make([]bool, c.W+2)
	write := func(t float64, text string, style canvas.Style) {
		w := c.Width(text)
		left := max(0, min(a.Column(t)-(w-1)/2, c.W-w))
		if !(t >= a.From && t <= a.To) || w > c.W || slices.Contains(taken[left:left+w+2], true) {
			return
		}
		c.Text(left, 0, text, style)
		for x := range w {
			taken[left+1+x] = true
		}
	}
	for x := range a.Area.W {
		c.Set(x, 0, c.Glyph("─", "-"), canvas.Faint)
	}
	ticks := figure.Every(a.across.Step, a.From, a.To, a.Origin)
	for _, tick := range ticks { // this stays where τ takes the room of the label
		c.Set(a.Column(tick.At), 0, c.Glyph("┴", "+"), canvas.Faint)
	}
	write(cursor, "t", canvas.Bright)
	write(a.Now, "τ", canvas.Strong)
	for _, tick := range ticks {
		write(tick.At, tick.Label, canvas.Style{})
	}
}

func (a Axes) x(t float64) float64 {
	span := a.To - a.From
	return min(max(t-a.From, -span), 2*span) * a.across.PerUnit()
}

// y returns a height in rows above the lower edge.
func (a Axes) y(height float64) float64 {
	if math.IsNaN(height) {
		return 0
	}
	return min(max((height-a.Low)*a.up.PerUnit(), 0), float64(a.Area.H))
}

// nudge keeps a value that lies just on the edge of a cell from falling to either side by rounding.
const nudge = 1e-6

// Column returns the column whose left edge is nearest to time t.
func (a Axes) Column(t float64) int { return int(math.Round(a.x(t) + nudge)) }

// level returns how many whole rows lie under a height.
func (a Axes) level(height float64) int { return min(int(a.y(height)+nudge), a.Area.H-1) }

// Row returns the row that holds a height.
func (a Axes) Row(height float64) int { return a.Area.H - 1 - a.level(height) }

func (a Axes) time(x float64) float64 { return a.From + x/a.across.PerUnit() }
