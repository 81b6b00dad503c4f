// Package sheet describes a view of text without drawing it: which rows it has, what they say, and which are lit.
// The terminal and the slides draw the same description. A list of jobs has only the rows that are in sight.
package sheet

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
)

// Sheet is a whole view, from the top down.
type Sheet []Part

// Part is a paragraph over some tables, which stand side by side. Either may be missing.
type Part struct {
	Text   string
	Maths  bool // as in a Row
	Tables []Table
}

// Kind says what a table is, for a drawing that sets each kind in its own way.
type Kind string

// The kinds. The zero Kind is a plain list.
const (
	KindNumbers Kind = "numbers"
	KindRemarks Kind = "remarks" // numbers under the headings, and then a remark
	KindSets    Kind = "sets"
	KindProgram Kind = "program"
	KindChain   Kind = "chain"
	KindLemmas  Kind = "lemmas"
	KindChecks  Kind = "checks"
	KindListing Kind = "listing"
	KindResults Kind = "results"
)

// Table is some rows. Any other part may be empty.
type Table struct {
	Kind     Kind
	Title    string
	Note     string // beside the title; mostly it says which rows are in sight
	Headings []string
	Maths    bool // as in a Row, of the title and the headings
	Rows     []Row
	OfJobs   bool   // each row has the colour of its Job
	Focus    int    // the row to keep in sight, if a drawing must scroll further
	Total    int    // how many rows there are, in sight or not
	Footer   string // under the rows
	Empty    string // says why there are no rows
}

// Row is one row of a table.
type Row struct {
	Cells    []string
	Heading  bool // its one cell names the rows under it
	Maths    bool // its formulas may be typeset, since it holds no job's id
	Job      int
	Emphasis Emphasis
	Tone     figure.Tone // Good, Open or Bad, if it is judged
	Failed   bool
	Share    float64            // of the machine, for a bar after the cells
	Mark     *figure.CheckMark  // before the cells
	RestsOn  []figure.CheckMark // after them
}

// Emphasis says whether a row is what the sentence or the page is about.
type Emphasis int

// The emphases.
const (
	Plain Emphasis = iota
	Lit
	Dim
)

func litIf(lit bool) Emphasis {
	if lit {
		return Lit
	}
	return Plain
}

// pageEmphasis is that of a row among rows of which a page may light some, and so dim the rest.
func pageEmphasis(lit, someAreLit bool) Emphasis {
	if someAreLit && !lit {
		return Dim
	}
	return litIf(someAreLit)
}

// failIf gives the row the tone of a failure at the scene's step, if it has failed.
func (r *Row) failIf(s scene.Scene, failed bool) {
	if failed {
		r.Failed = true
		r.Tone = s.Seen(1).FaultTone()
	}
}

// scroll returns the range of so many rows that has row at in sight, and notes which those are.
func (t *Table) scroll(at, total, rows int) (first, last int) {
	first = canvas.Scroll(at, total, rows)
	t.Total = total
	t.Note = canvas.Position(first, rows, total)
	return first, min(first+rows, total)
}

func (t *Table) addHeading(text string, maths bool) {
	t.Rows = append(t.Rows, Row{Cells: []string{text}, Heading: true, Maths: maths})
}
