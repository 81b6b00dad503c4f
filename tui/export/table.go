package export

import (
	"html/template"
	"slices"
	"strings"

	"dualstep/tui/export/internal/mathml"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/sheet"
)

// tableFuncs are what deck.html needs to write a sheet.
var tableFuncs = template.FuncMap{"typeset": typeset, "rowClass": rowClass, "cells": cellsOf}

var (
	toneClasses     = map[figure.Tone]string{figure.Good: "ok", figure.Open: "open", figure.Bad: "bad"}
	emphasisClasses = map[sheet.Emphasis]string{sheet.Lit: "lit", sheet.Dim: "dim"}
)

// typeset writes a text, with its formulas in MathML if they may be.
func typeset(text string, maths bool) template.HTML {
	if maths {
		return mathml.Mixed(strings.ReplaceAll(text, "_ij", "_{ij}"))
	}
	return escaped(text)
}

// rowClass returns a row's classes of deck.css. A row that is merely in order is not coloured.
func rowClass(row sheet.Row) string {
	class := emphasisClasses[row.Emphasis]
	if row.Tone != figure.Good {
		class += " " + toneClasses[row.Tone]
	}
	return strings.TrimSpace(class)
}

func cellsOf(t sheet.Table, row sheet.Row) (cells []template.HTML) {
	for _, text := range row.Cells {
		cells = append(cells, typeset(text, row.Maths))
	}
	if t.OfJobs {
		cells[0] = "<b>" + inked(jobInk(row.Job), row.Cells[0]) + "</b>"
	}
	for _, m := range row.RestsOn {
		cells[len(cells)-1] += " " + span("remark", checkMark(m, m.Spelled))
	}
	switch {
	case row.Mark != nil:
		return slices.Insert(cells, 0, checkMark(*row.Mark, row.Mark.Sign))
	case t.Rows[0].Mark != nil: // it goes on from the row above
		return slices.Insert(cells, 0, "")
	}
	return cells
}

// checkMark writes a check's name, and a sign of how it fares.
func checkMark(m figure.CheckMark, sign string) template.HTML {
	return "<b>" + span(toneClasses[m.Tone], escaped(m.Check.Label()+"\u00a0"+sign)) + "</b>"
}
