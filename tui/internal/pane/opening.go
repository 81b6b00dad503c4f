package pane

import (
	"fmt"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Opening says what is being minimised and how a table was read, and lists the jobs to come.
func Opening(s scene.Scene, c canvas.Canvas) {
	in, v := c.Box("the problem"), s.Voice()
	below := paragraph(in, v.Goal(), canvas.Strong, 1)
	if reading := s.Scenario.Reading; len(reading) > 0 {
		below = paragraph(below, sentences(reading), canvas.Style{Colour: canvas.Warn}, 1)
	}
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

// sentences joins notices into a paragraph.
func sentences(notices []string) string {
	var all []string
	for _, notice := range notices {
		all = append(all, strings.ToUpper(notice[:1])+notice[1:]+".")
	}
	return words.Clean(strings.Join(all, " "))
}
