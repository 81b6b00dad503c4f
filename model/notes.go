package model

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

// Note returns the latest lesson note at or before the cursor, or nil.
func (f *Frame) Note() *scenarios.Note {
	var latest *scenarios.Note
	var at Cursor
	for i := range f.Scenario.Notes {
		n := &f.Scenario.Notes[i]
		c := Cursor{n.Arrival, 0} // in an earlier arrival, the file's order decides
		if n.Arrival == f.Arrival {
			c.Step, _ = f.StepNamed(n.Step)
		}
		if c.Arrival <= f.Arrival && c.Step <= f.Step && (c.Arrival > at.Arrival || c.Arrival == at.Arrival && c.Step >= at.Step) {
			latest, at = n, c
		}
	}
	return latest
}

// StepNamed finds a step of this arrival by its number, by its kind, or by a kind and an ordinal such as "lift 2".
// "end" is the last step, and "" the first. If there is no such step, it returns the last.
func (f *Frame) StepNamed(name string) (step int, found bool) {
	number, err := strconv.Atoi(name)
	switch {
	case name == "":
		return min(1, f.Steps()), true
	case name == "end":
		return f.Steps(), true
	case err == nil:
		return min(max(number, 1), f.Steps()), number <= f.Steps()
	}
	kind, ordinal, _ := strings.Cut(name, " ")
	wanted, _ := strconv.Atoi(cmp.Or(ordinal, "1"))
	seen := 0
	for i := 1; i <= f.Steps(); i++ {
		if f.Walk.Kind(i).String() != kind {
			continue
		}
		seen++
		if seen == wanted {
			return i, true
		}
	}
	return f.Steps(), false
}

// placedNotes is the last arrival whose notes are looked at when a scenario opens; a later one may take long to reach.
const placedNotes = 2000

// noteMisplaced adds a notice for each note that names a step which its arrival does not have.
func (t *Timeline) noteMisplaced(ctx context.Context) {
	for _, note := range t.Scenario.Notes {
		if note.Step == "" || note.Step == "end" || note.Arrival > min(t.Len(), placedNotes) || t.Scenario.Departure(note.Arrival) != "" {
			continue
		}
		f, err := t.FrameContext(ctx, Cursor{Arrival: note.Arrival})
		if err != nil {
			return // it comes again when the arrival is reached
		}
		if _, found := f.StepNamed(note.Step); !found {
			t.Notices = append(t.Notices, fmt.Sprintf("arrival %d has no step %s, so the note %s is shown at its end", note.Arrival, num.Quote(note.Step), num.Quote(note.Text)))
		}
	}
}
