package table

import (
	"cmp"
	"fmt"
	"iter"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/layout"
	"dualstep/scenarios/internal/value"
	"dualstep/scenarios/num"
)

// timing is how a table's releases and sizes are brought to one unit.
type timing struct {
	unit           value.Unit // that unit; none if the numbers stand as they are
	release, size  value.Unit // of a plain number in each column
	calendar       bool       // the releases are timestamps or times of day
	timesOfDay     bool       // some of those have no date
	assumed        value.Unit // the unit that only one of the two columns names, and that both were given
	shortsAreHours bool       // a size such as 01:30 is of hours
}

// form is what the first cells of a column of times have in common.
type form struct {
	kinds [value.Timestamp + 1]bool
	least value.Unit // of the units in its cells and its heading
	bare  []int      // the rows with a number, other than 0, that has no unit
}

func smaller(a, b value.Unit) value.Unit {
	if a.Seconds == 0 || b.Seconds != 0 && b.Seconds < a.Seconds {
		return b
	}
	return a
}

func (c *converter) formOf(column int, sample [][]string) (f form) {
	f.least = c.Unit(column)
	for i, row := range sample {
		v, err := (&value.Marks{Order: c.marks.Order}).Read(1, cellAt(row, column))
		if err != nil {
			continue
		}
		f.kinds[v.Kind] = true
		f.least = smaller(f.least, v.Unit)
		if v.Kind == value.Plain && v.Amount != 0 && c.Unit(column) == (value.Unit{}) {
			f.bare = append(f.bare, i)
		}
	}
	return f
}

// written reports whether the column's cells say their own units.
func (f form) written() bool { return slices.Contains(f.kinds[value.Duration:], true) }

// settleUnits chooses the unit: seconds beside a clock, and otherwise the least that the table uses.
func (c *converter) settleUnits(t layout.Table) error {
	release, size := c.formOf(c.Release, t.Sample), c.formOf(c.Size, t.Sample)
	c.timing = timing{release: c.Unit(c.Release), size: c.Unit(c.Size)}
	c.timesOfDay = !c.Gaps && (release.kinds[value.Clock] || release.kinds[value.ShortClock])
	c.calendar = c.timesOfDay || release.kinds[value.Timestamp]
	c.shortsAreHours = release.kinds[value.ShortClock] && c.release == (value.Unit{}) ||
		c.Start != heading.Absent && size.kinds[value.ShortClock] && c.size == (value.Unit{})
	clocked := c.calendar || size.kinds[value.Clock] || size.kinds[value.ShortClock]
	switch {
	case !release.written() && !size.written() && (c.release == c.size || c.Release == heading.Absent):
		return nil
	case !release.written() && !size.written() && (c.release == value.Unit{} || c.size == value.Unit{}):
		c.assumed = smaller(c.release, c.size)
		return nil
	case size.bare != nil:
		return c.noUnit(t, "size", size.bare[0], c.Size)
	case release.bare != nil:
		return c.noUnit(t, "release", release.bare[0], c.Release)
	case clocked:
		c.unit = value.Second
	default:
		c.unit = smaller(release.least, size.least)
	}
	return nil
}

// noUnit refuses a table for a cell of its sample.
func (c *converter) noUnit(t layout.Table, name string, row, column int) error {
	return c.out.Fail(t.LineOf(row, column), fmt.Errorf("the %s %s has no unit, though other times have; give it one, or put one %s",
		name, num.Quote(t.Sample[row][column]), c.whereUnitGoes(column, "s")))
}

// whereUnitGoes says how to give a whole column a unit.
func (c *converter) whereUnitGoes(column int, unit string) string {
	name, _, _ := strings.Cut(c.Headings[column], "(")
	name = strings.TrimSpace(name)
	if c.named {
		return "in --columns, as in " + num.Quote(name+"("+unit+")")
	}
	return "in the heading, as in " + num.Quote(name+" ("+unit+")")
}

// settleDates finds whether the day or the month comes first, from the first date that can be read in only one way.
func (c *converter) settleDates(sample [][]string, all iter.Seq[[]string]) error {
	columns := []int{c.Release}
	if c.Start != heading.Absent {
		columns = append(columns, c.Start, c.Size)
	}
	dated := slices.ContainsFunc(sample, func(row []string) bool {
		return slices.ContainsFunc(columns, func(i int) bool { return value.IsLocalDate(cellAt(row, i)) })
	})
	if !dated {
		return nil
	}
	doubtful := ""
	for row := range all {
		for _, i := range columns {
			only, matters := value.OrderOf(cellAt(row, i))
			if only != "" {
				c.marks.Order = only
				return nil
			}
			if matters && doubtful == "" {
				doubtful = row[i]
			}
		}
	}
	if doubtful != "" {
		return fmt.Errorf("the day and the month could be either way round in every date, such as %s; write them like 2024-03-01", num.Quote(doubtful))
	}
	return nil
}

var smallFraction = regexp.MustCompile(`^([0-3]?\d)/([0-3]?\d)$`)

// refuseDates looks for releases such as 3/1, which would be read as fractions. Nobody writes a fraction that cancels, or is over 1.
func (c *converter) refuseDates(sample [][]string) error {
	cancels := ""
	for _, row := range sample {
		parts := smallFraction.FindStringSubmatch(cellAt(row, c.Release))
		if parts == nil {
			return nil
		}
		top, _ := strconv.ParseInt(parts[1], 10, 64)
		bottom, _ := strconv.ParseInt(parts[2], 10, 64)
		if top == 0 || top > 12 && bottom > 12 {
			return nil
		}
		if bottom == 1 || new(big.Int).GCD(nil, nil, big.NewInt(top), big.NewInt(bottom)).Int64() > 1 {
			cancels = parts[0]
		}
	}
	if cancels != "" {
		return fmt.Errorf("the release %s could be a date or a fraction; write dates like 2024-03-01, with a unit for the sizes, or write plain numbers", num.Quote(cancels))
	}
	if len(sample) > 0 {
		c.out.Remark("the releases, such as " + num.Quote(cellAt(sample[0], c.Release)) + ", were read as fractions and not as dates")
	}
	return nil
}

// convert brings a release or a size to the table's unit.
func (c *converter) convert(v value.Value, cell string, column int) (float64, error) {
	isLength := column == c.Size && c.Start == heading.Absent
	heading := c.size
	if column == c.Release {
		heading = c.release
	}
	none := value.Unit{}
	switch {
	case c.unit == none:
		return 0, fmt.Errorf("%s has a unit or is a clock's time, but the first rows have plain numbers", num.Quote(cell))
	case v.Kind == value.Timestamp && isLength:
		return 0, fmt.Errorf("%s is a date, and not a length of time", num.Quote(cell))
	case v.Kind == value.Plain && heading == none && v.Amount != 0:
		return 0, fmt.Errorf("%s has no unit, though other times have", num.Quote(cell))
	case v.Kind == value.Plain:
		v.Unit = cmp.Or(heading, c.unit)
	case v.Kind == value.ShortClock && heading == none && isLength && !c.shortsAreHours:
		return 0, fmt.Errorf("%s could be hours and minutes, or minutes and seconds; write it as h:mm:ss, or put (hh:mm) or (mm:ss) %s", num.Quote(cell), c.whereUnitGoes(column, "mm:ss"))
	case v.Kind == value.ShortClock:
		v.Unit = value.Unit{Seconds: cmp.Or(heading.Seconds, 3600) / 60}
	}
	return v.Unit.In(c.unit, v.Amount), nil
}

// finishTimes counts the releases from the earliest, if they were on a clock, and owns up to any change of the numbers.
func (c *converter) finishTimes() {
	if c.calendar {
		c.out.StartAt(c.arrivals.earliest)
	}
	if c.unit != (value.Unit{}) || c.Gaps || c.Start != heading.Absent {
		c.out.MarkConverted()
	}
}
