package value

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"time"

	"dualstep/scenarios/num"
)

// Order says which of the day and the month comes first in a date that ends with its year. It is empty if that is not known.
type Order string

// The orders.
const (
	DayFirst   Order = "day first"
	MonthFirst Order = "month first"
)

var (
	localDate = regexp.MustCompile(`^(\d{1,4}[/.]\d{1,2}[/.]\d{1,4}|\d\d?-\d\d?-\d{4})(?:,?[ T]+(.*))?$`)
	digits    = regexp.MustCompile(`\d+`)
)

// date is a cell such as 13.03.2024 09:00, with its three numbers as they are written.
type date struct {
	cell, clock string
	numbers     [3]int
}

// IsLocalDate reports a cell with the form of a date other than 2024-03-01.
func IsLocalDate(cell string) bool { return localDate.MatchString(cell) }

func splitDate(cell string) (date, bool) {
	parts := localDate.FindStringSubmatch(cell)
	if parts == nil {
		return date{}, false
	}
	d := date{cell: cell, clock: parts[2]}
	for i, text := range digits.FindAllString(parts[1], 3) {
		d.numbers[i], _ = strconv.Atoi(text)
	}
	return d, true
}

func (d date) startsWithYear() bool { return d.numbers[0] > 999 }

// OrderOf returns the only order that fits a cell, if there is one, and whether the order matters to the cell at all.
func OrderOf(cell string) (only Order, matters bool) {
	d, ok := splitDate(cell)
	if !ok || d.startsWithYear() || d.numbers[0] == d.numbers[1] {
		return "", false
	}
	_, notDayFirst := d.read(DayFirst)
	_, notMonthFirst := d.read(MonthFirst)
	switch {
	case notDayFirst == nil && notMonthFirst == nil:
		return "", true
	case notDayFirst == nil:
		return DayFirst, true
	case notMonthFirst == nil:
		return MonthFirst, true
	}
	return "", false
}

func (d date) read(order Order) (Value, error) {
	day, month, year := d.numbers[0], d.numbers[1], d.numbers[2]
	switch {
	case d.startsWithYear():
		day, year = year, day
	case order == MonthFirst:
		day, month = month, day
	case order == "" && day != month:
		return Value{}, fmt.Errorf("%s is not a date that can be read; write it like 2024-03-01", num.Quote(d.cell))
	}
	if year < 69 { // two digits, read as POSIX reads them
		year += 2000
	} else if year < 100 {
		year += 1900
	}
	midnight := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	clock, ok := readClock(cmp.Or(d.clock, "0:00"))
	if !ok || midnight.Day() != day || int(midnight.Month()) != month {
		return Value{}, fmt.Errorf("%s is not a date with the %s; write it like 2024-03-01 09:00", num.Quote(d.cell), cmp.Or(order, "year first"))
	}
	if clock.Kind == ShortClock {
		clock.Amount *= 60
	}
	return Value{Timestamp, num.Add(float64(midnight.Unix()), clock.Amount), Second}, nil
}
