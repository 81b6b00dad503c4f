package pane

import (
	"fmt"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
)

// Opening says what is being minimised, and lists the jobs to come.
func Opening(s scene.Scene, c canvas.Canvas) {
	in, v := c.Box("the problem"), s.Voice()
	below := paragraph(in, v.Goal(), canvas.Strong, 1)
	if s.Len() == 0 {
		explain(below, "No job is to come yet.")
		return
	}
	rows := max(below.H-1, 0)
	if rows < s.Len() {
		rows = max(rows-1, 0)
		below.Text(2, rows+1, fmt.Sprintf("and %d more", s.Len()-rows), canvas.Faint)
	}
	columns(below, v.JobsToCome(0, rows), 0)
}
