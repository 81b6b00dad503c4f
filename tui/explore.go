package tui

import (
	"context"
	"fmt"
	"reflect"
	"slices"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/words"
)

// A lesson is either on a page or being explored. A page has a frame of its own, worked out from the file as written,
// so no edit reaches it. Exploring shows the document, like any other scenario. Going from one to the other never
// changes the document's jobs or nudges, so a save, a quit and a recovery need to know nothing of pages.

// startExploring answers tab on a page.
func (a *app) startExploring() {
	a.say(fmt.Sprintf("You are exploring, and every key works. esc goes back to page %d.", a.reader.Number()))
	a.explore(func() {})
}

// explore leaves the page, if one is on screen, for the usual screen at the same place. It then calls then.
func (a *app) explore(then func()) {
	if !a.onPage() {
		then()
		return
	}
	page := a.display.Frame
	sc := a.underPageOptions(a.document.Scenario())
	if sameJobsAndNudges(sc, page.Scenario) && sc.Options == page.Scenario.Options {
		a.display.Explore()
		then()
		return
	}
	e := edit.Edit{Change: document.Change{Scenario: sc}, At: a.placeOfPage(sc)}
	a.message = message{}
	a.do("Recomputing", func(ctx context.Context) (followUp, error) {
		done, err := e.WorkOut(ctx, page.Timeline)
		return func() { a.showExplored(done, then) }, err
	})
}

// placeOfPage returns the place of the page on screen among edited jobs. It follows the job that arrives there.
func (a *app) placeOfPage(edited scenarios.Scenario) model.Cursor {
	at := a.display.Here()
	if at.Arrival == 0 {
		return at
	}
	j := edited.Index(a.display.ID(at.Arrival - 1))
	if j >= 0 {
		at.Arrival = j + 1
	}
	return at
}

// showExplored shows a document that differs from the page, and says so.
func (a *app) showExplored(done edit.Done, then func()) {
	a.display.Explore()
	a.display.ShowEdit(done)
	text := "This is the lesson with your changes, which its pages do not show."
	last, canUndo := a.document.Through(-1)
	if canUndo {
		text += " u undoes " + last.What + "."
	}
	a.say(text)
	then()
}

// underPageOptions returns a state of the document as exploring shows it: under the options of the open page.
// Options and nudges of the user's own come first, so a state that has any is shown as it is.
func (a *app) underPageOptions(sc scenarios.Scenario) scenarios.Scenario {
	if a.reader == nil {
		return sc
	}
	written, _ := a.reader.Scenario.AsWritten() // it has not failed for the pages
	hasOwnNudges := len(nudgesAmong(sc.Nudges, written.Nudges)) < len(sc.Nudges)
	if sc.Options != written.Options || hasOwnNudges {
		return sc
	}
	ofPage := a.reader.Page().Frame.Scenario
	sc.Options = ofPage.Options
	sc.Nudges = nudgesAmong(sc.Nudges, ofPage.Nudges)
	return sc
}

// hiddenLoss names the nudges that a page's options hide, and that an edit would take out of the document. It may return "".
func (a *app) hiddenLoss(edited scenarios.Scenario) string {
	if len(a.display.Scenario.Nudges) > 0 { // options hide all of them or none
		return ""
	}
	hidden := a.document.Scenario().Nudges
	lost := len(hidden) - len(nudgesAmong(hidden, edited.Nudges))
	if lost == 0 {
		return ""
	}
	return words.Count(lost, "nudge") + " under the lesson's own options had to go; u brings all back."
}

// nudgesAmong returns those nudges that are among the others.
func nudgesAmong(nudges, others []scenarios.Nudge) []scenarios.Nudge {
	return slices.DeleteFunc(slices.Clone(nudges), func(n scenarios.Nudge) bool { return !slices.Contains(others, n) })
}

// returnToPage ends exploring. Edits stay in the document. A mere change of options is taken back,
// since it would stop a reload, and would hide the options of every later page.
func (a *app) returnToPage() {
	opened, edited := a.reader.Scenario, a.document.Scenario()
	if sameJobsAndNudges(opened, edited) && opened.Options != edited.Options {
		a.document.Record(document.Change{Scenario: opened, What: "the return to the lesson's options", OptionsOnly: true})
		a.say("The lesson has its own options again. u brings yours back.")
	}
	a.result = nil
	a.display.ShowPage(a.reader.Page())
}

func sameJobsAndNudges(a, b scenarios.Scenario) bool {
	sameJob := func(x, y scenarios.Job) bool { return reflect.DeepEqual(x, y) }
	return slices.EqualFunc(a.Jobs, b.Jobs, sameJob) && slices.Equal(a.Nudges, b.Nudges)
}
