package layout

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"dualstep/scenarios/internal/grid"
	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/value"
)

// isRow reports whether a line is one of the rows under a reading's header.
func (r reading) isRow(line string) bool {
	cells := r.Body.Cut(line, len(r.Headings))
	return hasShape(cells, r.Headings) && r.fits(cells) && Values(cells) > 0
}

// plausible reports whether a header is worth weighing: by its rows if it is more than one word of a title, and otherwise by its words.
func (r reading) plausible() bool {
	if r.exact > 0 && len(r.Headings) > 1 && !r.commented {
		return true
	}
	return heading.Evidence(r.Headings) >= 4 || r.exact > 0 && heading.Has(r.Headings, heading.Size)
}

// best returns a dialect's best reading: of the lines up to the last that could be its header, the one that most looks like one.
func best(text string, d grid.Dialect, columns []string, lastLine int) (found reading, ok bool) {
	if columns != nil {
		return underNames(text, d, columns)
	}
	var above []int
	for in := grid.New(text, d); in.Rest() != "" && in.Line <= lastLine; {
		line, at := in.Peek(), in.Fork()
		in.Skip(line)
		if d.IsBlank(line) {
			continue
		}
		var readings []reading
		if !ok || found.exact == 0 || !found.isRow(line) || heading.Has(d.Cut(line, len(line)), heading.Size) {
			readings = headedBy(at)
		}
		for _, r := range readings {
			r.Ignored = above
			if !ok || r.betterHeader(found) {
				found, ok = r, true
			}
		}
		if !grid.IsComment(line) {
			above = append(slices.Clip(above), in.Line)
		}
		settled := ok && found.exact > 0 && heading.GivesSize(found.Headings)
		if settled && in.Line > found.Line && !grid.IsComment(line) && found.isRow(line) {
			break
		}
	}
	return found, ok
}

// betterHeader compares two headers of one dialect.
func (r reading) betterHeader(earlier reading) bool {
	sized, wasSized := heading.Has(r.Headings, heading.Size), heading.Has(earlier.Headings, heading.Size)
	switch {
	case (r.exact > 0) != (earlier.exact > 0) && sized == wasSized:
		return r.exact > 0
	case sized != wasSized:
		return sized
	case r.commented != earlier.commented:
		return !r.commented
	case r.Line == earlier.Line:
		return r.exact > earlier.exact
	case !sized && r.exact != earlier.exact:
		return r.exact > earlier.exact
	}
	return r.weight() >= earlier.weight() // of equals, the one nearer to the rows
}

// headedBy returns the readings in which the next line is the header, the likeliest first.
func headedBy(in grid.Rows) (readings []reading) {
	line := in.Peek()
	if len(line) > longestHeader {
		return nil
	}
	commented := grid.IsComment(line)
	texts := []string{line}
	if commented {
		texts = []string{grid.Uncomment(line), line} // # alone may be the heading of the ids
	}
	body := in.Fork()
	cells, _ := body.Next(line, len(line))
	if below := nextRow(body); isHeader(below) && below != line {
		return nil // this line is a title, or a comment on that one
	}
	for _, text := range texts {
		if commented {
			cells = in.Cut(text, len(text))
		}
		cells = slices.Clone(grid.Trim(cells))
		if len(cells) == 0 || Values(cells)*2 >= len(cells) && !heading.Has(cells, heading.Size) {
			continue
		}
		if in.Dialect == grid.Spaces && slices.ContainsFunc(cells[:len(cells)-1], endsClause) {
			continue
		}
		for _, r := range variants(text, cells, body) {
			r.Line = in.Line + 1
			r.commented = commented
			r.measure()
			if r.plausible() {
				readings = append(readings, r)
			}
		}
	}
	return readings
}

// endsClause reports a word of prose, or one that a separator follows.
func endsClause(word string) bool {
	return strings.HasSuffix(word, ",") || strings.HasSuffix(word, ";")
}

// isHeader reports a line of headings with no value, however it is cut.
func isHeader(line string) bool {
	if len(line) > longestHeader {
		return false
	}
	return AreHeadings(Words(line))
}

// AreHeadings reports whether some cells hold no value, and name the size and more.
func AreHeadings(cells []string) bool {
	return Values(cells) == 0 && heading.Has(cells, heading.Size) && heading.Evidence(cells) >= 4
}

// Words cuts a line at every separator there is.
func Words(line string) []string {
	return strings.FieldsFunc(line, func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune(`,;|&"`, c) })
}

// nextRow returns the first line of a body that is neither blank nor a comment.
func nextRow(body grid.Rows) string {
	for body.Rest() != "" && body.Line < 2*MaxPreamble {
		line := body.Peek()
		if !body.IsBlank(line) && (!grid.IsComment(line) || Hashed(line) && Values(body.Cut(line, len(line))) > 0) {
			return line
		}
		body.Skip(line)
	}
	return ""
}

// variants returns the ways to take a line's cells for headings over a body.
func variants(line string, cells []string, body grid.Rows) (all []reading) {
	add := func(headings, rival []string) {
		if headings != nil {
			all = append(all, reading{Table: Table{Headings: headings, Body: body.Fork()}, rival: rival})
		}
	}
	first := nextRow(body)
	if words := Words(first); len(words) == 1 && Values(words) == 0 { // the heading of the labels, on a line of its own
		below := body.Fork()
		below.Skip(below.Peek())
		first = nextRow(below)
	}
	first = first[:min(len(first), longestHeader)]
	row := grid.Trim(body.Cut(first, len(first)))
	if body.Dialect != grid.Spaces || strings.Contains(line, `"`) {
		add(cells, nil)
	} else {
		wide := grid.Wide(line)
		aligned := len(wide) > 1 && !slices.ContainsFunc(wide, heading.RunTogether)
		if aligned {
			add(wide, nil)
		}
		if aligned && len(row) == len(wide)+1 {
			all = append(all, labelled(wide, body)...)
		}
		if Values(row) > 0 {
			add(heading.Group(cells, len(row)))
			add(heading.Group(cells, len(grid.Wide(first))))
		}
		if !aligned {
			add(cells, nil)
		}
	}
	if len(row) == len(cells)+1 {
		all = append(all, labelled(cells, body)...)
	}
	return all
}

// labelled returns the reading in which each row starts with a label that has no heading, as pandas and R print them.
// The labels must be names or count upwards; where commas separate, a count could be half of a decimal.
func labelled(headings []string, body grid.Rows) []reading {
	r := reading{Table: Table{Headings: slices.Concat([]string{""}, headings), Body: body.Fork()}}
	r.measure()
	last := -1
	for _, row := range r.Sample {
		count, err := strconv.Atoi(row[0])
		isName := !value.Is(row[0]) && !heading.Has(headings, heading.ID)
		if !isName && (err != nil || count <= last || body.Dialect == grid.Commas && !strings.HasPrefix(nextRow(body), `"`)) {
			return nil
		}
		last = count
	}
	r.Guesses = []string{"the rows have one cell more than the header, so the first was read as a label"}
	return []reading{r}
}

// Hashed reports a line that starts with # and no space, which may be a comment or an id such as #1.
func Hashed(line string) bool {
	line = strings.TrimLeft(line, " \t")
	return len(line) > 1 && line[0] == '#' && !strings.ContainsAny(line[1:2], " \t#")
}

// measure samples the rows under the header, and counts those that agree with it.
func (r *reading) measure() {
	r.Sample, r.SampleLines = nil, nil
	r.exact, r.values = 0, 0
	body, misfits := r.Body.Fork(), 0
	times := heading.TimesIn(r.Headings)
	for body.Rest() != "" && len(r.Sample) < Sampled && misfits < 2+2*len(r.Sample) {
		line := body.Peek()
		if body.IsBlank(line) || grid.IsComment(line) && !Hashed(line) {
			body.Skip(line)
			continue
		}
		number := body.Line + 1
		cells, err := body.Next(line, len(r.Headings))
		if hasShape(cells, r.Headings) && times.AreBlank(cells) { // a bad row, which says nothing of the others
			continue
		}
		if err != nil || len(grid.Trim(cells)) > len(r.Headings) || Values(cells) == 0 {
			misfits++
			continue
		}
		r.Sample = append(r.Sample, slices.Clone(cells))
		r.SampleLines = append(r.SampleLines, number)
		if r.fits(cells) {
			r.exact++
			r.values += Values(cells)
		}
	}
}

// fits reports whether a row has a cell for each heading, and nothing under a gap between headings.
func (r *reading) fits(cells []string) bool {
	if len(cells) < len(r.Headings) {
		return false
	}
	for i, text := range r.Headings[1:] {
		if text == "" && cells[i+1] != "" && r.Body.Dialect == grid.Tabs {
			return false
		}
	}
	return true
}

// hasShape reports whether a row has a cell for each heading, and only empty ones beyond.
func hasShape(cells, headings []string) bool {
	return len(cells) >= len(headings) && len(grid.Trim(cells)) <= len(headings)
}

// underNames returns a dialect's reading of a table whose columns are named. Its rows start at the first line with a value
// in a column of numbers, or at the rows with blank times just above that. The line before is a header in any language.
func underNames(text string, d grid.Dialect, columns []string) (reading, bool) {
	r := reading{Table: Table{Headings: columns, Named: true, Body: grid.New(text, d)}}
	times := heading.TimesIn(columns)
	var blanks []int // the rows with blank times, since the last line of text
	for in := r.Body.Fork(); in.Rest() != "" && in.Line-len(blanks) <= MaxPreamble; {
		line := in.Peek()
		if d.IsBlank(line) || grid.IsComment(line) && !Hashed(line) {
			in.Skip(line)
			continue
		}
		if blanks == nil {
			r.Body = in.Fork()
		}
		cells, _ := in.Next(line, len(columns))
		switch {
		case hasShape(cells, columns) && hasNumber(cells, columns):
			r.measure()
			if n := len(r.Ignored); n > 0 {
				r.Line, r.Ignored = r.Ignored[n-1], r.Ignored[:n-1]
				r.Guesses = []string{fmt.Sprintf("line %d was taken for a header, which --columns replaces", r.Line)}
			}
			return r, true
		case grid.IsComment(line):
		case hasShape(cells, columns) && times.AreBlank(cells):
			blanks = append(blanks, in.Line)
		default:
			r.Ignored = append(r.Ignored, blanks...)
			r.Ignored = append(r.Ignored, in.Line)
			blanks = nil
		}
	}
	return r, false
}

// hasNumber reports whether a row has a value in some column of numbers.
func hasNumber(cells, columns []string) bool {
	for i, name := range columns {
		if value.Is(cells[i]) && heading.Of(name).Numeric() {
			return true
		}
	}
	return false
}
