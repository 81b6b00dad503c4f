// Package heading says what the headings of a table mean.
package heading

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"dualstep/scenarios/internal/value"
)

// Column is what a column holds: one of these, or a demand "b1", "b2", …
type Column string

// The columns.
const (
	Unknown  Column = ""
	ID       Column = "id"
	Release  Column = "release"
	Size     Column = "size"
	Weight   Column = "weight"
	Density  Column = "density"
	Cost     Column = "cost"
	Priority Column = "priority" // known only so as to say that it is not a weight

	// These stand in for a release or a size that the table lacks.
	Gap   Column = "interarrival"
	Start Column = "start"
	End   Column = "end"
)

// Numeric reports whether the column's cells are values.
func (c Column) Numeric() bool { return c != Unknown && c != ID && c != Cost && c != Priority }

// isTime reports whether the column's cells are times.
func (c Column) isTime() bool { return c == Release || c == Size || c == Gap || c == Start || c == End }

// words lists the words for each column, without case, spaces or punctuation. Of two ids, the earlier word wins.
var words = map[Column][]string{
	ID: {"id", "jobid", "pid", "processid", "taskid", "job", "process", "task", "name", "jobname", "processname",
		"jobno", "jobnumber", "processno", "processnumber", "pno", "processes", "jobs", "j", "no", "taskname", "tasks", "jobidraw"},
	Release: {"release", "releasetime", "releasedate", "released", "arrival", "arrivaltime", "arrive", "arrives",
		"at", "r", "rj", "ri", "submit", "submittime", "submissiontime", "readytime", "releasetimes", "releasedates", "arrivaltimes", "submitted"},
	Size: {"size", "jobsize", "burst", "bursttime", "cpuburst", "cpubursttime", "cputime", "bt", "processing",
		"processingtime", "processtime", "p", "pj", "pi", "duration", "length", "runtime", "servicetime", "service",
		"executiontime", "exectime", "processingtimes", "bursttimes", "elapsed", "elapsedraw", "elapsedtime"},
	Weight:   {"weight", "weights", "jobweight", "w", "wj", "wi"},
	Density:  {"density", "densities", "δ", "δj", "deltaj"},
	Cost:     {"cost", "costfunction", "g", "gj"},
	Priority: {"priority", "prio", "pr"},
	Gap:      {"interarrival", "interarrivaltime", "interarrivaltimes", "iat", "timebetweenarrivals", "timesincelastarrival"},
	Start:    {"start", "starttime", "started", "begin"},
	End:      {"end", "endtime", "ended", "finish", "finishtime", "finished", "completion", "completiontime"},
}

var byWord = func() map[string]Column {
	all := map[string]Column{}
	for column, list := range words {
		for _, word := range list {
			all[word] = column
		}
	}
	return all
}()

var (
	brackets = regexp.MustCompile(`\s*[(\[](.*)[)\]]`)
	lastWord = regexp.MustCompile(`^(.+?)(?:[\s_]in)?[\s_,/]+(\S+)$`)
	demand   = regexp.MustCompile(`^(?:b|demand)([1-9]\d{0,5})$`)
	// otherUnit matches a unit in brackets that is not one of time.
	otherUnit = regexp.MustCompile(`(?i)[(\[](in )?(([kmgtp]i?)?b|(kilo|mega|giga|[kmg])?(byte|bit)s?|[%$€£]|kg|[mck]m|(core|cpu|gpu|node|page)s?)[)\]]`)
)

func plain(text string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, norm.NFKC.String(brackets.ReplaceAllString(text, "")))
}

// Word returns the column that a heading names as it stands, whatever it has in brackets.
func Word(text string) Column {
	if len(text) > 100 {
		return Unknown
	}
	word := plain(text)
	if m := demand.FindStringSubmatch(word); m != nil {
		return Column("b" + m[1])
	}
	return byWord[word]
}

// Meaning is a column, with the unit of time that its heading gives.
type Meaning struct {
	Column
	Unit value.Unit
}

// Of reads a heading. After its words it may have their symbol, as in "Release time r_j", or a unit, as in "burst_ms".
// A unit that is not one of time rules out a column of times.
func Of(text string) Meaning {
	if len(text) > 100 {
		return Meaning{}
	}
	m := spelled(text)
	if m.isTime() && otherUnit.MatchString(text) {
		return Meaning{}
	}
	return m
}

// spelled returns what a heading's words say.
func spelled(text string) Meaning {
	text = norm.NFKC.String(text) // for wide brackets
	m := Meaning{Column: Word(text)}
	if inner := brackets.FindStringSubmatch(text); inner != nil {
		m.Unit = value.UnitNamed(strings.TrimPrefix(inner[1], "in "))
	}
	if plain(text) == "elapsedraw" { // Slurm's
		m.Unit = value.Second
	}
	if m.Column != Unknown {
		return m
	}
	bare := strings.TrimSpace(brackets.ReplaceAllString(text, ""))
	for at := max(1, len(bare)-8); at < len(bare); at++ {
		symbol := bare[at:]
		if bare[at] == ' ' && len(plain(symbol)) <= 3 && Word(symbol) != Unknown && Word(bare[:at]) == Word(symbol) {
			m.Column = Word(symbol)
		}
	}
	if parts := lastWord.FindStringSubmatch(bare); parts != nil && m.Column == Unknown {
		unit, column := value.UnitNamed(parts[2]), Word(parts[1])
		if unit != (value.Unit{}) && column.isTime() {
			return Meaning{column, unit}
		}
	}
	return m
}

// Evidence is how much some cells look like headings: a whole word counts for more than a letter or two.
func Evidence(cells []string) (score int) {
	for _, cell := range cells {
		switch {
		case Of(cell).Column == Unknown:
		case len(plain(cell)) > 2:
			score += 3
		default:
			score += 2
		}
	}
	return score
}

// GivesSize reports whether some headings name the size, or a start and an end.
func GivesSize(cells []string) bool { return Has(cells, Size) || Has(cells, Start) && Has(cells, End) }

// Has reports whether one of some cells names a column.
func Has(cells []string, column Column) bool {
	return slices.ContainsFunc(cells, func(cell string) bool { return Of(cell).Column == column })
}
