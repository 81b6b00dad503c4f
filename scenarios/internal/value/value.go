// Package value reads one cell of a table: a number, a length of time, a time of day or a timestamp.
package value

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"dualstep/scenarios/num"
)

// Unit is a unit of time. The zero Unit is none.
type Unit struct {
	Name    string
	Seconds float64
}

// Second is the unit of timestamps and clocks.
var Second = Unit{"s", 1}

// units lists each unit's spellings; the first is its name.
var units = map[float64][]string{
	1e-9:  {"ns", "nsec", "nanosecond", "nanoseconds"},
	1e-6:  {"us", "µs", "μs", "usec", "microsecond", "microseconds"},
	1e-3:  {"ms", "msec", "msecs", "millis", "millisecond", "milliseconds"},
	1:     {"s", "sec", "secs", "second", "seconds"},
	60:    {"min", "m", "mins", "minute", "minutes", "mm:ss"},
	3600:  {"h", "hr", "hrs", "hour", "hours", "hh:mm"},
	86400: {"d", "day", "days"},
}

// UnitNamed returns the unit of time with this name, or none.
func UnitNamed(name string) Unit {
	name = strings.TrimSuffix(strings.ToLower(strings.TrimSpace(name)), ".")
	for seconds, names := range units {
		if slices.Contains(names, name) {
			return Unit{names[0], seconds}
		}
	}
	return Unit{}
}

// In converts an amount of this unit to another.
func (u Unit) In(other Unit, amount float64) float64 {
	if u.Seconds >= other.Seconds {
		return num.Mul(amount, math.Round(u.Seconds/other.Seconds))
	}
	return num.Div(amount, math.Round(other.Seconds/u.Seconds))
}

// Kind is the form of a cell.
type Kind int

// The kinds.
const (
	Plain      Kind = iota // a number, with no unit of its own
	Duration               // 5ms, or 1h 30min
	Clock                  // 01:30:00, or with days 2-01:30:00 and 2 days 01:30:00
	ShortClock             // 01:30, which may be of hours or of minutes; Amount counts sixtieths of the first part
	Timestamp              // 2024-03-01T09:00:00; Amount counts seconds from 1970
)

// Value is what a cell says.
type Value struct {
	Kind   Kind
	Amount float64
	Unit   Unit
}

var (
	term     = regexp.MustCompile(`^(\d[\d.,]*|\.\d+)\s*([\pL]+\.?)\s*`)
	clock    = regexp.MustCompile(`^(?:(\d+)(?:-| days?,? ))?(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?\s*(?i:([ap])m)?$`)
	isoForms = []string{time.RFC3339, "2006-01-02T15:04:05", "2006-01-02T15:04:05Z0700", "2006-01-02T15:04", "2006-01-02"}
)

// Read reads a cell on a line.
func (m *Marks) Read(line int, cell string) (Value, error) {
	x, err := m.Parse(line, cell)
	if err == nil {
		return Value{Amount: x}, nil
	}
	if v, ok := readClock(cell); ok {
		return v, nil
	}
	if v, ok := readTimestamp(cell); ok {
		return v, nil
	}
	if v, ok := m.readDuration(line, cell); ok {
		return v, nil
	}
	if d, ok := splitDate(cell); ok {
		return d.read(m.Order)
	}
	return Value{}, err
}

// Is reports whether a cell has the form of a value, as against a name or a heading.
func Is(cell string) bool {
	if len(cell) > 64 || !strings.ContainsFunc(cell, unicode.IsDigit) {
		return false
	}
	_, err := new(Marks).Read(1, cell)
	return err == nil || IsLocalDate(cell)
}

func (m *Marks) readDuration(line int, cell string) (v Value, ok bool) {
	for cell != "" {
		parts := term.FindStringSubmatch(cell)
		if parts == nil {
			return v, false
		}
		amount, err := m.Parse(line, parts[1])
		unit := UnitNamed(parts[2])
		if err != nil || unit == (Unit{}) || ok && unit.Seconds >= v.Unit.Seconds {
			return v, false
		}
		if ok {
			amount = num.Add(amount, v.Unit.In(unit, v.Amount))
		}
		v, ok = Value{Duration, amount, unit}, true
		cell = cell[len(parts[0]):]
	}
	return v, ok
}

func readClock(cell string) (Value, bool) {
	parts := clock.FindStringSubmatch(cell)
	if parts == nil {
		return Value{}, false
	}
	var n [5]float64
	for i := 1; i < len(n); i++ {
		n[i], _ = strconv.ParseFloat(parts[i], 64) // a part that is absent is 0
	}
	days, hours, minutes, seconds := n[1], n[2], n[3], n[4]
	switch strings.ToLower(parts[5]) {
	case "a":
		hours = math.Mod(hours, 12)
	case "p":
		hours = math.Mod(hours, 12) + 12
	}
	if parts[1]+parts[4]+parts[5] == "" {
		return Value{Kind: ShortClock, Amount: 60*hours + minutes}, true
	}
	return Value{Clock, num.Add(60*(60*(24*days+hours)+minutes), seconds), Second}, true
}

func readTimestamp(cell string) (Value, bool) {
	cell = strings.Replace(strings.TrimSuffix(cell, " UTC"), " ", "T", 1)
	for _, form := range isoForms {
		if t, err := time.Parse(form, cell); err == nil {
			return Value{Timestamp, num.Add(float64(t.Unix()), float64(t.Nanosecond())/1e9), Second}, true
		}
	}
	return Value{}, false
}
