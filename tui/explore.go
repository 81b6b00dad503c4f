package tui

import (
	"fmt"
	"reflect"
	"slices"

	"dualstep/scenarios"
	"dualstep/tui/internal/document"
)

// A lesson is either on a page or being explored. A page has a frame of its own, worked out from the file as written,
// so no edit reaches it. Exploring works on the document, like any other scenario.

// startExploring answers tab on a page.
func (a *app) startExploring() {
	a.say(fmt.Sprintf("You are exploring, and every key works. esc goes back to page %d.", a.reader.Number()))
	a.explore(func() {})
}

// explore leaves the page, if one is on screen, for the usual screen at the same state. It then calls then.
func (a *app) explore(then func()) {
	defer then()
	if !a.onPage() {
		return
	}
	ofPage, edited := a.display.Scenario, a.document.Scenario()
	switch {
	case !sameJobsAndNudges(ofPage, edited):
		a.document.Record(document.Change{Scenario: ofPage, What: "the return to the page's jobs"})
		a.say("This is the page's own state. u brings your earlier changes back.")
	case ofPage.Options != edited.Options:
		a.document.Record(document.Change{Scenario: ofPage, What: "the page's options", OptionsOnly: true})
	}
	a.display.Explore()
}

// returnToPage ends exploring. Edits stay in the document, to be saved. A mere change of options does not, since it would stop a reload.
func (a *app) returnToPage() {
	opened, edited := a.reader.Scenario, a.document.Scenario()
	if sameJobsAndNudges(opened, edited) && opened.Options != edited.Options {
		a.document.Record(document.Change{Scenario: opened, What: "the lesson's options", OptionsOnly: true})
	}
	a.display.ShowPage(a.reader.Page())
}

func sameJobsAndNudges(a, b scenarios.Scenario) bool {
	sameJob := func(x, y scenarios.Job) bool { return reflect.DeepEqual(x, y) }
	return slices.EqualFunc(a.Jobs, b.Jobs, sameJob) && slices.Equal(a.Nudges, b.Nudges)
}
