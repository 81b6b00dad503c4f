package tui

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/lesson"
)

func (a *app) onPage() bool { return a.display.Page != nil }

func (a *app) nextPage() {
	if a.reader.AtEnd() {
		a.showResult()
		return
	}
	a.turnPage(a.reader.Number() + 1)
}

func (a *app) turnPage(number int) {
	r := a.reader
	r.TurnTo(number)
	a.result = nil
	a.display.ShowPage(r.Page())
	if r.AtEnd() && r.InCourse() {
		document.MarkFinished(r.Scenario.Name)
	}
}

// startLesson shows the page that the student had reached in a scenario that has just been opened, if it has pages.
// If a flag has changed the scenario, that is what the user asked to see, and the pages wait.
func (a *app) startLesson() {
	a.recallProgress()
	if a.reader == nil {
		return
	}
	sc := a.reader.Scenario
	if sc.Departure(len(sc.Jobs)) != "" {
		a.addNews("The lesson was written for "+sc.Departure(len(sc.Jobs))+". esc goes to its pages, as written.", canvas.Accent)
		return
	}
	a.turnPage(a.reader.Number())
}

// resumeLesson takes up the pages of a file that has been read again, at the same page.
func (a *app) resumeLesson(l loaded, wasOnPage bool) {
	old := a.reader
	a.reader = lesson.NewReader(l.frame.Scenario, l.pages)
	if a.reader == nil {
		return
	}
	a.result = nil
	if old == nil {
		a.recallProgress()
	} else {
		a.noteSetAside(a.reader.Resume(old.Progress()))
		a.reader.Scroll = old.Scroll
	}
	if wasOnPage || old == nil {
		a.display.ShowPage(a.reader.Page())
	}
}
