package table

import (
	"cmp"
	"fmt"
	"strings"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/value"
	"dualstep/scenarios/num"
)

// arrivals sums up the times of the jobs so far.
type arrivals struct {
	count                  int
	work                   float64
	earliest, latest       float64
	origin                 string // the earliest release, as it is written
	backLine               int    // the first row that is released before one above it, or 0
	backRelease, backAfter string // its release and that other one, as they are written
	latestWritten          string
}

func (a *arrivals) add(line int, job *Job, written string) {
	if a.count == 0 || job.Release < a.earliest {
		a.earliest, a.origin = job.Release, written
	}
	if job.Release >= a.latest {
		a.latest, a.latestWritten = job.Release, written
	} else if a.backLine == 0 {
		a.backLine, a.backRelease, a.backAfter = line, written, a.latestWritten
	}
	a.count++
	a.work += job.Size
}

// load is the mean size over the mean gap between releases. It is 0 if there are no gaps.
func (a *arrivals) load() float64 {
	if a.latest == a.earliest {
		return 0
	}
	meanGap := (a.latest - a.earliest) / float64(a.count-1)
	return a.work / float64(a.count) / meanGap
}

// explain says how the table was understood, unless it has our own headings and plain numbers, and what is doubtful in that.
func (c *converter) explain() {
	uses, own := c.uses()
	if !own || c.unit != (value.Unit{}) {
		c.out.Explain(uses + "; " + c.units())
	}
	if doubt := c.doubt(); doubt != "" {
		c.out.Explain("check the times: " + doubt)
	}
}

// uses says which column became what, and whether each has our own name for that.
func (c *converter) uses() (text string, own bool) {
	own = true
	var parts []string
	verb := "was read as"
	use := func(column int, name heading.Column, before string) {
		if column == heading.Absent {
			return
		}
		own = own && isOwnName(c.Headings[column], name)
		parts = append(parts, fmt.Sprintf("%s%s %s the %s", before, num.Quote(c.Headings[column]), verb, name))
		verb = "as"
	}
	if c.Gaps {
		use(c.Release, heading.Release, "the running sum of ")
	} else {
		use(c.Release, heading.Release, "")
	}
	if c.Start != heading.Absent {
		use(c.Size, heading.Size, "the time from "+num.Quote(c.Headings[c.Start])+" to ")
	} else {
		use(c.Size, heading.Size, "")
	}
	use(c.Weight, heading.Weight, "")
	use(c.Density, heading.Density, "")
	last := len(parts) - 1
	if last == 0 {
		return parts[0], own
	}
	return strings.Join(parts[:last], ", ") + " and " + parts[last], own
}

// symbols are the letters by which the app itself calls a job's numbers. A capital is not one: P is often a priority.
var symbols = map[heading.Column]string{heading.Release: "r", heading.Size: "p", heading.Weight: "w", heading.Density: "δ"}

func isOwnName(text string, column heading.Column) bool {
	return strings.EqualFold(text, string(column)) || text == symbols[column]
}

// units says what the releases and the sizes are measured in.
func (c *converter) units() string {
	unit := cmp.Or(c.unit, c.size, c.release)
	switch {
	case unit == value.Unit{}:
		return "the times have no unit"
	case c.assumed != value.Unit{}:
		return "only one has a unit, so all times were taken to be in " + unit.Name
	}
	text := "times are in " + unit.Name
	if c.calendar {
		text += ", with " + num.Quote(c.arrivals.origin) + " as time 0"
	}
	if c.marks.Order != "" {
		text += "; dates have the " + string(c.marks.Order)
	}
	if c.shortsAreHours {
		text += "; a time such as 9:05 is hours and minutes"
	}
	return text
}

// absurdLoad is how far from 1 a load may be. It is a little under 60, the step between seconds, minutes and hours.
const absurdLoad = 50

// doubt says why the times may have been misread, if the jobs give a reason to think so.
func (c *converter) doubt() string {
	a := &c.arrivals
	if c.timesOfDay && a.backLine > 0 {
		return fmt.Sprintf("the clock runs backwards on line %d, from %s to %s, so that job comes first; if noon or midnight has passed, add am and pm, or the dates",
			a.backLine, num.Quote(a.backAfter), num.Quote(a.backRelease))
	}
	guessed := c.assumed != value.Unit{} || c.shortsAreHours
	wayOn := "so a unit may be wrong; name both units in the headings, as in \"Submit (ms)\""
	if c.named {
		wayOn = "so a unit may be wrong; name both units in --columns, as in \"release(ms)\""
	}
	switch load := a.load(); {
	case !guessed || load == 0:
	case load > absurdLoad:
		return fmt.Sprintf("the mean size is %.0f times the mean gap between releases, %s", load, wayOn)
	case load < 1.0/absurdLoad:
		return fmt.Sprintf("the mean gap between releases is %.0f times the mean size, %s", 1/load, wayOn)
	}
	return ""
}
