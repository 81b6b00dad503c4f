package tui

import (
	"fmt"
	"math"
	"reflect"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/scenarios"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/lesson"
)

// A lesson is either on a page or being explored. A page has a frame of its own, worked out from the file as written,
// so no edit reaches it. Exploring works on the document, like any other scenario.

func (a *app) onPage() bool { return a.display.Page != nil }

// pageActions are those that leave a page on screen. Any other starts to explore it.
var pageActions = []string{"braille", "export", "save", "pick", "open", "notices", "commands", "help", "glossary", "back", "quit"}

// pageKey takes a key while a page is on screen.
func (a *app) pageKey(k tea.KeyMsg) {
	r := a.reader
	isText := k.Type == tea.KeyRunes || k.Type == tea.KeySpace
	if isText && r.Type(string(k.Runes)) {
		r.Scroll = math.MaxInt // the question is at the end
		return
	}
	if k.Paste {
		return
	}
	switch k.String() {
	case "right", "l", " ", "pgdown":
		a.nextPage()
	case "left", "h", "pgup":
		a.turnPage(r.Number() - 1)
	case "g", "home":
		a.turnPage(1)
	case "G", "end":
		a.turnPage(r.Len())
	case "down", "j":
		r.Move(1, a.screen().hiddenRows(a.window))
	case "up", "k":
		r.Move(-1, a.screen().hiddenRows(a.window))
	case "backspace", "ctrl+h", "delete":
		r.Erase()
	case "ctrl+u":
		r.Clear()
	case "enter", "ctrl+j":
		a.answer()
	case "tab", "shift+tab":
		a.say(fmt.Sprintf("You are exploring, and every key works. esc goes back to page %d.", r.Number()))
		a.explore()
	case "?":
		a.showGlossary()
	default:
		a.usualKey(k)
	}
}

// answer marks the answer to the page's question. If none is awaited, it moves on.
func (a *app) answer() {
	if !a.reader.Asking() {
		a.nextPage()
		return
	}
	a.fail(a.reader.Submit())
	a.reader.Scroll = math.MaxInt // the verdict is at the end
}

func (a *app) nextPage() {
	switch r := a.reader; {
	case !r.AtEnd():
		a.turnPage(r.Number() + 1)
	case r.NextLesson() != "":
		a.open(r.NextLesson(), scenarios.Options{})
	default:
		a.say("This is the last page. O lists the lessons and the examples.")
	}
}

func (a *app) turnPage(number int) {
	r := a.reader
	r.TurnTo(number)
	a.display.ShowPage(r.Page())
	if r.AtEnd() && r.InCourse() {
		document.MarkFinished(r.Scenario.Name)
	}
}

// explore leaves the page, if one is on screen, for the usual screen at the same state.
func (a *app) explore() {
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

// startLesson shows the first page of a scenario that has just been opened, if it has pages.
// If a flag has changed the scenario, that is what the user asked to see, and the pages wait.
func (a *app) startLesson() {
	if a.reader == nil {
		return
	}
	sc := a.reader.Scenario
	if sc.Departure(len(sc.Jobs)) != "" {
		a.say("The lesson was written for " + sc.Departure(len(sc.Jobs)) + ". esc goes to its pages, as written.")
		return
	}
	a.turnPage(1)
}

// resumeLesson takes up the pages of a file that has been read again, at the same page number.
func (a *app) resumeLesson(l loaded, wasOnPage bool) {
	old := a.reader
	a.reader = lesson.NewReader(l.frame.Scenario, l.pages)
	if a.reader == nil {
		return
	}
	if old != nil {
		a.reader.Resume(old)
	}
	if wasOnPage || old == nil {
		a.display.ShowPage(a.reader.Page())
	}
}
