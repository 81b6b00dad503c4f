package tui

import (
	"dualstep/scenarios"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/lesson"
)

func (a *app) onPage() bool { return a.display.Page != nil }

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
