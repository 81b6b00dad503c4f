// Package grid cuts text into rows of cells. It knows separators and quotes, and nothing of what a cell means.
package grid

import (
	"bufio"
	"encoding/csv"
	"errors"
	"regexp"
	"slices"
	"strings"

	"dualstep/scenarios/thread"
)

// Dialect is a way in which a line may be cut into cells.
type Dialect struct {
	Name string
	sep  byte
	// Loose means that cells are set apart by gaps of any width, so an empty cell cannot be written.
	Loose bool
}

// The dialects.
var (
	Commas     = Dialect{"commas", ',', false}
	Semicolons = Dialect{"semicolons", ';', false}
	Tabs       = Dialect{"tabs", '\t', false}
	Bars       = Dialect{"bars", '|', false}
	LaTeX      = Dialect{"ampersands", '&', false}
	TabRuns    = Dialect{"runs of tabs", '\t', true}
	Spaces     = Dialect{"spaces", ' ', true}

	// All lists them, the most definite first.
	All = []Dialect{Commas, Semicolons, Tabs, Bars, LaTeX, TabRuns, Spaces}
)

// longestRow bounds how far a quoted cell may run.
const longestRow = 16 << 20

// Rows reads text a row at a time.
type Rows struct {
	Dialect
	Line   int // the last line read
	rest   string
	cells  []string
	buffer *bufio.Reader
}

// New returns the rows of a text.
func New(text string, d Dialect) Rows { return Rows{Dialect: d, rest: text} }

// Fork returns a copy that reads on by itself.
func (r Rows) Fork() Rows { return Rows{Dialect: r.Dialect, Line: r.Line, rest: r.rest} }

// Rest returns the text that has not been read.
func (r *Rows) Rest() string { return r.rest }

// Peek returns the next line.
func (r *Rows) Peek() string {
	line, _, _ := strings.Cut(r.rest, "\n")
	return line
}

// Skip passes over a line that Peek gave.
func (r *Rows) Skip(line string) {
	thread.Share()
	r.rest = r.rest[min(len(line)+1, len(r.rest)):]
	r.Line++
}

// Next cuts the row that starts with a line that Peek gave. Under Spaces, a row of more than want words is cut at
// wide gaps alone. The cells last until the next call.
func (r *Rows) Next(line string, want int) ([]string, error) {
	r.cells = r.cells[:0]
	if r.sep != '|' && r.sep != '&' && strings.IndexByte(line, '"') >= 0 {
		return r.quoted()
	}
	r.Skip(line)
	switch r.sep {
	case ' ':
		r.cells = slices.AppendSeq(r.cells, strings.FieldsSeq(line))
		if len(r.cells) > want {
			return Wide(line), nil
		}
		return r.cells, nil
	case '|':
		return r.barred(line), nil
	case '&':
		return r.typeset(line), nil
	}
	start := 0
	for i := range len(line) {
		if line[i] == r.sep {
			r.add(line[start:i])
			start = i + 1
		}
	}
	r.add(line[start:])
	return r.cells, nil
}

func (r *Rows) add(cell string) {
	cell = strings.TrimSpace(cell)
	if cell != "" || !r.Loose {
		r.cells = append(r.cells, cell)
	}
}

// Cut cuts one line.
func (d Dialect) Cut(line string, want int) []string {
	r := New(line, d)
	cells, _ := r.Next(line, want)
	return cells
}

var wideGap = regexp.MustCompile(`[\s\x{a0}]{2,}|\t`)

// Wide cuts a line at its wide gaps.
func Wide(line string) []string {
	line = strings.TrimSpace(line)
	if !strings.Contains(line, "  ") && !strings.ContainsAny(line, "\t\u00a0") { // the pattern is slow on a long line
		return []string{line}
	}
	return wideGap.Split(line, -1)
}

// Trim returns a row without the empty cells at its end.
func Trim(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

var padding = regexp.MustCompile(`" +([,;\t]|$)`)

// quoted reads a row with quotes in it, which may run over several lines.
func (r *Rows) quoted() ([]string, error) {
	record, used, err := r.record(r.rest, false)
	if err != nil { // a quote inside a cell, or spaces after a closing one
		line := r.Peek()
		if strings.Count(line, `"`)%2 == 1 && !errors.Is(err, csv.ErrBareQuote) {
			r.Skip(line)
			return nil, errors.New("a quote opens a cell and is not closed")
		}
		record, _, err = r.record(padding.ReplaceAllString(line, `"$1`), true)
		if err != nil {
			r.Skip(line)
			return nil, err
		}
		used = min(len(line)+1, len(r.rest))
	}
	r.Line += max(1, strings.Count(r.rest[:used], "\n"))
	r.rest = r.rest[used:]
	for _, cell := range record {
		r.add(cell)
	}
	return r.cells, nil
}

func (r *Rows) record(text string, lazy bool) (cells []string, used int, err error) {
	if r.buffer == nil {
		r.buffer = bufio.NewReader(nil)
	}
	r.buffer.Reset(strings.NewReader(text[:min(len(text), longestRow)]))
	in := csv.NewReader(r.buffer)
	in.Comma, in.LazyQuotes, in.TrimLeadingSpace = rune(r.sep), lazy, r.sep != '\t'
	cells, err = in.Read()
	return cells, int(in.InputOffset()), err
}
