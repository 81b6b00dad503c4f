package model

import (
	"regexp"
	"slices"
	"strconv"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// jobEdit is a change of one job, which a lesson's notes and pages follow.
type jobEdit struct {
	before, after scenarios.Scenario
	oldID, newID  string // empty for a job that is new, or deleted
}

// followJobs returns the scenario with its job j changed to job, which makes the list jobs.
// Each note and page is at its own job's new arrival. Those of a deleted job go.
func followJobs(sc scenarios.Scenario, jobs []scenarios.Job, j int, job *scenarios.Job) scenarios.Scenario {
	e := jobEdit{before: sc, after: scenarios.Scenario{Jobs: jobs}}
	if j != schedule.None {
		e.oldID = sc.Jobs[j].ID
	}
	if job != nil {
		e.newID = job.ID
	}
	sc.Jobs, sc.Notes, sc.Pages = jobs, e.notes(), e.pages()
	return sc
}

// id returns a job's id after the edit, which is empty if the job is deleted.
func (e jobEdit) id(old string) string {
	if old != "" && old == e.oldID {
		return e.newID
	}
	return old
}

// arrival returns where an arrival is after the edit, unless its job is deleted.
func (e jobEdit) arrival(old int) (arrival int, remains bool) {
	switch {
	case old == 0:
		return 0, true
	case old > len(e.before.Jobs): // its job is hidden by First, and comes after all that are shown
		return old + len(e.after.Jobs) - len(e.before.Jobs), true
	}
	arrival = e.after.Index(e.id(e.before.Jobs[old-1].ID)) + 1
	return arrival, arrival > 0
}

func (e jobEdit) notes() (notes []scenarios.Note) {
	for _, note := range e.before.Notes {
		arrival, remains := e.arrival(note.Arrival)
		if remains {
			note.Arrival = arrival
			note.Select = e.id(note.Select)
			notes = append(notes, note)
		}
	}
	return notes
}

func (e jobEdit) pages() (pages []scenarios.Page) {
	for _, page := range e.before.Pages {
		arrival, remains := e.arrival(page.Arrival)
		if !remains {
			continue
		}
		page.Arrival = arrival
		page.Light.Jobs = slices.DeleteFunc(mapped(page.Light.Jobs, e.id), func(id string) bool { return e.cannotLight(id, arrival) })
		page.Light.Time = e.formula(page.Light.Time)
		page.Answer = e.formula(page.Answer)
		page.Text = e.text(page.Text)
		page.Question = e.text(page.Question)
		page.Working = e.text(page.Working)
		page.Choices = mapped(page.Choices, e.text)
		pages = append(pages, page)
	}
	return pages
}

// cannotLight reports whether a job is deleted, or has moved to after an arrival.
func (e jobEdit) cannotLight(id string, arrival int) bool {
	return id == "" || arrival > 0 && e.after.Index(id) >= arrival
}

func mapped(texts []string, change func(string) string) (changed []string) {
	for _, text := range texts {
		changed = append(changed, change(text))
	}
	return changed
}

var (
	formulaInText = regexp.MustCompile(`(?s)\{\{.*?\}\}`)
	firstArgument = regexp.MustCompile(`(\w+)(\s*\(\s*)(\d+|"[^"]*"|'[^']*')`)
	plainNumber   = regexp.MustCompile(`^[1-9]\d{0,14}$`)
)

// text gives a renamed job its new id in each formula of a page's text.
func (e jobEdit) text(text string) string { return formulaInText.ReplaceAllStringFunc(text, e.formula) }

// formula gives a renamed job its new id in a formula.
func (e jobEdit) formula(formula string) string {
	if e.oldID == "" || e.newID == "" || e.oldID == e.newID {
		return formula
	}
	spellings := []string{e.oldID, strconv.Quote(e.oldID), "'" + e.oldID + "'"}
	written := e.newID
	if !plainNumber.MatchString(written) {
		written = strconv.Quote(written)
	}
	return firstArgument.ReplaceAllStringFunc(formula, func(call string) string {
		parts := firstArgument.FindStringSubmatch(call)
		name, bracket, argument := parts[1], parts[2], parts[3]
		if quantities[name].ofJob() && slices.Contains(spellings, argument) {
			return name + bracket + written
		}
		return call
	})
}
