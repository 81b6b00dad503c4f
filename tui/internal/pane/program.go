package pane

import (
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
)

// Program sets the primal beside the dual. Under them, at the time cursor, it gives each job's rate and dual constraint.
func Program(s scene.Scene, c canvas.Canvas) {
	primal := sheet.Primal(s).Rows
	top, bottom := c.Above(len(primal))
	left, right := top.Divide(min(top.W/2, 50))
	listing(left.Titled("primal"), primal[1:])
	listing(right.Titled("dual"), sheet.Dual(s).Rows[1:])
	_, bottom = bottom.Above(1)
	bottom = paragraph(bottom, s.Profile().Program.Prices, canvas.Style{}, min(bottom.H/9, 1))
	slackness(s, bottom)
}

// listing writes one of the programs, with the meaning of each line that has room for it.
func listing(c canvas.Canvas, lines []sheet.Row) {
	const meaningColumn = 21
	for y, line := range lines {
		end := c.Text(1, y, line.Cells[0], canvas.Style{Bold: y == 0})
		if end+2 <= meaningColumn && meaningColumn+c.Width(line.Cells[1]) < c.W {
			c.Text(meaningColumn, y, line.Cells[1], canvas.Faint)
		}
	}
}

// ProgramPage lists the programs that a page is about, each line beside its meaning.
func ProgramPage(s scene.Scene, c canvas.Canvas) {
	t, withSlackness := sheet.ProgramsOnPage(s)
	width := widest(c, slices.Concat(sheet.Primal(s).Rows, sheet.Dual(s).Rows), firstCell)
	y := 0
	for _, row := range t.Rows {
		if row.Heading && !withSlackness { // a blank row parts the programs
			y++
		}
		switch {
		case row.Heading:
			c.Text(1, y, row.Cells[0], canvas.Faint)
		case row.Emphasis == sheet.Dim:
			c.Text(2, y, row.Cells[0], canvas.Faint)
			c.Text(width+5, y, row.Cells[1], canvas.Faint)
		default:
			c.Text(2, y, row.Cells[0], c.Marker(y, row.Emphasis == sheet.Lit))
			c.Text(width+5, y, row.Cells[1], canvas.Style{})
		}
		y++
	}
	if withSlackness {
		_, rest := c.Above(y + 1)
		slackness(s, rest)
	}
}

func slackness(s scene.Scene, c canvas.Canvas) {
	if s.Checked() == nil {
		explain(c.Titled("slackness"), "pending…")
		return
	}
	t := sheet.Slackness(s, max(c.H-2, 0)) // under the title and the headings
	in := c.Titled(t.Title)
	if t.Empty != "" {
		explain(in, t.Empty+" → steps, and , and . move t.")
		return
	}
	c.Headnote(t.Note)
	if t.Footer != "" {
		var last canvas.Canvas
		in, last = in.Above(min(len(t.Rows)+1, in.H-1))
		last.Text(1, 0, t.Footer, faultStyle(s))
	}
	end := columns(in, t)
	for y, row := range t.Rows {
		in.Text(end+2, y+1, remarkOf(row), toneStyle(row))
	}
}
