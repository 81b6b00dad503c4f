package pane

import (
	"fmt"
	"math"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Compare sets every policy's runs on one axis, with its figures.
func Compare(s scene.Scene, c canvas.Canvas) {
	if err := s.Fault(scene.Comparing); err != nil {
		explain(c.Titled("compare"), words.Clean(err.Error()))
		return
	}
	r := s.Compared()
	if r == nil {
		explain(c.Titled("compare"), "pending…")
		return
	}
	v := s.Seen(c.W / 2)
	v.Window = v.ComparisonWindow(r)
	in := c.Titled(fmt.Sprintf("compare, on %d of %s", r.N, words.Count(v.Len(), "job")))
	rows := v.PolicyRows(r, in.W >= 110)
	widths, figures := make([]int, len(rows[0].Figures)), 0
	for i := range widths {
		widths[i] = 2 + widest(in, rows, func(row words.PolicyRow) string { return row.Figures[i] })
		figures += widths[i]
	}
	if in.W >= 76 { // this heading may reach over the strips
		rows[0].Figures[0] = "integral cost"
	}
	names := 12 // columns
	explained := in.W >= 64
	if explained {
		names = 32
	}
	gap := min(max((in.H-6)/len(rows), 1), 2)
	bottom := min((len(rows)-1)*gap+1, in.H-2)
	w := v.Span()
	ruler := in.Part(names, bottom, in.W-names-figures, 1)
	axes := plot.Ruler(ruler, figure.Figure{From: w.From, To: w.To, Origin: v.Instance.Origin, Now: math.NaN()})
	axes.Times(ruler, math.NaN())
	in.Right(names-1, bottom, "time", canvas.Faint)
	marks := newJobMarks(v.Voice, r.N)
	table := in.Part(0, 0, in.W, bottom)
	for i, row := range rows {
		y := i * gap
		style := table.Marker(y, row.InUse)
		if i == 0 {
			style = canvas.Faint
			table.Text(names, y, "the job that runs", style)
		}
		label, _ := table.Beside(names - 1)
		end := label.Text(1, y, row.Name, style)
		if explained {
			label.Text(max(end+1, 8), y, row.Brief, canvas.Faint)
		}
		strip := table.Part(names, y, axes.Area.W, 1)
		if c.Coloured() {
			axes.Strip(strip, v.Gantt(row.Name, row.Runs))
		} else {
			marks.draw(strip, axes, row.Runs)
		}
		x := in.W - figures - 1
		for k, cell := range row.Figures {
			x += widths[k]
			table.Right(x, y, cell, style)
		}
	}
	notes := "* shares the machine, drawn as turns. " + v.Compared(r)
	if !c.Coloured() && marks.lettered {
		notes += " The jobs are lettered a to z in order of arrival, and then from a again."
	}
	_, below := in.Above(bottom + gap)
	if len(below.Wrap(notes, below.W-2)) > below.H {
		notes = "* shares the machine. " + v.RatioBase(r)
	}
	below = paragraph(below, notes, canvas.Faint, 0)
	if len(below.Wrap(words.PolicyInitials, below.W-2)) <= below.H {
		explain(below, words.PolicyInitials)
	}
}
