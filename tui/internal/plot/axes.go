package plot

import (
	"math"
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// Axes place a figure on a canvas. A tick stands beside the row that holds its height.
type Axes struct {
	figure.Figure
	Area           canvas.Canvas // right of the labels
	timeStep       float64       // from one tick to the next
	columnsPerUnit float64
	foot           float64 // the height at the lower edge of the Area
	rowsPerUnit    float64
	gutter         int
}

// NewAxes draws the axis of heights, with its labels in a gutter at least so wide.
func NewAxes(c canvas.Canvas, f figure.Figure, gutter int) Axes {
	a := Axes{Figure: f}
	a.fitHeights(c.H)
	rowsApart := min(max(float64(c.H)/4, 1), 3)
	ticks := figure.Every(figure.Round(rowsApart/a.rowsPerUnit), f.Low, f.High, 0)
	for _, tick := range ticks {
		gutter = max(gutter, c.Width(tick.Label)+1)
	}
	a.gutter = gutter
	a.fit(c.Part(gutter+1, 0, c.W-gutter-1, c.H))
	for y := range c.H {
		c.Set(gutter, y, c.Glyph("│", "|"), canvas.Faint)
	}
	last := -1
	for _, tick := range ticks {
		if y := a.Row(tick.At); y != last {
			c.Right(gutter-1, y, tick.Label, canvas.Faint)
			last = y
		}
	}
	return a
}

func (a Axes) crossesZero() bool { return a.Low < 0 && a.High > 0 }

// fitHeights spreads the heights over so many rows. A zero line must run through the middle of its row,
// so it gets the row that leaves the greatest scale.
func (a *Axes) fitHeights(rows int) {
	if !a.crossesZero() || rows < 1 {
		a.foot, a.rowsPerUnit = a.Low, float64(max(rows, 1))/(a.High-a.Low)
		return
	}
	for level := range rows {
		under := float64(level) + 0.5
		scale := min(under/-a.Low, (float64(rows)-under)/a.High)
		if scale > a.rowsPerUnit {
			a.foot, a.rowsPerUnit = -under/scale, scale
		}
	}
}

// Ruler lays a figure's times along a canvas, with no heights.
func Ruler(c canvas.Canvas, f figure.Figure) Axes {
	a := Axes{Figure: f}
	a.fit(c)
	return a
}

// fit spreads the times over a canvas, and chooses the least round step at which their labels have room.
func (a *Axes) fit(c canvas.Canvas) {
	a.columnsPerUnit = float64(max(c.W-1, 1)) / (a.To - a.From)
	a.Area = c
	columnsFor := func(step float64) float64 {
		longest := 0
		for _, tick := range figure.Every(step, max(a.From, a.To-3*step), a.To, a.Origin) {
			longest = max(longest, len(tick.Label))
		}
		return float64(longest + min(5, c.W/8))
	}
	a.timeStep = figure.Round(2 / a.columnsPerUnit)
	if a.Whole {
		a.timeStep = max(a.timeStep, 1)
	}
	for a.timeStep < a.To-a.From && a.timeStep*a.columnsPerUnit < columnsFor(a.timeStep) {
		a.timeStep = figure.Round(1.5 * a.timeStep)
	}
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
	ticks := figure.Every(a.timeStep, a.From, a.To, a.Origin)
	for _, tick := range ticks { // this stays where τ takes the room of the label
		c.Set(a.Column(tick.At), 0, c.Glyph("┴", "+"), canvas.Faint)
	}
	write(cursor, "t", canvas.Bright)
	write(a.Now, a.nowLabel(), canvas.Strong)
	for _, tick := range a.NamedTimes {
		write(tick.At, tick.Label, canvas.Strong)
	}
	for _, tick := range ticks {
		write(tick.At, tick.Label, canvas.Style{})
	}
}

// nowLabel names τ, and gives its value too if a page lights that time.
func (a Axes) nowLabel() string {
	for _, tick := range a.NamedTimes {
		if tick.At == a.Now && slices.Contains(a.Rules, a.Now) {
			return "τ=" + tick.Label
		}
	}
	return "τ"
}

func (a Axes) x(t float64) float64 {
	span := a.To - a.From
	return min(max(t-a.From, -span), 2*span) * a.columnsPerUnit
}

// y returns a height in rows above the lower edge.
func (a Axes) y(height float64) float64 {
	if math.IsNaN(height) {
		return 0
	}
	return min(max((height-a.foot)*a.rowsPerUnit, 0), float64(a.Area.H))
}

// nudge keeps a value that lies just on the edge of a cell from falling to either side by rounding.
const nudge = 1e-6

// Column returns the column whose left edge is nearest to time t.
func (a Axes) Column(t float64) int { return int(math.Round(a.x(t) + nudge)) }

// columns returns the columns from left up to right that stand for a stretch of time. There is at least one.
func (a Axes) columns(from, to float64) (left, right int) {
	left = max(0, min(a.Column(from), a.Area.W-1))
	return left, min(max(a.Column(to), left+1), a.Area.W)
}

// level returns how many whole rows lie under a height.
func (a Axes) level(height float64) int { return min(int(a.y(height)+nudge), a.Area.H-1) }

// Row returns the row that holds a height.
func (a Axes) Row(height float64) int { return a.Area.H - 1 - a.level(height) }

func (a Axes) time(x float64) float64 { return a.From + x/a.columnsPerUnit }
