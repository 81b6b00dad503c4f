// Package layout finds the table in a text. The separator is chosen by structure alone: it is the one under
// which the most rows agree with a header in shape and type. Only then are words looked at, to choose among its headers.
package layout

import (
	"fmt"
	"strings"

	"dualstep/scenarios/internal/grid"
	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/value"
)

const (
	// MaxPreamble is the most lines that may stand above a header.
	MaxPreamble = 1000
	// Sampled is how many rows are looked at to see what the columns hold.
	Sampled = 60
	// longestHeader keeps lines that are too long to be a header from being cut in every way.
	longestHeader = 1 << 16
)

// Table is where a text's table is, and how to cut it.
type Table struct {
	Headings []string
	Line     int       // of the header; 0 if there is none
	Body     grid.Rows // from the line after it
	Named    bool      // the headings are from --columns

	Sample      [][]string // the first rows that have its shape
	SampleLines []int

	// Turned holds a table with a row for each attribute, as a row for each job; Body is then empty.
	// Lines has the line of each of its attributes.
	Turned [][]string
	Lines  []int

	Ignored []int    // lines above the body, or round a turned table, that are neither blank nor comments
	Guesses []string // choices that the user should be told of
}

// LineOf returns the line of a cell of the sample.
func (t Table) LineOf(row, column int) int {
	if t.Turned != nil {
		return t.Lines[column]
	}
	return t.SampleLines[row]
}

// Error is a refusal about one line.
type Error struct {
	Line int
	error
}

// reading is a table, with how well its rows agree.
type reading struct {
	Table
	exact, values int // the rows with just the header's shape, and the values in them
	commented     bool
	rival         []string // another way to group the header's words
}

// Find returns the table in a text. If columns is not nil, it names the columns in place of any header.
func Find(text string, columns []string) (Table, *Error) {
	var readings []reading
	lastLine := MaxPreamble
	for _, d := range grid.All {
		r, ok := best(text, d, columns, lastLine)
		if ok {
			readings = append(readings, r)
		}
		if r.exact == Sampled && heading.GivesSize(r.Headings) { // no header among its rows could do better
			lastLine = min(lastLine, r.Body.Line+1)
		}
	}
	upright, err := choose(readings)
	if columns != nil {
		return named(text, upright, err, columns)
	}
	turned, turnErr := findTurned(text)
	across, down := heading.Evidence(upright.Headings), heading.Evidence(turned.Headings)
	firm := upright.exact > 0 && !upright.commented && heading.Has(upright.Headings, heading.Size)
	switch {
	case !heading.Has(turned.Headings, heading.Size):
	case !firm && len(turned.Headings) > 1 || down > across:
		return turned, turnErr
	case down == across && turnErr == nil:
		return Table{}, &Error{upright.Line, fmt.Errorf("this could have a row for each job, under %s, or a column for each, after %s; for rows, use --columns, and for columns, spell out the labels",
			heading.List(upright.Headings), heading.List(turned.Headings))}
	}
	if err == nil && upright.Headings == nil {
		err = noHeader(text)
	}
	return upright.Table, err
}

// beats reports whether a reading in a later dialect has the better structure. Gaps must find no fewer values
// than a definite separator does, since they will cut almost anything into words.
func (r reading) beats(earlier reading) bool {
	if r.Body.Loose && r.values < earlier.values {
		return false
	}
	if r.exact != earlier.exact {
		return r.exact > earlier.exact
	}
	if r.exact == 0 { // there is no structure to go by
		return r.weight() > earlier.weight()
	}
	return earlier.commented && !r.commented || !r.Body.Loose && r.values > earlier.values
}

// weight is how much a reading's header looks like one.
func (r reading) weight() int {
	weight := 2 * heading.Evidence(r.Headings)
	if heading.Has(r.Headings, heading.Size) {
		weight += 100
	}
	if r.commented {
		weight -= 5
	}
	return weight
}

// choose takes the best of the dialects' readings, and refuses if another is as good.
func choose(readings []reading) (chosen reading, err *Error) {
	for i, r := range readings {
		if i == 0 || r.beats(chosen) {
			chosen = r
		}
	}
	for _, r := range readings {
		rivals := len(r.Headings) > 1 && r.Body.Dialect != chosen.Body.Dialect && !r.Body.Loose && !chosen.Body.Loose && r.exact > 0 && r.exact == chosen.exact
		if rivals && r.values == chosen.values && heading.Has(r.Headings, heading.Size) && heading.Has(chosen.Headings, heading.Size) {
			return chosen, &Error{max(chosen.Line, 1), fmt.Errorf("the cells could be set apart by %s, which gives %s, or by %s, which gives %s; use one separator, and put quotes round a cell that holds the other",
				chosen.Body.Name, heading.List(chosen.Sample[0]), r.Body.Name, heading.List(r.Sample[0]))}
		}
	}
	if chosen.rival != nil {
		return chosen, &Error{chosen.Line, fmt.Errorf("the words of the header could be the headings %s, or %s. %s",
			heading.Numbered(chosen.Headings), heading.Numbered(chosen.rival), heading.HowToName)}
	}
	if chosen.Body.Dialect == grid.TabRuns {
		chosen.Guesses = append(chosen.Guesses, "the tabs only line up the columns, so a run of them was read as one")
	}
	return chosen, nil
}

// firstRow returns the first line that has a value, or else any text, cut in the way that gives it the most values.
func firstRow(text string) (line int, cells []string) {
	most := -1
	for in := grid.New(text, grid.Commas); in.Rest() != "" && in.Line < MaxPreamble && most <= 0; {
		row := in.Peek()
		in.Skip(row)
		if in.IsBlank(row) || grid.IsComment(row) || len(row) > longestHeader {
			continue
		}
		for _, d := range grid.All {
			if try := grid.Trim(d.Cut(row, len(row))); Values(try) > most {
				line, cells, most = in.Line, try, Values(try)
			}
		}
	}
	if cells == nil {
		first, _, _ := strings.Cut(text, "\n")
		cells = []string{first}
	}
	return max(line, 1), cells
}

func noHeader(text string) *Error {
	line, cells := firstRow(text)
	return &Error{line, fmt.Errorf("no header row names the columns; this line has %s. Add a header, or name them yourself. %s", heading.Numbered(cells), heading.HowToName)}
}

// named finishes a table whose columns the user has named.
func named(text string, r reading, err *Error, columns []string) (Table, *Error) {
	if r.exact == 0 {
		line, cells := firstRow(text)
		return Table{}, &Error{line, fmt.Errorf("--columns names %d column(s), and no row fits them; this line has %d: %s", len(columns), len(cells), heading.List(cells))}
	}
	return r.Table, err
}

// Values counts the cells that hold a value.
func Values(cells []string) (n int) {
	for _, cell := range cells {
		if value.Is(cell) {
			n++
		}
	}
	return n
}
