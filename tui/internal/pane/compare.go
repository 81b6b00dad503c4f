package pane

import (
	"fmt"
	"math"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Compare sets every policy's runs on one axis, with its figures.
func Compare(s scene.Scene, c canvas.Canvas) {
	if err := s.Fault(scene.Comparing); err != nil {
		explain(c.Box("compare"), words.Clean(err.Error()))
		return
	}
	r := s.Compared()
	if r == nil {
		explain(c.Box("compare"), "pending…")
		return
	}
	v := s.Seen(c.W / 2)
	in := c.Box(fmt.Sprintf("compare, on %d of %s", r.N, words.Count(v.Len(), "job")))
	type row struct {
		name  string
		runs  []schedule.Run
		cells []string
	}
	rows := []row{{cells: []string{"cost", "flow", "wait", "ratio"}}}
	for _, o := range r.Outcomes {
		if o.Shared {
			o.Name += "*"
		}
		rows = append(rows, row{o.Name, o.Runs, v.Outcome(o)})
	}
	if o := r.Optimum; o != nil {
		rows = append(rows, row{"optimum", o.Plan.Runs, []string{v.Num(o.Cost), "", "", "1"}})
	}
	v.Window = v.ComparisonWindow(r)
	widths, figures := make([]int, 4), 0
	for i := range widths {
		for _, row := range rows {
			widths[i] = max(widths[i], in.Width(row.cells[i])+2)
		}
		figures += widths[i]
	}
	const names = 12
	gap := min(max((in.H-4)/len(rows), 1), 2)
	bottom := min((len(rows)-1)*gap+1, in.H-2)
	w := v.Span()
	ruler := in.Part(names, bottom, in.W-names-figures-1, 1)
	axes := plot.Ruler(ruler, figure.Figure{From: w.From, To: w.To, Origin: v.Instance.Origin, Now: math.NaN()})
	axes.Times(ruler, math.NaN())
	table := in.Part(0, 0, in.W, bottom)
	for i, row := range rows {
		y, x, style := i*gap, in.W-figures-1, canvas.Style{Bold: row.name == v.Instance.Policy.Name}
		if i == 0 {
			style = canvas.Faint
		}
		table.Text(1, y, row.name, style)
		axes.Strip(table.Part(names, y, axes.Area.W, 1), v.Gantt(row.name, row.runs))
		for k, cell := range row.cells {
			x += widths[k]
			table.Right(x, y, cell, style)
		}
	}
	_, below := in.Above(bottom + 2)
	explain(below, v.Compared(r)+" Flow and wait are means.")
	c.Footnote("* shares the machine, drawn as turns")
}
