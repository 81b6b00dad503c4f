package table

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"dualstep/scenarios/internal/grid"
	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/layout"
	"dualstep/scenarios/internal/value"
)

// Read reads a job table. Columns, if not nil, stands in for its headings.
func Read(out Sink, text string, columns []string) error {
	found, refusal := layout.Find(text, columns)
	if refusal != nil {
		return out.Fail(refusal.Line, refusal)
	}
	rest := found.Body.Rest()
	if found.Turned == nil {
		joinSecondLine(&found)
	}
	for _, guess := range found.Guesses {
		out.Remark(guess)
	}
	c, err := newConverter(out, found, allRows(found))
	if err != nil {
		return err
	}
	t := &tableReader{converter: c, in: found.Body, headerLine: found.Line, ignored: lineList{found.Ignored[:min(len(found.Ignored), listedLines)], len(found.Ignored)}}
	if found.Turned != nil {
		err = t.turned(found)
	} else {
		out.Reserve(rest)
		t.slurm = newAccounts(t.Map, allRows(found))
		t.hashIDs = t.takesHashes(found.Sample)
		err = t.rows()
	}
	if err != nil {
		return err
	}
	t.account()
	return c.finish(found.Body.Dialect == grid.Semicolons)
}

// allRows goes through the cells of every row, with no regard to what they hold.
func allRows(t layout.Table) iter.Seq[[]string] {
	if t.Turned != nil {
		return slices.Values(t.Turned)
	}
	return func(yield func([]string) bool) {
		for in := t.Body.Fork(); in.Rest() != ""; {
			line := in.Peek()
			cells, _ := in.Next(line, len(t.Headings))
			if !grid.IsComment(line) && !yield(cells) {
				return
			}
		}
	}
}

// joinSecondLine takes the row under the header for more of it, if that row has no values, and its words
// or units leave every known heading with the meaning that it had.
func joinSecondLine(t *layout.Table) {
	in := t.Body.Fork()
	cells, _ := in.Next(in.Peek(), len(t.Headings))
	cells = grid.Trim(cells)
	headings := slices.Clone(t.Headings)
	if len(cells) == 0 || len(cells) > len(headings) || in.Loose && len(cells) != len(headings) {
		return
	}
	joinsKnown := false
	for i, cell := range cells {
		word := strings.Trim(cell, "()[]-")
		if word == "" {
			continue
		}
		if heading.Of(headings[i]).Column == heading.ID && value.UnitNamed(word) != (value.Unit{}) {
			return // it is a job with an id such as d
		}
		switch value.UnitNamed(word) {
		case value.Unit{}:
		case heading.Of(headings[i]).Unit: // the heading has said it already
			cell = ""
		default:
			cell = "(" + word + ")"
		}
		headings[i] = strings.TrimSpace(headings[i] + " " + cell)
		before, after := heading.Of(t.Headings[i]).Column, heading.Of(headings[i]).Column
		if value.Is(cell) || before != heading.Unknown && before != after {
			return
		}
		joinsKnown = joinsKnown || after != heading.Unknown
	}
	if !joinsKnown {
		return
	}
	t.Headings, t.Body = headings, in
}

// tableReader goes through the rows under a header.
type tableReader struct {
	*converter
	in         grid.Rows
	headerLine int
	slurm      *accounts // nil unless the rows are from sacct
	hashIDs    bool      // a row may start with #, as in #1

	labelsAreIDs bool       // more rows start like a total, as sum-1 does, than any footer has
	laterColumns [][]string // of a table with a column for each job

	gap, titled              bool // since the last job: a blank line; a comment or a line of text
	ignored, totals, repeats lineList
	hashed, commentedOut     lineList
	namedLikeTotals          lineList
	parts                    lineList // of Slurm's jobs
	sums                     sums
}

func (t *tableReader) turned(found layout.Table) error {
	for j, cells := range found.Turned {
		t.laterColumns = found.Turned[j+1:]
		var job Job
		err := t.readJob(&job, cells, found.Lines[t.Size])
		if t.isTotal(cells, &job, err) {
			t.out.Notice(fmt.Sprintf("column %d was ignored: it holds totals or averages", j+2))
			continue
		}
		if err != nil {
			err = t.reject(found.Lines[t.faulty], &job, fmt.Errorf("job %d: %w", j+1, err))
		} else {
			err = t.take(found.Lines[t.Size], &job)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// takesHashes reports whether rows that start with # are jobs. They are if no other row is, or if they
// are numbered as in #1 while the other ids are not plain numbers, as they would be round a row that is commented out.
func (t *tableReader) takesHashes(sample [][]string) bool {
	var numbered, hashed, plain, counted int
	for _, row := range sample {
		id, hash := strings.CutPrefix(row[0], "#")
		_, err := strconv.Atoi(id)
		switch {
		case hash && err == nil:
			numbered++
		case hash:
			hashed++
		case err == nil:
			counted++
		default:
			plain++
		}
	}
	return t.ID == 0 && (plain+counted == 0 || numbered > 0 && hashed == 0 && counted == 0)
}

func (t *tableReader) rows() error {
	for t.in.Rest() != "" {
		text := t.in.Peek()
		var err error
		switch {
		case t.in.IsBlank(text):
			t.in.Skip(text)
			t.gap = true
		case grid.IsComment(text):
			err = t.comment(text)
		default:
			err = t.row(text)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// comment passes over a comment, unless it is a row whose id starts with #.
func (t *tableReader) comment(text string) error {
	cells := t.in.Cut(text, len(t.Headings))
	rowLike := layout.Hashed(text) && 2*layout.Values(cells) >= min(len(t.Headings), 4)
	if rowLike && t.hashIDs {
		t.hashed.add(t.in.Line + 1)
		return t.row(text)
	}
	t.in.Skip(text)
	t.titled = true
	if rowLike {
		t.commentedOut.add(t.in.Line)
	}
	return nil
}

var trailingComment = regexp.MustCompile(`\s(#|//)\s.*`)

func (t *tableReader) row(text string) error {
	line := t.in.Line + 1
	cells, err := t.in.Next(text, len(t.Headings))
	if err != nil {
		return t.out.Reject(line, 0, err)
	}
	var job Job
	err = t.jobIn(&job, cells, line)
	if err != nil && trailingComment.MatchString(text) {
		err = t.jobIn(&job, t.in.Cut(trailingComment.ReplaceAllString(text, ""), len(t.Headings)), line)
	}
	if t.slurm != nil {
		if t.slurm.isNoJob(cells) {
			t.parts.add(line)
			return nil
		}
		err = cmp.Or(err, t.slurm.countTry(cells))
	}
	switch {
	case t.isTotal(cells, &job, err):
		t.totals.add(line)
	case err == nil:
		if t.sums.jobs > 0 && isSummary(t.label(cells)) {
			t.namedLikeTotals.add(line)
		}
		return t.take(line, &job)
	default:
		return t.otherLine(line, text, grid.Trim(cells), &job, err)
	}
	return nil
}

func (t *tableReader) jobIn(job *Job, cells []string, line int) error {
	n := len(t.Headings)
	if len(cells) == n || !t.in.Loose && len(grid.Trim(cells)) <= n {
		return t.readJob(job, cells, line)
	}
	*job = Job{}
	hint := ""
	if t.in.Dialect == grid.Commas {
		hint = " (a cell with a comma in it needs quotes)"
	}
	return fmt.Errorf("this row has %d cells, but the header has %d%s", len(cells), n, hint)
}

func (t *tableReader) take(line int, job *Job) error {
	t.gap, t.titled = false, false
	t.sums.add(line, job)
	return t.add(line, job)
}

// ellipses matches a row that has nothing but dots in its cells.
var ellipses = regexp.MustCompile(`^[\s,;|│&$]*((\.{2,}|[…⋮]|\\[vcl]?dots)[\s,;|│┆&$\\]*)+$`)

// otherLine deals with a row that is no job: a header again, a line of text, or a fault.
func (t *tableReader) otherLine(line int, text string, cells []string, job *Job, fault error) error {
	again := slices.Equal(cells, t.Headings) || slices.Equal(strings.Fields(text), strings.Fields(strings.Join(t.Headings, " ")))
	switch {
	case again && !t.titled && (!t.gap || t.ID != heading.Absent && t.in.Dialect != grid.Bars && t.in.Dialect != grid.LaTeX):
		t.repeats.add(line)
	case ellipses.MatchString(text):
		return t.out.Fail(line, errors.New("rows are missing where these dots stand; save the whole table, and not a shortened print of it"))
	case t.sums.jobs > 0 && (again || layout.AreHeadings(cells) && !t.isProse(text, cells)):
		return t.out.Fail(line, fmt.Errorf("a second table starts here, after the one at line %d; put each in a file of its own, or take out this header to join them", t.headerLine))
	case len(cells) == 1 && grid.IsComment(cells[0]): // a spreadsheet has quoted it
		t.titled = true
	case t.isProse(text, cells):
		t.ignored.add(line)
		t.titled = true
	default:
		return t.reject(line, job, fault)
	}
	return nil
}

// isProse reports a line of text, as against a row with a fault in it or with the wrong separator.
func (t *tableReader) isProse(text string, cells []string) bool {
	words := layout.Words(text)
	values := layout.Values(words)
	if t.in.Dialect == grid.Spaces {
		return values == 0 || values == 1 && len(words) > 2 && len(cells) != len(t.Headings)
	}
	if t.in.Dialect == grid.Bars && !strings.ContainsAny(text, "|│") {
		return true
	}
	bareID := len(words) == 1 && text != words[0]
	return len(cells) == 1 && (values < 2 || 2*values < len(words)) && values < len(words) && !bareID
}

// account names the lines that were not plainly jobs, blanks or comments.
func (t *tableReader) account() {
	t.ignored.tell(t.out.Remark, "ignored, as text outside the table")
	t.repeats.tell(t.out.Remark, "ignored, as the header again; the rows under it were read as more of the same jobs")
	t.totals.tell(t.out.Notice, "ignored, as totals or averages")
	t.parts.tell(t.out.Notice, "ignored, as the steps of a job or a job that never ran")
	t.namedLikeTotals.tell(t.out.Remark, "read as a job, though it has the label of a total, since more jobs follow")
	t.hashed.tell(t.out.Remark, "read as a job whose id starts with #; put a space after the # to make a comment")
	t.commentedOut.tell(t.out.Remark, "read as a comment, though it looks like a row; if # starts an id, put that in quotes")
	if t.sums.lastIsSum(t.Map) && t.in.Line > 0 {
		t.out.Remark(fmt.Sprintf("line %d was read as a job, though its numbers are the sums of those above; if it holds totals, label it Total", t.sums.lastLine))
	}
}
