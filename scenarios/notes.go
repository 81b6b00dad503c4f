package scenarios

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"
)

// basis is what a scenario's notes and pages were written for: its file, before any option or edit.
type basis struct {
	options Options
	jobs    []Job
	notes   []Note
	nudges  []Nudge
	pages   []Page
}

// AsWritten returns a scenario with notes or pages as its file has it, before any option or edit.
// It returns any other as it is.
func (s Scenario) AsWritten() (Scenario, error) {
	b := s.source.basis
	if b == nil {
		return s, nil
	}
	s.Options, s.Jobs, s.Notes, s.Nudges, s.Pages = b.options, b.jobs, b.notes, b.nudges, b.pages
	s.source.selection = nil
	return s.With(Options{})
}

func sameJob(a, b Job) bool {
	return a.ID == b.ID && a.Release == b.Release && a.Size == b.Size && a.Weight == b.Weight && a.Cost == b.Cost && slices.Equal(a.Demands, b.Demands)
}

// Departure names the first thing in which the scenario, up to an arrival, differs from what its notes or pages were written for.
// It is empty if they still apply there.
func (s Scenario) Departure(arrival int) string {
	b := s.source.basis
	if b == nil || len(s.Notes) > 0 && len(b.notes) == 0 { // such notes were restored, and this file says nothing of them
		return ""
	}
	differs := func(now, then, usual string) bool { return !strings.EqualFold(cmp.Or(now, usual), cmp.Or(then, usual)) }
	here := func(all []Nudge) []Nudge {
		return slices.DeleteFunc(slices.Clone(all), func(n Nudge) bool { return n.Arrival != arrival })
	}
	switch was := b.options; {
	case differs(s.Cost, was.Cost, "linear"):
		return "another cost"
	case differs(s.Policy, was.Policy, ""):
		return "another policy"
	case differs(s.Method, was.Method, "") || s.AsPrinted != was.AsPrinted || filepath.Base(s.Rule) != filepath.Base(was.Rule):
		return "another method"
	case s.Eps != was.Eps:
		return "another ε"
	case was.Load == 0 && (arrival > len(b.jobs) || !slices.EqualFunc(s.Jobs[:arrival], b.jobs[:arrival], sameJob)):
		return "other jobs"
	case !slices.Equal(here(s.Nudges), here(b.nudges)):
		return "another λ"
	}
	return ""
}
