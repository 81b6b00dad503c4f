// Package pane draws. Each pane is a function of a scene and a canvas, and can change nothing but that canvas.
package pane

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
)

// Pane is the form of them all.
type Pane func(scene.Scene, canvas.Canvas)

// explain fills a pane with a remark.
func explain(c canvas.Canvas, text string) { paragraph(c, text, canvas.Faint, 0) }

// captioned writes a dim caption on the last row, and returns the rows over it.
func captioned(c canvas.Canvas, caption string) canvas.Canvas {
	rest, last := c.Above(c.H - 1)
	last.Text(1, 0, caption, canvas.Faint)
	return rest
}

// widest returns the width of the widest text among some rows.
func widest[Row any](c canvas.Canvas, rows []Row, text func(Row) string) (width int) {
	for _, row := range rows {
		width = max(width, c.Width(text(row)))
	}
	return width
}

func firstCell(row sheet.Row) string { return row.Cells[0] }

func jobStyle(j int) canvas.Style { return canvas.Style{Colour: canvas.Job(j), Bold: true} }

// rowStyle is bright for a job's row that is lit, and dim for the rest.
func rowStyle(row sheet.Row) canvas.Style {
	if row.Emphasis == sheet.Lit {
		return jobStyle(row.Job)
	}
	return canvas.Faint
}

// toneStyle shows how a row is judged.
func toneStyle(row sheet.Row) canvas.Style {
	return canvas.Style{Colour: plot.ToneColours[row.Tone], Bold: row.Failed}
}

// columns draws a table of jobs under its headings, aligned right, and returns the column after it. It leaves out any remarks.
func columns(c canvas.Canvas, t sheet.Table) (x int) {
	rows := append([]sheet.Row{{Cells: t.Headings, Emphasis: sheet.Dim}}, t.Rows...)
	for i := range t.Headings {
		x += 2 + widest(c, rows, func(row sheet.Row) string { return row.Cells[i] })
		for y, row := range rows {
			style := c.Marker(y, row.Emphasis == sheet.Lit)
			if row.Emphasis != sheet.Plain {
				style = rowStyle(row)
			} else if i == 0 {
				style = jobStyle(row.Job)
			}
			c.Right(x, y, row.Cells[i], style)
		}
	}
	return x
}

// remarkOf returns the last cell of a row that has a remark.
func remarkOf(row sheet.Row) string { return row.Cells[len(row.Cells)-1] }

// paragraph writes a text at the top of a canvas, and returns what is left, after a gap of so many rows.
func paragraph(c canvas.Canvas, text string, style canvas.Style, gap int) canvas.Canvas {
	lines := c.Wrap(text, c.W-2)
	for y, line := range lines {
		c.Text(1, y, line, style)
	}
	_, rest := c.Above(len(lines) + gap)
	return rest
}
