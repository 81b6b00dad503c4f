package pane

import (
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
)

// lambdaColumn is the place of λ among a job's cells. The amount of its move, which has no heading, is put after it.
const lambdaColumn = 6

// dropOrder lists by heading the columns that a narrow pane goes without, the first to go first.
var dropOrder = []string{"state", "demands", "g", "w", "1/B", "p", "r", "set", "delayed", "served", "δ", "δ′", "C", "λ", ""}

// Jobs lists the released jobs, with as many columns as fit.
func Jobs(s scene.Scene, c canvas.Canvas) {
	v := s.Voice()
	rows := max(c.H-1, 0)
	if rows < v.Arrival { // the last row says which are in sight
		rows = max(rows-1, 0)
	}
	t := sheet.Jobs(s, rows)
	table := []sheet.Row{{Job: schedule.None, Cells: slices.Insert(append(t.Headings, "state"), lambdaColumn+1, "")}}
	for _, row := range t.Rows {
		ch := changeOf(s, c, row.Job)
		row.Cells[lambdaColumn] = ch.values()
		row.Cells = slices.Insert(append(row.Cells, state(s, row.Job)), lambdaColumn+1, ch.amount)
		table = append(table, row)
	}
	widths := jobWidths(s, c, table)
	for y, row := range table {
		j, x := row.Job, -1
		c.Marker(y, y > 0 && j == s.Chosen())
		for i, cell := range row.Cells {
			if widths[i] == 0 {
				continue
			}
			style := rowStyle(row)
			if y > 0 && i == 0 {
				style = jobStyle(j)
			}
			if y > 0 && i == lambdaColumn && c.Width(cell) > widths[i] {
				cell = "→ " + v.Num(v.Height(j))
			}
			x += widths[i] + 2
			if i == lambdaColumn+1 {
				c.Text(x-widths[i]-1, y, cell, style)
			} else {
				c.Right(x, y, cell, style)
			}
		}
	}
	c.Text(1, rows+1, t.Note, canvas.Faint)
}

// jobWidths returns the width of each column, or 0 for one that is left out. Those that change keep their room from step to step.
func jobWidths(s scene.Scene, c canvas.Canvas, table []sheet.Row) []int {
	headings := table[0].Cells
	widths, total := make([]int, len(headings)), 0
	widths[slices.Index(headings, "C")] = 3
	widths[lambdaColumn] = 2*lambdaWidth(s) + c.Width(" → *")
	widths[lambdaColumn+1] = lambdaWidth(s) + 1
	for i := range widths {
		for _, row := range table {
			widths[i] = max(widths[i], c.Width(row.Cells[i]))
		}
		total += widths[i] + 2
	}
	for _, name := range dropOrder {
		i := slices.Index(headings, name)
		if total > c.W && i >= 0 && i != lambdaColumn && widths[i] > 0 {
			total -= widths[i] + 2
			widths[i] = 0
		}
	}
	if total > c.W { // the new value matters most, and stands at the right
		widths[lambdaColumn] = max(5, widths[lambdaColumn]-(total-c.W))
	}
	return widths
}

func state(s scene.Scene, j int) string {
	switch f := s.Frame; {
	case j < f.After.First:
		return "final"
	case !f.After.Pending(j):
		return "done"
	case f.Step == 1 && j == f.Arrival-1:
		return "new"
	case runsAt(f.Plan(), j, f.After.Now):
		return "runs"
	}
	return "waits"
}

// runsAt reports whether job j has the machine at time t, or a share of it.
func runsAt(p *schedule.Plan, j int, t float64) bool {
	jobs, rates := p.RatesAt(t)
	at := slices.Index(jobs, int32(j))
	return at >= 0 && rates[at] > 0
}
