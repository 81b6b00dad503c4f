package pane

import (
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
)

func wholeProcedure(s scene.Scene) []sheet.Row { return sheet.Procedure(s, len(s.Method.Listing)).Rows }

// ProcedureHeight is the height at which the procedure pane shows its title and all its lines.
func ProcedureHeight(s scene.Scene) int { return 1 + len(wholeProcedure(s)) }

// ProcedureWidth is the width at which the procedure pane wraps no line, or the widest that is still easy to read.
func ProcedureWidth(s scene.Scene) (width int) {
	const margins, widest = 3, 128
	for _, row := range wholeProcedure(s) {
		width = max(width, canvas.Width(strings.Join(row.Cells, ""))+margins)
	}
	return min(width, widest)
}

// Procedure shows the pseudocode, or the rule's script, with the step's line lit.
func Procedure(s scene.Scene, c canvas.Canvas) {
	in := c.Titled("procedure")
	t := sheet.Procedure(s, 2*in.H+1)
	var wrapped []sheet.Row
	at := 0
	for i, row := range t.Rows {
		if i == t.Focus {
			at = len(wrapped)
		}
		if row.Heading || row.Cells[1] == "" {
			row.Emphasis = sheet.Plain
			wrapped = append(wrapped, row)
			continue
		}
		prefix := row.Cells[0]
		for _, part := range in.Wrap(row.Cells[1], max(in.W-2-len(prefix), 1)) {
			wrapped = append(wrapped, sheet.Row{Cells: []string{prefix + part}, Emphasis: row.Emphasis})
			prefix = strings.Repeat(" ", len(prefix))
		}
	}
	first := canvas.Scroll(at, len(wrapped), in.H)
	if len(wrapped) > in.H && s.Picture.Shows(figure.Notes) {
		c.Headnote("cut off")
	}
	for y, row := range wrapped[first:min(first+in.H, len(wrapped))] {
		if row.Heading {
			in.Text(1, y, row.Cells[0], canvas.Faint)
			continue
		}
		style := in.Marker(y, row.Emphasis == sheet.Lit)
		style.Reverse = row.Emphasis == sheet.Lit
		in.Text(2, y, row.Cells[0], style)
	}
}
