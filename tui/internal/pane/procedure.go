package pane

import (
	"fmt"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// ProcedureHeight is the height at which the procedure pane shows all its lines.
func ProcedureHeight(s scene.Scene) int {
	listing := s.Method.Listing
	h := len(listing) + 1 // with the title
	for i, l := range listing {
		if i > 0 && l.Part != listing[i-1].Part {
			h++
		}
	}
	return h
}

// ProcedureWidth is the width at which the procedure pane wraps no line, or the widest that is still easy to read.
func ProcedureWidth(s scene.Scene) int {
	const margins, widest = 3, 128
	width := 0
	for i, l := range s.Method.Listing {
		text := lineNumber(s, i) + words.Clean(l.Text[:min(len(l.Text), 2*widest)])
		width = max(width, canvas.Width(text)+margins)
	}
	return min(width, widest)
}

// lineNumber numbers line i of the listing as a rule's file does. Other lines have no number.
func lineNumber(s scene.Scene, i int) string {
	number := i - 1 // two lines on the arrival come before the script's
	if s.Rule == nil || number <= 0 {
		return ""
	}
	return fmt.Sprintf("%2d ", number)
}

// Procedure shows the pseudocode, or the rule's script, with the step's line lit.
func Procedure(s scene.Scene, c canvas.Canvas) {
	listing, current := s.Method.Listing, s.Current().Line
	in := c.Titled("procedure")
	type row struct {
		text         string
		heading, lit bool
	}
	var rows []row
	at := 0
	for i := max(0, current-in.H); i < min(len(listing), max(current, 0)+in.H+1); i++ {
		l := listing[i]
		if i > 0 && l.Part != listing[i-1].Part {
			rows = append(rows, row{text: words.Clean(l.Part), heading: true})
		}
		prefix, text := lineNumber(s, i), words.Clean(l.Text[:min(len(l.Text), 500)])
		if i == current {
			at = len(rows)
		}
		if text == "" {
			rows = append(rows, row{text: prefix})
		}
		for _, part := range in.Wrap(text, max(in.W-2-len(prefix), 1)) {
			rows = append(rows, row{text: prefix + part, lit: i == current && !s.Summing})
			prefix = strings.Repeat(" ", len(prefix))
		}
	}
	first := canvas.Scroll(at, len(rows), in.H)
	if len(rows) > in.H && s.Picture.Shows(figure.Notes) {
		c.Headnote("cut off")
	}
	for y, r := range rows[first:min(first+in.H, len(rows))] {
		if r.heading {
			in.Text(1, y, r.text, canvas.Faint)
			continue
		}
		style := in.Marker(y, r.lit)
		style.Reverse = r.lit
		in.Text(2, y, r.text, style)
	}
}
