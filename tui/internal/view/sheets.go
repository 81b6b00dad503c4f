package view

import (
	"slices"

	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
	"dualstep/tui/internal/words"
)

// sheetRows is the most jobs in a table of a sheet, and sheetLines the most lines of a procedure.
const sheetRows, sheetLines = 10, 12

// sideBySide returns a sheet of some tables, or nothing if the first has nothing to show.
func sideBySide(tables ...sheet.Table) sheet.Sheet {
	if tables[0].Rows == nil && tables[0].Empty == "" {
		return nil
	}
	return sheet.Sheet{{Tables: tables}}
}

// OpeningSheet lists the jobs to come, which is all that most views can show before the first arrival.
func OpeningSheet(s scene.Scene) sheet.Sheet { return sideBySide(sheet.ToCome(s, sheetRows)) }

// JobsSheet lists the released jobs.
func JobsSheet(s scene.Scene) sheet.Sheet { return sideBySide(sheet.Jobs(s, sheetRows)) }

func setsSheet(s scene.Scene) sheet.Sheet      { return sideBySide(sheet.Sets(s, sheetRows)) }
func checksSheet(s scene.Scene) sheet.Sheet    { return sideBySide(sheet.Checks(s, false)) }
func procedureSheet(s scene.Scene) sheet.Sheet { return sideBySide(sheet.Procedure(s, sheetLines)) }
func resultsSheet(scene.Scene) sheet.Sheet {
	return sideBySide(sheet.Results(words.ResultsByProof(), -1))
}

func linesSheet(s scene.Scene) (side sheet.Sheet) {
	if s.Picture.Shows("side") {
		side = sideBySide(sheet.Lambdas(s, sheetRows))
	}
	if s.Picture.Shows("sets") {
		side = append(side, setsSheet(s)...)
	}
	return side
}

func detailsSheet(s scene.Scene) sheet.Sheet {
	tables := []sheet.Table{sheet.Procedure(s, sheetLines), sheet.Jobs(s, sheetRows)}
	if s.Picture.Shows("sets") {
		tables = append(tables, sheet.Sets(s, sheetRows))
	}
	return sideBySide(tables...)
}

func programSheet(s scene.Scene) sheet.Sheet {
	slackness := sideBySide(sheet.Slackness(s, sheetRows))
	if s.Picture.Shows(figure.Notes) {
		prices := sheet.Sheet{{Text: s.Profile().Program.Prices, Maths: true}}
		return slices.Concat(sideBySide(sheet.Primal(s), sheet.Dual(s)), prices, slackness)
	}
	programs, withSlackness := sheet.ProgramsOnPage(s)
	if withSlackness {
		return append(sideBySide(programs), slackness...)
	}
	return sideBySide(programs)
}

func theoremSheet(s scene.Scene) sheet.Sheet {
	parts := slices.Concat(sideBySide(sheet.Chain(s)), sideBySide(sheet.Optimality(s)), sideBySide(sheet.Lemmas(s)))
	if s.Picture.Shows(figure.Notes) {
		parts[0].Text, parts[0].Maths = s.Voice().Statement(s.Checked()), true
	}
	return parts
}

func certifySheet(s scene.Scene) sheet.Sheet {
	if why := sheet.WhyUncertified(s); why != "" {
		return sheet.Sheet{{Text: why}}
	}
	verdict := sheet.Sheet{{Text: words.Existence(s.Certified())}}
	if s.CanMend() {
		return append(verdict, sideBySide(sheet.Ranges(s, sheetRows))...)
	}
	return append(verdict, sideBySide(sheet.Refutation(s))...)
}

func compareSheet(s scene.Scene) sheet.Sheet {
	t := sheet.Table{Kind: sheet.KindNumbers}
	for _, r := range s.Voice().PolicyRows(s.Compared(), false) {
		row := sheet.Row{Cells: append([]string{r.Name, r.Brief}, r.Figures...)}
		if r.InUse {
			row.Emphasis = sheet.Lit
		}
		t.Rows = append(t.Rows, row)
	}
	t.Headings, t.Rows = t.Rows[0].Cells, t.Rows[1:]
	return sideBySide(t)
}
