package view

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/pane"
	"dualstep/tui/internal/scene"
)

// DrawPage draws the picture of the scene's page: the view, with only those optional parts that the page asks for.
func (v *View) DrawPage(s scene.Scene, c canvas.Canvas) {
	if v.HasChecksRow(s) {
		var row canvas.Canvas
		c, row = c.Above(c.H - 1)
		pane.Marks(s, row.Part(1, 0, row.W-2, 1))
	}
	v.pagePane()(s, c)
}

// PageRows returns how many rows of a canvas DrawPage needs. A plot takes them all, and a table only as many as it fills.
func (v *View) PageRows(s scene.Scene, c canvas.Canvas) int {
	checksRow := 0
	if v.HasChecksRow(s) {
		checksRow = 1
	}
	trial := canvas.New(c.W, c.H-checksRow, c.Theme)
	v.pagePane()(s, trial)
	rows := trial.H
	for rows > 0 && trial.Blank(0, rows-1, trial.W) {
		rows--
	}
	const spare = 1 // a pane may keep its last row to say that it has more
	return min(rows+spare+checksRow, c.H)
}

func (v *View) pagePane() pane.Pane {
	if v.OnPage != nil {
		return v.OnPage
	}
	return v.Draw
}

// HasChecksRow reports whether a page has the row of checks under this view.
func (v *View) HasChecksRow(s scene.Scene) bool {
	asked := s.Picture.Shows("checks") || s.Picture.Shows("bound")
	return asked && !v.ListsChecks && s.Arrival > 0
}

// linesPage has the plot, and beside it a column of the panes that the page asks for.
func linesPage(s scene.Scene, c canvas.Canvas) {
	if s.Arrival > 0 && s.Picture.AsksForDivision() {
		pane.Division(s, c)
		return
	}
	lambdaRows, setRows := 0, 0
	if s.Picture.Shows("side") {
		lambdaRows = s.Arrival + 1
	}
	if s.Picture.Shows("sets") {
		setRows = pane.SetsHeight(s)
	}
	withTotals := s.Picture.Shows("totals")
	const leastWidth = 60
	if s.Arrival == 0 || c.W < leastWidth || lambdaRows+setRows == 0 && !withTotals {
		pane.Plot(s, c)
		return
	}
	plot, side := c.Divide(c.W - 1 - min(pane.LambdasWidth(s, c), c.W*2/5))
	pane.Plot(s, plot)
	const leastTotalRows = 2 // the values, with no chart
	room := side.H
	if withTotals {
		room -= leastTotalRows
	}
	setRows = min(setRows, max(room/2, room-lambdaRows))
	lambdas, side := side.Above(min(lambdaRows, room-setRows))
	sets, totals := side.Above(setRows)
	if lambdaRows > 0 {
		pane.Lambdas(s, lambdas)
	}
	if setRows > 0 {
		pane.Sets(s, sets)
	}
	if withTotals {
		pane.SideTotals(s, totals.Part(1, 0, totals.W-1, totals.H))
	}
}

// detailsPage has the procedure over the jobs, and beside it the sets if the page asks for them.
func detailsPage(s scene.Scene, c canvas.Canvas) {
	jobRows := min(s.Arrival+1, c.H/2)
	procedure, jobs := split(c, min(pane.ProcedureHeight(s), c.H-jobRows-1))
	if s.Picture.Shows("sets") && pane.SetsHeight(s) > 0 {
		var sets canvas.Canvas
		procedure, sets = procedure.Divide(min(max(procedureWidth, pane.ProcedureWidth(s)), c.W*2/3))
		pane.Sets(s, sets)
	}
	pane.Procedure(s, procedure)
	pane.Jobs(s, jobs)
}

// proofPage has the totals over the checks. Without the rows for a chart, the totals are their values alone.
func proofPage(s scene.Scene, c canvas.Canvas) {
	const valueRows, chartRows = 4, 8
	totalRows := c.H - pane.ChecksHeight(s, c)
	if totalRows < chartRows {
		totalRows = valueRows
	}
	totals, checks := c.Above(totalRows)
	pane.Totals(s, totals)
	pane.Checks(s, checks)
}
