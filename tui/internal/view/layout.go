package view

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/pane"
	"dualstep/tui/internal/scene"
)

// procedureWidth holds the longest line of pseudocode.
const procedureWidth = 53

// lines shows as many panes beside the plot as the window has room for.
func lines(s scene.Scene, c canvas.Canvas) {
	switch {
	case s.Presenting || s.Arrival == 0:
		pane.Plot(s, c)
	case s.Large:
		everything(s, c)
	case c.W >= 70:
		plot, side := c.Beside(c.W - min(pane.JobsWidth(s, c), c.W*9/20))
		pane.Plot(s, plot)
		sideColumn(s, side)
	case c.H >= 15:
		plot, jobs := c.Above(c.H - max(5, min(s.Len()+3, c.H/3)))
		pane.Plot(s, plot)
		pane.Jobs(s, jobs)
	default:
		pane.Plot(s, c)
	}
}

// sideColumn stacks the jobs, the sets and the totals.
func sideColumn(s scene.Scene, c canvas.Canvas) {
	rows := c.H - 4 // inside the borders
	jobRows := min(max(s.Len(), 2), rows*3/8)
	setRows := min(max(s.Len(), 2), max(rows/5, 3))
	jobs, rest := c.Stack(jobRows + 2)
	pane.Jobs(s, jobs)
	if rows-jobRows-setRows < 2 {
		pane.Sets(s, rest)
		return
	}
	sets, totals := rest.Stack(setRows + 2)
	pane.Sets(s, sets)
	pane.Totals(s, totals)
}

func everything(s scene.Scene, c canvas.Canvas) {
	left, right := c.Beside(c.W - procedureWidth)
	plot, jobs := left.Above(left.H - min(max(s.Len(), 3)+3, left.H/3))
	procedure, right := right.Above(min(pane.ProcedureHeight(s), right.H*2/5))
	sets, totals := right.Above(min(max(s.Len(), 4)+2, right.H/3))
	pane.Plot(s, plot)
	pane.Jobs(s, jobs)
	pane.Procedure(s, procedure)
	pane.Sets(s, sets)
	pane.Totals(s, totals)
}

func details(s scene.Scene, c canvas.Canvas) {
	top, jobs := c.Above(min(pane.ProcedureHeight(s), c.H*2/3))
	procedure, sets := top.Beside(min(procedureWidth, c.W*2/3))
	pane.Procedure(s, procedure)
	pane.Sets(s, sets)
	pane.Jobs(s, jobs)
}

func proof(s scene.Scene, c canvas.Canvas) {
	totals, checks := c.Above(c.H - min(8+c.H/24*3, c.H/2))
	pane.Totals(s, totals)
	pane.Checks(s, checks)
}

// overPlot gives a pane of text the whole window, or in a tall one shares it with the plot.
func overPlot(text pane.Pane) pane.Pane {
	const textRows, plotRows = 21, 14
	return func(s scene.Scene, c canvas.Canvas) {
		if c.H < textRows+plotRows || s.Arrival == 0 {
			text(s, c)
			return
		}
		top, bottom := c.Above(max(textRows, c.H/2))
		text(s, top)
		pane.Plot(s, bottom)
	}
}
