package table

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"strings"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/layout"
	"dualstep/scenarios/internal/value"
	"dualstep/scenarios/num"
)

// converter turns rows of cells into jobs, whatever the rows came from.
type converter struct {
	heading.Map
	timing
	out      Sink
	arrivals arrivals
	marks    value.Marks
	named    bool // the headings are from --columns
	exact    bool // the cells are from JSON, where text needs no guard
	faulty   int  // the column of the last fault

	written     string  // the release of the row in hand, as it is written
	lastRelease float64 // of the row before, from which a gap counts

	unweighted lineList
	filled     []bool // for each unused column, whether some row has a cell in it
}

// newConverter maps a table's headings, with its sample to go by, or all its rows if that leaves a date in doubt.
func newConverter(out Sink, t layout.Table, all iter.Seq[[]string]) (*converter, error) {
	headerLine := max(t.Line, 1)
	m, err := heading.Match(t.Headings, t.Sample)
	if err != nil {
		return nil, out.Fail(headerLine, err)
	}
	c := &converter{out: out, Map: m, named: t.Named, filled: make([]bool, len(m.Unused))}
	if err := c.settleDates(t.Sample, all); err != nil {
		return nil, out.Fail(headerLine, err)
	}
	if err := c.refuseDates(t.Sample); err != nil {
		return nil, out.Fail(headerLine, err)
	}
	return c, c.settleUnits(t)
}

func cellAt(cells []string, i int) string {
	if i == heading.Absent || i >= len(cells) {
		return ""
	}
	return cells[i]
}

func (c *converter) text(cells []string, i int) string {
	if c.exact {
		return cellAt(cells, i)
	}
	return unguard(cellAt(cells, i))
}

// readJob reads a row into j. After a fault, j still has what could be read.
func (c *converter) readJob(j *Job, cells []string, line int) error {
	var fault error
	number := func(name string, i int) float64 {
		x, err := c.amount(cellAt(cells, i), i, line)
		if err != nil && fault == nil {
			fault = fmt.Errorf("%s %w", name, err)
			c.faulty = i
		}
		return x
	}
	*j = Job{Weight: 1}
	j.ID = c.text(cells, c.ID)
	j.Cost = c.text(cells, c.Cost)
	c.written = cellAt(cells, c.Release)
	switch {
	case c.Gaps && c.arrivals.count == 0 && strings.Trim(c.written, "-–—") == "": // the first job has no arrival before it
	case c.Gaps:
		gap := number("interarrival time", c.Release)
		if gap < 0 {
			fault = fmt.Errorf("interarrival time is %s; it must not be negative", num.Text(gap))
		}
		j.Release = num.Add(c.lastRelease, max(gap, 0))
	case c.Release != heading.Absent:
		j.Release = number("release", c.Release)
	}
	if c.Start == heading.Absent {
		j.Size = number("size", c.Size)
	} else {
		j.Size = num.Sub(number("end", c.Size), number("start", c.Start))
	}
	switch {
	case cellAt(cells, c.Weight) != "":
		j.Weight = number("weight", c.Weight)
	case c.Density != heading.Absent:
		j.Weight = num.Mul(number("density", c.Density), j.Size)
	}
	if len(c.Demands) > 0 {
		j.Demands = make([]float64, len(c.Demands))
		for k, i := range c.Demands {
			j.Demands[k] = number(c.Headings[i], i)
		}
	}
	if fault != nil {
		return fault
	}
	if c.Weight != heading.Absent && cellAt(cells, c.Weight) == "" {
		c.unweighted.add(line)
	}
	for k, i := range c.Unused {
		c.filled[k] = c.filled[k] || cellAt(cells, i) != ""
	}
	return nil
}

// ErrMissing follows the name of a number that a job must have.
var ErrMissing = errors.New("is missing")

// amount reads the cell of a column of numbers.
func (c *converter) amount(cell string, column, line int) (float64, error) {
	if cell == "" {
		return 0, ErrMissing
	}
	isTime := column == c.Release || column == c.Size || column == c.Start
	if !isTime || c.unit.Seconds == 0 {
		x, err := c.marks.Parse(line, cell)
		if err == nil || !isTime {
			return x, err
		}
	}
	v, err := c.marks.Read(line, cell)
	if err != nil {
		return 0, err
	}
	return c.convert(v, cell, column)
}

// add takes the job that readJob has just read.
func (c *converter) add(line int, job *Job) error {
	c.lastRelease = job.Release
	added, err := c.out.Add(line, *job)
	if added {
		c.arrivals.add(line, job, c.written)
	}
	return err
}

// reject counts a row that cannot be a job. Job has what could be read of it.
func (c *converter) reject(line int, job *Job, cause error) error {
	c.lastRelease = max(c.lastRelease, job.Release)
	return c.out.Reject(line, job.Release, cause)
}

// finish says what was assumed, once every row has been read.
func (c *converter) finish(semicolons bool) error {
	if line, err := c.marks.Settled(semicolons); err != nil {
		return c.out.Fail(line, err)
	}
	if c.GuessedID {
		c.settleGuessedIDs()
	}
	if err := c.out.SettleRows(); err != nil {
		return err
	}
	if c.arrivals.count > 0 {
		c.finishTimes()
		c.explain()
	}
	c.unweighted.tell(c.out.Remark, "given the weight 1, for want of one")
	var ignored []string
	for k, i := range c.Unused {
		if c.Headings[i] == "" && !c.filled[k] {
			continue
		}
		name := c.columnName(i)
		c.out.MarkIgnored(name)
		if heading.Word(name) == heading.Priority {
			c.out.Notice(fmt.Sprintf("the column %s was ignored: a priority is not a weight (name it weight to use it as one)", num.Quote(name)))
		} else {
			ignored = append(ignored, name)
		}
	}
	if ignored != nil {
		c.out.Notice("ignored the column(s) " + heading.List(ignored) + "; --columns can name one that is wanted")
	}
	if c.Release == heading.Absent {
		c.out.Remark("no release column, so every job arrives at time 0")
	}
	return nil
}

func (c *converter) columnName(i int) string {
	return cmp.Or(c.Headings[i], fmt.Sprint("column ", i+1))
}

// settleGuessedIDs keeps the ids from a column that was not named as such only if they will do as ids.
func (c *converter) settleGuessedIDs() {
	name := num.Quote(c.columnName(0))
	renumbered := c.out.RenumberIfRepeated()
	switch {
	case renumbered:
		c.out.MarkIgnored(c.columnName(0))
		c.out.Notice("ignored the column " + name + ", which cannot be the ids since a cell is repeated")
	case c.Headings[0] != "":
		c.out.Remark("the column " + name + " was used only for the ids")
	}
}
