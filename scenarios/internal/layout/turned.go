package layout

import (
	"fmt"
	"slices"
	"strings"

	"dualstep/scenarios/internal/grid"
	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/value"
	"dualstep/scenarios/num"
)

// mostAttributes is the most rows that a table with a row for each attribute may have, with its titles.
const mostAttributes = 300

// attribute is a row of such a table.
type attribute struct {
	line  int
	label string
	cells []string
	text  string
}

// findTurned returns the best reading with a row for each attribute and a column for each job. It is empty if there is none.
func findTurned(text string) (Table, *Error) {
	for _, d := range grid.All {
		rows, ok := allRows(text, d)
		if !ok {
			return Table{}, nil
		}
		if jobs := countJobs(rows, d); jobs > 0 {
			return turn(rows, d, jobs)
		}
	}
	return Table{}, nil
}

// allRows cuts every line that is neither blank nor a comment, unless there are too many.
func allRows(text string, d grid.Dialect) (rows []attribute, ok bool) {
	for in := grid.New(text, d); in.Rest() != ""; {
		line := in.Peek()
		if d.IsBlank(line) || grid.IsComment(line) {
			in.Skip(line)
			continue
		}
		if len(rows) == mostAttributes {
			return nil, false
		}
		number := in.Line + 1
		cells, _ := in.Next(line, len(line))
		rows = append(rows, attribute{line: number, cells: slices.Clone(grid.Trim(cells)), text: line})
	}
	return rows, true
}

// labelWords returns how many of a row's first cells are its label. Where spaces separate, that is all before the values.
func labelWords(cells []string, d grid.Dialect) int {
	if d == grid.Spaces {
		return slices.IndexFunc(cells, value.Is)
	}
	return min(1, len(cells))
}

// countJobs returns the number of values in the row of sizes, or 0 if there is no such row.
func countJobs(rows []attribute, d grid.Dialect) int {
	for _, row := range rows {
		n := labelWords(row.cells, d)
		if n > 0 && heading.Of(strings.Join(row.cells[:n], " ")).Column == heading.Size && 2*Values(row.cells[n:]) > len(row.cells[n:]) {
			return len(row.cells) - n
		}
	}
	return 0
}

// split parts a row into its label and a cell for each job, and reports whether it has that shape.
func (a *attribute) split(d grid.Dialect, jobs int) bool {
	if wide := grid.Wide(a.text); d == grid.Spaces && len(wide) == jobs+1 {
		a.label, a.cells = wide[0], wide[1:]
		return true
	}
	n := labelWords(a.cells, d)
	if d == grid.Spaces && (n < 0 || heading.Of(strings.Join(a.cells[:n], " ")).Column == heading.Unknown) {
		n = max(len(a.cells)-jobs, min(n, 1), 0) // a row of names
	}
	if n == 0 && d == grid.Spaces && len(a.cells) != jobs {
		n = min(1, len(a.cells))
	}
	a.label, a.cells = strings.Join(a.cells[:n], " "), a.cells[n:]
	column := heading.Of(a.label).Column
	if !d.Loose && column != heading.Unknown && len(a.cells) > 0 && len(a.cells) < jobs {
		a.cells = append(a.cells, make([]string, jobs-len(a.cells))...)
	}
	title := column == heading.Unknown && Values(a.cells) == 0 && (strings.Contains(a.label, ":") || slices.ContainsFunc(a.cells, endsClause) || len(strings.Fields(a.label)) > 3)
	return len(a.cells) == jobs && !title
}

func turn(rows []attribute, d grid.Dialect, jobs int) (t Table, err *Error) {
	t.Body = grid.New("", d)
	t.Turned = make([][]string, jobs)
	for _, a := range rows {
		if !a.split(d, jobs) {
			t.Ignored = append(t.Ignored, a.line)
			if heading.Of(a.label).Numeric() && Values(a.cells) > 0 && err == nil {
				err = &Error{a.line, fmt.Errorf("the row %s has %d values, but there are %d sizes", num.Quote(a.label), len(a.cells), jobs)}
			}
			continue
		}
		t.Headings = append(t.Headings, a.label)
		t.Lines = append(t.Lines, a.line)
		for j, cell := range a.cells {
			t.Turned[j] = append(t.Turned[j], cell)
		}
	}
	t.Line = t.Lines[0]
	t.Sample = t.Turned[:min(jobs, Sampled)]
	t.Guesses = []string{"the table has a row for each attribute, so each column was read as a job"}
	return t, err
}
