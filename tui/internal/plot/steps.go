package plot

import (
	"cmp"
	"math"
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// StepChart sets a cost, drawn as steps, against another total, drawn as dots.
// A total changes only when a job arrives, so each arrival has a level step.
// A Dot is on its step only if the two are equal. If they differ it is off the step, or else CloseDot stands in for it.
type StepChart struct {
	Points              []figure.Pair // by arrival, from 1 up
	Arrivals            int           // the last one on the axis
	Dot, CloseDot       string
	StepStyle, DotStyle canvas.Style
}

const axisName = "arrival"

// The least size at which a chart is drawn.
const leastWidth, leastHeight = len(axisName) + 5, 4

// Draw draws the chart with its axes, if the canvas has room.
func (ch StepChart) Draw(c canvas.Canvas) {
	if c.W < leastWidth || c.H < leastHeight {
		return
	}
	body, axis := c.Above(c.H - 1)
	up := heights{top: body.H - 1}
	up.low, up.high = figure.HeightsOf(ch.Points)
	gutter := len(axisName)
	labels, area := body.Beside(gutter + 1)
	for y := range labels.H {
		labels.Set(gutter, y, c.Glyph("│", "|"), canvas.Faint)
	}
	for _, tick := range figure.Ticks(up.low, up.high, 0, max(body.H/4, 2)) {
		if len(ch.Points) > 0 && c.Width(tick.Label) < gutter {
			labels.Right(gutter-1, up.top-up.level(tick.At), tick.Label, canvas.Faint)
		}
	}
	across := newSlots(max(ch.Arrivals, 1), area.W)
	axis.Text(0, 0, axisName, canvas.Faint)
	across.label(axis.Part(gutter+1, 0, area.W, 1))

	shown := across.lastInEach(ch.Points)
	dots := up.dotLevels(shown)
	var levels []float64 // one for each column
	for _, p := range shown {
		end := (across.of(p.Arrival) + 1) * across.width
		for len(levels) < end {
			levels = append(levels, float64(up.level(p.Cost)))
		}
	}
	drawLevels(area, levels, ch.StepStyle)
	for i, p := range shown {
		if math.IsNaN(p.Other) {
			continue
		}
		dot := ch.Dot
		if !p.Equal && dots[i] == up.level(p.Cost) {
			dot = ch.CloseDot
		}
		area.Set(across.middle(p.Arrival), up.top-dots[i], dot, ch.DotStyle)
	}
}

// drawLevels draws a heavy line through one level for each column.
func drawLevels(c canvas.Canvas, levels []float64, style canvas.Style) {
	if len(levels) == 0 {
		return
	}
	glyphs := []rune(c.Glyph(heavy[0], light[1])) // ASCII's heavy pen is a blur
	edges := slices.Concat(levels[:1], levels)
	walkLine(edges, func(column, level int, sides uint8) {
		c.Set(column, c.H-1-level, string(glyphs[sides]), style)
	})
}

// heights lays values on rows. Level 0 is the lowest row.
type heights struct {
	low, high float64
	top       int
}

func (h heights) level(value float64) int {
	if math.IsNaN(value) {
		return 0
	}
	share := min(max((value-h.low)/(h.high-h.low), 0), 1)
	return int(math.Round(share * float64(h.top)))
}

// clearestLevel returns the level at which a dot best shows how it differs from its step. Rounding to rows
// should neither hide a large share of the cost, nor blow a small share up to a whole row.
func (h heights) clearestLevel(p figure.Pair) int {
	const smallShare = 0.05
	step, dot := h.level(p.Cost), h.level(p.Other)
	gap := math.Abs(p.Other - p.Cost)
	halfRow := (h.high - h.low) / float64(2*h.top)
	switch {
	case gap < smallShare*p.Cost && gap < halfRow:
		return step
	case dot == step:
		return step + cmp.Compare(p.Other, p.Cost)
	}
	return dot
}

// dotLevels returns the level of each dot. That is its clearest one, unless there is no such row,
// or the dots would then rise where the total falls, or fall where it rises.
func (h heights) dotLevels(points []figure.Pair) []int {
	dots := make([]int, len(points))
	for i, p := range points {
		dots[i] = h.level(p.Other)
		if p.Equal {
			dots[i] = h.level(p.Cost)
		}
	}
	for i, p := range points {
		if p.Equal {
			continue
		}
		moved := h.clearestLevel(p)
		keepsOrder := func(k int) bool {
			return k < 0 || k == len(points) || moved == dots[k] || cmp.Compare(moved, dots[k]) == cmp.Compare(p.Other, points[k].Other)
		}
		if moved >= 0 && moved <= h.top && keepsOrder(i-1) && keepsOrder(i+1) {
			dots[i] = moved
		}
	}
	return dots
}
