package heading

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"dualstep/scenarios/internal/value"
	"dualstep/scenarios/num"
)

// Absent is the place of a column that a table does not have.
const Absent = -1

// Map says which cell of a row holds what.
type Map struct {
	Headings                                 []string
	ID, Release, Size, Weight, Density, Cost int
	Start                                    int  // unless it is Absent, the column Size holds the ends
	Gaps                                     bool // the column Release holds the time since the arrival before
	Demands                                  []int
	Unused                                   []int
	GuessedID                                bool // the first column has no heading that we know, and was taken for the ids
}

// Unit returns the unit of time that a column's heading gives.
func (m Map) Unit(column int) value.Unit {
	if column == Absent {
		return value.Unit{}
	}
	return Of(m.Headings[column]).Unit
}

// Parse reads a list of columns, such as "id,size,-,release".
func Parse(list string) ([]string, error) {
	names := strings.Split(list, ",")
	for i, name := range names {
		names[i] = strings.TrimSpace(name)
		if column := Of(names[i]).Column; names[i] != "-" && (column == Unknown || column == Priority) {
			return nil, fmt.Errorf("--columns: %s is none of id, release, size, weight, density, interarrival, start, end, cost, b1, b2, ... and - to skip a column", num.Quote(names[i]))
		}
	}
	if !GivesSize(names) {
		return nil, errors.New("--columns must name the size")
	}
	return names, nil
}

// holdsNames reports whether most of a column's cells in some rows are text, and no two are the same.
func holdsNames(rows [][]string, column int) bool {
	seen := map[string]bool{}
	names := 0
	for _, row := range rows {
		if column >= len(row) || row[column] == "" {
			continue
		}
		if seen[row[column]] {
			return false
		}
		seen[row[column]] = true
		if !value.Is(row[column]) {
			names++
		}
	}
	return 2*names > len(seen)
}

// claims returns the places of the headings for each column. A heading such as P may stand over names:
// if another heading gives the same column, those are not its numbers.
func claims(headings []string, rows [][]string) map[Column][]int {
	places := map[Column][]int{}
	for i, text := range headings {
		column := Of(text).Column
		places[column] = append(places[column], i)
	}
	for column, rivals := range places {
		numbers := slices.DeleteFunc(slices.Clone(rivals), func(i int) bool { return holdsNames(rows, i) })
		if column.Numeric() && len(numbers) > 0 {
			places[column] = numbers
		}
	}
	rank := func(i int) int { return slices.Index(words[ID], plain(headings[i])) }
	if ids := places[ID]; len(ids) > 1 {
		places[ID] = []int{slices.MinFunc(ids, func(a, b int) int { return rank(a) - rank(b) })}
	}
	delete(places, Unknown)
	delete(places, Priority)
	if places[Release] != nil {
		delete(places, Gap)
	}
	if places[Size] != nil || places[Start] == nil || places[End] == nil {
		delete(places, Start)
		delete(places, End)
	}
	return places
}

// Match maps a table's headings, with its first rows to go by.
func Match(headings []string, rows [][]string) (Map, error) {
	places := claims(headings, rows)
	for _, column := range slices.Sorted(maps.Keys(places)) {
		if at := places[column]; len(at) > 1 {
			return Map{}, fmt.Errorf("the columns %s and %s both give the %s%s", num.Quote(headings[at[0]]), num.Quote(headings[at[1]]), column, wayOn(headings))
		}
	}
	used := make([]bool, len(headings))
	take := func(column Column) int {
		at := places[column]
		if at == nil {
			return Absent
		}
		delete(places, column)
		used[at[0]] = true
		return at[0]
	}
	m := Map{Headings: headings, ID: take(ID), Release: take(Release), Size: take(Size), Weight: take(Weight), Density: Absent, Cost: take(Cost)}
	if m.Weight == Absent {
		m.Density = take(Density)
	}
	delete(places, Density)
	if places[Gap] != nil {
		m.Release, m.Gaps = take(Gap), true
	}
	m.Start = take(Start)
	if m.Start != Absent {
		m.Size = take(End)
	}
	if m.Start != Absent && m.Unit(m.Start) != m.Unit(m.Size) {
		return m, fmt.Errorf("the columns %s and %s must have the same unit", num.Quote(headings[m.Start]), num.Quote(headings[m.Size]))
	}
	if m.Size == Absent {
		return m, fmt.Errorf("no column gives the size, which is the time that a job needs%s", wayOn(headings))
	}
	for len(places) > 0 {
		name := Column("b" + strconv.Itoa(len(m.Demands)+1))
		if places[name] == nil {
			return m, fmt.Errorf("the demand column %s is missing%s", name, wayOn(headings))
		}
		m.Demands = append(m.Demands, take(name))
	}
	if m.ID == Absent && !used[0] && headings[0] != "-" && (plain(headings[0]) == "" || holdsNames(rows, 0)) {
		m.ID, m.GuessedID = 0, true
		used[0] = true
	}
	for i := range headings {
		if !used[i] && headings[i] != "-" {
			m.Unused = append(m.Unused, i)
		}
	}
	return m, nil
}

// List quotes the first few of some headings.
func List(headings []string) string {
	return listFirst(12, len(headings), func(i int) string { return num.Quote(headings[i]) })
}

// listFirst words the first of so many items, and counts the others.
func listFirst(most, count int, word func(i int) string) string {
	var items []string
	for i := range min(count, most) {
		items = append(items, word(i))
	}
	if count > most {
		items = append(items, fmt.Sprintf("and %d more", count-most))
	}
	return strings.Join(items, ", ")
}

// wayOn ends a refusal about headings.
func wayOn(headings []string) string {
	return "; the headings are " + Numbered(headings) + ". " + HowToName
}

// HowToName says how to use --columns. It proposes no list, since a wrong one would be read without a fault.
const HowToName = "Give --columns a name for each column, in order and with commas between: size, release, weight or id, or - to skip it"

// Numbered quotes the cells of a row, each after its place.
func Numbered(cells []string) string {
	return listFirst(40, len(cells), func(i int) string { return fmt.Sprint(i+1, " ", num.Quote(cells[i])) })
}

// Times holds the places of a table's columns of times.
type Times []int

// TimesIn finds the columns of times among some headings.
func TimesIn(headings []string) (times Times) {
	for i, text := range headings {
		if Of(text).isTime() {
			times = append(times, i)
		}
	}
	return times
}

// AreBlank reports whether a row leaves every one of those columns empty.
func (times Times) AreBlank(cells []string) bool {
	filled := func(i int) bool { return i < len(cells) && cells[i] != "" }
	return len(times) > 0 && !slices.ContainsFunc(times, filled)
}
