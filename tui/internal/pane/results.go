package pane

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
	"dualstep/tui/internal/words"
)

// Results lists each setting with its algorithm and its guarantee.
func Results(s scene.Scene, c canvas.Canvas) {
	in := c.Titled("the paper's results")
	columns := []int{2, 29, 55, 64, in.W + 1}
	if in.W >= 100 {
		columns = []int{2, 34, 64, 80, in.W + 1}
	}
	results := words.Results()
	t := sheet.Results(results, s.Row)
	table, below := in.Above(min(len(t.Rows)+1, max(in.H-6, 2)))
	write := func(y int, style canvas.Style, cells []string) {
		for i, cell := range cells[1:] { // the text under the table names the theorem
			table.Part(0, y, columns[i+1]-1, 1).Text(columns[i], 0, cell, style)
		}
	}
	write(0, canvas.Faint, t.Headings)
	shown := max(table.H-1, 0)
	first := canvas.Scroll(t.Focus, len(t.Rows), shown)
	for i, row := range t.Rows[first:min(first+shown, len(t.Rows))] {
		if row.Heading {
			table.Text(1, i+1, row.Cells[0], canvas.Strong)
		} else {
			write(i+1, table.Marker(i+1, row.Emphasis == sheet.Lit), row.Cells)
		}
	}
	c.Headnote(canvas.Position(first, shown, len(t.Rows)))
	_, below = below.Above(1)
	below = paragraph(below, results[s.Row].Text, canvas.Style{}, 0)
	if name := results[s.Row].Scenario; name != "" {
		explain(below, "enter opens "+name)
	}
}

// ResultsMap lists the paper's theorems, grouped by the argument that proves them.
func ResultsMap(_ scene.Scene, c canvas.Canvas) {
	t := sheet.Results(words.ResultsByProof(), -1)
	write := func(y int, style canvas.Style, theorem string, rest []string) {
		c.Text(1, y, theorem, style)
		for i, x := range []int{6, 34, 60, 68} {
			c.Text(x, y, rest[i], style)
		}
	}
	write(0, canvas.Faint, "Thm", t.Headings[1:])
	for i, row := range t.Rows {
		if row.Heading {
			c.Text(1, i+1, row.Cells[0], canvas.Bright)
		} else {
			write(i+1, canvas.Style{}, "  "+row.Cells[0], row.Cells[1:])
		}
	}
}
