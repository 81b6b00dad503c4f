package pane

import (
	"fmt"
	"slices"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
)

// chainWidth keeps each link's checks near its reason in a wide window.
const chainWidth = 96

// Theorem shows the method's theorem as a chain of inequalities, and under it the lemmas behind P2.
// A page has the chain alone, and the lemmas if it asks for them.
func Theorem(s scene.Scene, c canvas.Canvas) {
	r, v := s.Checked(), s.Voice()
	if r == nil {
		explain(c, "pending…")
		return
	}
	_, rest := c.Above(1)
	gap := min(rest.H/14, 1)
	if s.Picture.Shows(figure.Notes) {
		gap = min(c.H/18, 1)
		rest = paragraph(c, v.Statement(r), canvas.Strong, gap)
	}
	rest, _ = rest.Beside(min(rest.W, chainWidth))
	links := sheet.Chain(s).Rows
	chain(rest, links)
	_, rest = rest.Above(len(links) + gap)
	for _, row := range sheet.Optimality(s).Rows {
		reason(rest, 1, 0, row, linkStyle(row))
		_, rest = rest.Above(1 + gap)
	}
	lemmas(s, rest)
}

func linkStyle(row sheet.Row) canvas.Style {
	style := toneStyle(row)
	style.Reverse = row.Failed
	return style
}

// chain draws each value on a row, and between them the sign with its reason.
func chain(c canvas.Canvas, rows []sheet.Row) {
	width := widest(c, rows, firstCell)
	for y := 0; y < len(rows); y += 2 {
		valueStyle, termStyle := canvas.Bright, canvas.Strong
		if rows[y].Emphasis == sheet.Dim {
			valueStyle, termStyle = canvas.Faint, canvas.Faint
		}
		c.Right(width+2, y, rows[y].Cells[0], valueStyle)
		c.Text(width+4, y, rows[y].Cells[1], termStyle)
	}
	for y := 1; y < len(rows); y += 2 {
		link := rows[y]
		style := c.Marker(y, link.Emphasis == sheet.Lit)
		switch {
		case link.Failed:
			c.Text(0, y, "✗", toneStyle(link))
			style = linkStyle(link)
		case link.Emphasis == sheet.Dim:
			style = canvas.Faint
		case link.Tone == figure.Open:
			style = linkStyle(link)
		}
		c.Right(width+2, y, link.Cells[0], style)
		reason(c, width+6, y, link, style)
	}
}

// reason writes why a link holds, and at the right the checks that it rests on.
func reason(c canvas.Canvas, x, y int, link sheet.Row, style canvas.Style) {
	right := c.W - 1
	for _, m := range slices.Backward(link.RestsOn) {
		text := m.Check.Label() + " " + m.Sign
		c.Right(right, y, text, markStyle(m))
		right -= c.Width(text) + 1
	}
	c.Part(0, 0, right, c.H).Text(x, y, remarkOf(link), style)
}

// lemmas lists them with their statements if there is room. Otherwise it counts them, and lists those that fail first.
func lemmas(s scene.Scene, c canvas.Canvas) {
	all := sheet.Lemmas(s).Rows
	if len(all) == 0 {
		return
	}
	heading := "Lemmas that prove P2 (P2 can hold without them)."
	if critical := criticalSets(s); critical != "" {
		heading += " Critical sets: " + critical
	}
	if c.H < len(all) {
		failed := slices.DeleteFunc(slices.Clone(all), func(row sheet.Row) bool { return !row.Failed })
		held := slices.DeleteFunc(slices.Clone(all), func(row sheet.Row) bool { return row.Failed })
		c.Text(1, 0, fmt.Sprintf("%d of the %d lemmas behind P2 hold; a taller window lists them all.", len(held), len(all)), canvas.Faint)
		all = slices.Concat(failed, held)[:max(c.H-1, 0)]
		_, c = c.Above(1)
	} else if c.H > len(all) {
		c.Text(1, 0, heading, canvas.Faint)
		_, c = c.Above(1)
	}
	for y, row := range all {
		c.Text(1, y, row.Mark.Sign, markStyle(*row.Mark))
		c.Text(6, y, row.Cells[0], canvas.Style{Colour: plot.ToneColours[row.Tone], Bold: row.Tone == figure.Bad})
	}
}

func criticalSets(s scene.Scene) string {
	v, queue := s.Voice(), s.After.Queue()
	var names []string
	for _, j := range queue[:min(len(queue), 1000)] {
		if len(names) == 4 {
			return strings.Join(names, " ") + " …"
		}
		if v.Critical(int(j)) {
			names = append(names, v.Sub("S", int(j)))
		}
	}
	return strings.Join(names, " ")
}
