// Package pane draws. Each pane is a function of a scene and a canvas, and can change nothing but that canvas.
package pane

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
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

// columns draws a table with its headings, aligned right, and returns the column after it. Its rows are of the jobs from first on.
func columns(s scene.Scene, c canvas.Canvas, table [][]string, first int) (x int) {
	for i := range table[0] {
		width := widest(c, table, func(row []string) string { return row[i] })
		x += width + 2
		for y, row := range table {
			style := canvas.Style{}
			switch j := first + y - 1; {
			case y == 0 || s.Picture.Dims(j):
				style = canvas.Faint
			case s.Picture.Lights(j):
				c.Marker(y, true)
				style = jobStyle(j)
			case i == 0:
				style = jobStyle(j)
			}
			c.Right(x, y, row[i], style)
		}
	}
	return x
}

// paragraph writes a text at the top of a canvas, and returns what is left, after a gap of so many rows.
func paragraph(c canvas.Canvas, text string, style canvas.Style, gap int) canvas.Canvas {
	lines := c.Wrap(text, c.W-2)
	for y, line := range lines {
		c.Text(1, y, line, style)
	}
	_, rest := c.Above(len(lines) + gap)
	return rest
}
