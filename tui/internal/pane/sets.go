package pane

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
)

// Sets shows what the procedure keeps beside λ.
func Sets(s scene.Scene, c canvas.Canvas) {
	t := sheet.Sets(s, max(c.H-1, 0))
	in := c.Titled(t.Title)
	if t.Empty != "" {
		explain(in, t.Empty)
		return
	}
	width := widest(in, t.Rows, firstCell)
	for y, row := range t.Rows {
		x := 1 + in.Text(1, y, row.Cells[0], rowStyle(row))
		for i := range int(row.Share*float64(in.W-x-1) + 0.5) {
			in.Set(x+i, y, in.Glyph("■", "#"), canvas.Style{Colour: canvas.Job(row.Job)})
		}
		inSideColumn := c.Width(row.Cells[0])+22 > c.W && s.Picture.Shows("side")
		if t.Kind != sheet.KindSets || !inSideColumn { // there, the amounts of the lifts stand beside λ
			in.Text(width+3, y, row.Cells[1], rowStyle(row))
		}
	}
	c.Headnote(t.Note)
}

// SetsHeight is the height at which Sets shows all that it has. It is 0 if that is nothing.
func SetsHeight(s scene.Scene) int {
	rows := sheet.Sets(s, 0).Total
	if rows == 0 {
		return 0
	}
	return rows + 1
}
