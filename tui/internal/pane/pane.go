// Package pane draws. Each pane is a function of a scene and a canvas, and can change nothing but that canvas.
package pane

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
)

// Pane is the form of them all.
type Pane func(scene.Scene, canvas.Canvas)

// explain fills a pane with a remark.
func explain(c canvas.Canvas, text string) {
	for y, l := range c.Wrap(text, c.W-2) {
		c.Text(1, y, l, canvas.Faint)
	}
}
