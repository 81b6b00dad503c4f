package value

import (
	"fmt"
	"regexp"
	"strings"

	"dualstep/scenarios/num"
)

// Marks reads a table's numbers while it learns which decimal mark the table
// uses. 1,234 and 1.234 can be read two ways, so the other cells must settle them.
type Marks struct {
	sure, doubtful [2]sighting // by mark: point, comma

	Order Order // of the day and the month in its dates
}

type sighting struct {
	line int
	cell string
}

const point, comma = 0, 1

var grouped = [2]*regexp.Regexp{ // by decimal mark: a number with its thousands marked
	regexp.MustCompile(`^[1-9]\d{0,2}(([,' \x{a0}\x{202f}’]\d{3})+\.\d*|(,\d{3}){2,}|([' \x{a0}\x{202f}’]\d{3})+)$`),
	regexp.MustCompile(`^[1-9]\d{0,2}(([.' \x{a0}\x{202f}’]\d{3})+,\d*|(\.\d{3}){2,})$`),
}

// Parse reads a number on a line.
func (m *Marks) Parse(line int, cell string) (float64, error) {
	x, err := num.Parse(cell)
	if err == nil {
		threePlaces := len(cell) > 4 && cell[len(cell)-4] == '.' // no other number can be doubtful
		if m.sure[point].line == 0 || threePlaces {
			m.see(point, line, cell)
		}
		return x, nil
	}
	if x, err := num.Parse(strings.Replace(cell, ",", ".", 1)); err == nil {
		m.see(comma, line, cell)
		return x, nil
	}
	for mark, form := range grouped {
		if form.MatchString(cell) {
			return num.Parse(strings.Map(func(c rune) rune {
				switch {
				case c == rune(".,"[mark]):
					return '.'
				case c < '0' || c > '9':
					return -1
				}
				return c
			}, cell))
		}
	}
	return 0, err
}

func (m *Marks) see(mark, line int, cell string) {
	i := strings.IndexByte(cell, ".,"[mark])
	if i < 0 {
		return
	}
	s := &m.sure[mark]
	if i >= 1 && i <= 3 && len(cell) == i+4 && cell[0] != '0' && !strings.ContainsAny(cell, "eE/") {
		s = &m.doubtful[mark]
	}
	if s.line == 0 {
		*s = sighting{line, cell}
	}
}

// Settled reports a number that the table as a whole leaves open.
func (m *Marks) Settled(semicolons bool) (line int, err error) {
	commas := m.sure[comma].line > 0 || semicolons && m.sure[point].line == 0
	open := m.doubtful[comma]
	if open.line == 0 || commas {
		open = m.doubtful[point]
		if m.sure[comma].line == 0 && m.doubtful[comma].line == 0 {
			return 0, nil
		}
	}
	if open.line == 0 {
		return 0, nil
	}
	return open.line, fmt.Errorf("%s is ambiguous: the mark could set off decimals or thousands; write every number with a decimal point and no thousands mark", num.Quote(open.cell))
}
