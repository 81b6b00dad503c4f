package pane

import (
	"fmt"
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Overview draws, on one row, the queue's length by arrival, with our place and the arrivals that fail.
func Overview(s scene.Scene, c canvas.Canvas) {
	queue, failures := s.Overview()
	label := "queue "
	if s.Overloaded() {
		label = words.Load(s.Load) + " · " + label
	}
	x := c.Text(0, 0, label, canvas.Faint)
	if queue == nil {
		c.Text(x, 0, "pending…", canvas.Faint)
		return
	}
	longest := int(slices.Max(queue))
	scale := fmt.Sprintf(" up to %d", longest)
	c.Right(c.W, 0, scale, canvas.Faint)
	row := c.Part(x, 0, c.W-x-c.Width(scale), 1)
	for x := range row.W {
		first := x * len(queue) / row.W
		last := max((x+1)*len(queue)/row.W, first+1)
		length := int(slices.Max(queue[first:last]))
		row.Set(x, 0, plot.Eighth(c, 1+6*length/longest), canvas.Faint)
	}
	column := func(arrival int) int { return (2*arrival - 1) * row.W / (2 * s.Len()) }
	for _, arrival := range failures {
		row.Set(column(arrival), 0, c.Glyph("✗", "X"), canvas.Style{Colour: canvas.Bad, Bold: true})
	}
	here := canvas.Bright
	if r := s.Checked(); r != nil && s.AtEnd() && r.Failure() != nil {
		here.Colour = canvas.Bad
	}
	row.Set(max(column(s.Arrival), 0), 0, c.Glyph("◆", "*"), here)
}
