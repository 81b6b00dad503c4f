package table

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/value"
	"dualstep/scenarios/num"
)

// timing is how a table's releases and sizes are brought to one unit.
type timing struct {
	unit           value.Unit // that unit; none if the numbers stand as they are
	release, size  value.Unit // of a plain number in each column
	calendar       bool       // the releases are timestamps or times of day
	origin         string     // the earliest of those so far, as written
	earliest       float64
	shortsAreHours bool // a size such as 01:30 is of hours
}

// form is what the first cells of a column of times have in common.
type form struct {
	kinds [value.Timestamp + 1]bool
	least value.Unit // of the units in its cells and its heading
	bare  string     // a number, other than 0, with no unit
}

func smaller(a, b value.Unit) value.Unit {
	if a.Seconds == 0 || b.Seconds != 0 && b.Seconds < a.Seconds {
		return b
	}
	return a
}

func (c *converter) formOf(column int, sample [][]string) (f form) {
	f.least = c.Unit(column)
	for _, row := range sample {
		v, err := new(value.Marks).Read(1, cellAt(row, column))
		if err != nil {
			continue
		}
		f.kinds[v.Kind] = true
		f.least = smaller(f.least, v.Unit)
		if v.Kind == value.Plain && v.Amount != 0 && c.Unit(column) == (value.Unit{}) {
			f.bare = cellAt(row, column)
		}
	}
	return f
}

// written reports whether the column's cells say their own units.
func (f form) written() bool { return slices.Contains(f.kinds[value.Duration:], true) }

// settleUnits chooses the unit: seconds beside a clock, and otherwise the least that the table uses.
func (c *converter) settleUnits(sample [][]string) error {
	if err := c.refuseDates(sample); err != nil {
		return err
	}
	release, size := c.formOf(c.Release, sample), c.formOf(c.Size, sample)
	c.timing = timing{release: c.Unit(c.Release), size: c.Unit(c.Size), earliest: math.Inf(1)}
	c.calendar = release.kinds[value.Timestamp] || release.kinds[value.Clock] || release.kinds[value.ShortClock]
	c.shortsAreHours = release.kinds[value.ShortClock] && c.release == (value.Unit{})
	clocked := c.calendar || size.kinds[value.Clock] || size.kinds[value.ShortClock]
	switch {
	case !release.written() && !size.written() && (c.release == c.size || c.Release == heading.Absent):
		return nil
	case !release.written() && !size.written() && (c.release == value.Unit{} || c.size == value.Unit{}):
		c.out.Remark("only one of the releases and the sizes has a unit, so both were taken to be in " + smaller(c.release, c.size).Name)
		return nil
	case size.bare != "":
		return c.noUnit("size", c.Size, size.bare)
	case release.bare != "":
		return c.noUnit("release", c.Release, release.bare)
	case clocked:
		c.unit = value.Second
	default:
		c.unit = smaller(release.least, size.least)
	}
	return nil
}

func (c *converter) noUnit(name string, column int, cell string) error {
	return fmt.Errorf("the %s %s has no unit, though other times have; give it one, or put one in the heading, as in %s",
		name, num.Quote(cell), num.Quote(c.Headings[column]+" (min)"))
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
	heading := c.size
	if column == c.Release {
		heading = c.release
	}
	none := value.Unit{}
	switch {
	case c.unit == none:
		return 0, fmt.Errorf("%s has a unit or is a clock's time, but the first rows have plain numbers", num.Quote(cell))
	case v.Kind == value.Timestamp && column == c.Size:
		return 0, fmt.Errorf("%s is a date, and not a length of time", num.Quote(cell))
	case v.Kind == value.Plain && heading == none && v.Amount != 0:
		return 0, fmt.Errorf("%s has no unit, though other times have", num.Quote(cell))
	case v.Kind == value.Plain:
		v.Unit = cmp.Or(heading, c.unit)
	case v.Kind == value.ShortClock && heading == none && column == c.Size && !c.shortsAreHours:
		return 0, fmt.Errorf("%s could be hours and minutes, or minutes and seconds; write it as h:mm:ss, or put (hh:mm) or (mm:ss) in the heading", num.Quote(cell))
	case v.Kind == value.ShortClock:
		v.Unit = value.Unit{Seconds: cmp.Or(heading.Seconds, 3600) / 60}
	}
	x := v.Unit.In(c.unit, v.Amount)
	if column == c.Release && c.calendar && x < c.earliest {
		c.earliest, c.origin = x, cell
	}
	return x, nil
}

// startAtZero counts the releases from the earliest, if they were on a clock, and says what unit the times are in.
func (c *converter) startAtZero() {
	if c.unit == (value.Unit{}) || c.added == 0 {
		return
	}
	text := "releases and sizes were read in " + c.unit.Name
	if c.calendar {
		c.out.StartAt(c.earliest)
		text += ", with " + num.Quote(c.origin) + " as time 0"
	}
	if c.shortsAreHours {
		text += "; a time such as 9:05 is hours and minutes"
	}
	c.out.Notice(text)
}
