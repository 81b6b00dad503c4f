package view

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/pane"
	"dualstep/tui/internal/scene"
)

// procedureWidth holds the longest line of pseudocode.
const procedureWidth = 51

// leastPlotRows is the height under which a plot is not worth adding to a view of text.
const leastPlotRows = 14

// lines shows as many panes beside the plot as the window has room for.
func lines(s scene.Scene, c canvas.Canvas) {
	switch {
	case s.Presenting || s.Arrival == 0:
		pane.Plot(s, c)
	case s.Large:
		everything(s, c)
	case c.W >= 70:
		plot, side := c.Divide(c.W - 1 - min(pane.LambdasWidth(s, c), c.W*2/5))
		pane.Plot(s, plot)
		sideColumn(s, side)
	case c.H >= 14:
		plot, lambdas := c.Above(c.H - min(s.Len()+1, max(c.H/4, 4)))
		pane.Plot(s, plot)
		pane.Lambdas(s, lambdas)
	default:
		pane.Plot(s, c)
	}
}

// sideColumn stacks λ, the sets and the totals. The totals keep their place from step to step.
func sideColumn(s scene.Scene, c canvas.Canvas) {
	totalRows := 2 // the values, with no chart
	if c.H >= 15 {
		totalRows = max(7, c.H*4/9)
	}
	lists, totals := c.Above(c.H - totalRows)
	setRows := min(pane.SetsHeight(s), max(lists.H*2/5, lists.H-s.Len()-1))
	if setRows < 2 {
		setRows = 0
	}
	lambdas, sets := lists.Above(min(s.Len()+1, lists.H-setRows))
	pane.Lambdas(s, lambdas)
	if setRows > 0 {
		pane.Sets(s, sets)
	}
	_, totals = totals.Beside(1)
	pane.SideTotals(s, totals)
}

// split cuts a canvas into a top part h high and the rest, with a blank row between them.
func split(c canvas.Canvas, h int) (top, bottom canvas.Canvas) {
	return c.Part(0, 0, c.W, h), c.Part(0, h+1, c.W, c.H-h-1)
}

// everything has the plot over the jobs, and beside them the procedure, the sets and the totals.
func everything(s scene.Scene, c canvas.Canvas) {
	c = c.Part(0, 1, c.W, c.H-2)
	left, right := c.Divide(c.W - 1 - max(procedureWidth, min(pane.ProcedureWidth(s), c.W/2)))
	plot, jobs := split(left, left.H-1-min(s.Len()+1, left.H/3))
	procedure, right := split(right, min(pane.ProcedureHeight(s), right.H/2))
	sets, totals := split(right, min(max(s.Len(), 3)+1, right.H/3))
	pane.Plot(s, plot)
	pane.Jobs(s, jobs)
	pane.Procedure(s, procedure)
	if pane.SetsHeight(s) > 0 {
		pane.Sets(s, sets)
	}
	pane.SideTotals(s, totals.Part(1, 0, totals.W-2, totals.H))
}

// details has the procedure beside the sets, and the jobs under them. Where there is room, the plot follows.
func details(s scene.Scene, c canvas.Canvas) {
	jobRows := min(s.Len()+1, c.H*2/5)
	top, jobs := c.Above(min(pane.ProcedureHeight(s), c.H-jobRows))
	if jobs.H > jobRows {
		_, jobs = jobs.Above(1)
	}
	if s.Arrival > 0 && jobs.H > s.Len()+1+leastPlotRows {
		var plot canvas.Canvas
		jobs, plot = split(jobs, s.Len()+1)
		pane.Plot(s, plot)
	}
	procedure, width := top, pane.ProcedureWidth(s)
	if pane.SetsHeight(s) > 0 && width <= max(procedureWidth, c.W*2/3) {
		var sets canvas.Canvas
		procedure, sets = top.Divide(min(max(procedureWidth, width), c.W*2/3))
		pane.Sets(s, sets)
	}
	pane.Procedure(s, procedure)
	pane.Jobs(s, jobs)
}

// proof gives the checks the rows that they need, and the totals the rest.
func proof(s scene.Scene, c canvas.Canvas) {
	const leastTotalRows = 3 // the values, with no chart
	checkRows := min(pane.ChecksHeight(s, c), max(c.H-leastTotalRows, c.H/2))
	totals, checks := c.Above(c.H - checkRows)
	pane.Totals(s, totals)
	pane.Checks(s, checks)
}

// overPlot gives a pane of text the whole window, or in a tall one shares it with the plot.
func overPlot(text pane.Pane) pane.Pane {
	const textRows = 21
	return func(s scene.Scene, c canvas.Canvas) {
		if c.H < textRows+leastPlotRows || s.Arrival == 0 {
			text(s, c)
			return
		}
		top, bottom := c.Above(max(textRows, c.H/2))
		text(s, top)
		pane.Plot(s, bottom)
	}
}
