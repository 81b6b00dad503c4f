package tui

import (
	"fmt"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/words"
)

// lessonMemory is where the open lesson's place and answers are stored.
type lessonMemory struct {
	file   *document.ProgressFile // nil if they are not stored
	warned bool                   // the student has been told that they could not be
}

// recallProgress takes up the place and the answers that were stored for a lesson that has just been opened.
func (a *app) recallProgress() {
	a.result = nil
	a.memory.file = nil
	if a.reader != nil {
		a.memory.file = document.ProgressOf(a.reader.Scenario, a.progressFolder)
	}
	if a.memory.file == nil {
		return
	}
	progress, err := a.memory.file.Load()
	if err != nil {
		a.addNews(fmt.Sprintf("Your earlier answers cannot be read, so the lesson starts afresh: %v.", err), canvas.Warn)
		return
	}
	setAside := a.reader.Resume(progress)
	if a.reader.Started() {
		a.addNews("The lesson goes on where you left it. To start afresh, type :restart.", canvas.Accent)
	}
	a.noteSetAside(setAside)
}

func (a *app) noteSetAside(answers int) {
	switch {
	case answers == 1:
		a.addNews("One answer is set aside, because its question has changed.", canvas.Warn)
	case answers > 1:
		a.addNews(fmt.Sprintf("%d answers are set aside, because their questions have changed.", answers), canvas.Warn)
	}
}

// storeProgress stores the place and the answers, if they have changed. They only do so on a page.
func (a *app) storeProgress() {
	if a.onPage() && a.memory.file != nil {
		a.noteUnstored(a.memory.file.Store(a.reader))
	}
}

// noteUnstored reports the first failure to store the progress. The lesson goes on, and each change is tried again.
func (a *app) noteUnstored(err error) {
	if err == nil || a.memory.warned {
		return
	}
	a.memory.warned = true
	a.addNews(fmt.Sprintf("Your place and answers cannot be stored, so they last only while the lesson is open: %v.", err), canvas.Warn)
}

// addNews says something after what has been said already.
func (a *app) addNews(text string, colour canvas.Colour) {
	a.message = message{strings.TrimSpace(a.message.text + " " + words.Clean(text)), colour}
}

// askRestart offers to forget the lesson's place, its answers and its mark in the list.
func (a *app) askRestart() {
	if a.reader == nil {
		a.say("This is no lesson with pages, so there are no answers to forget.")
		return
	}
	a.dialogs.ConfirmRestart(func() {
		a.reader.Restart()
		if a.reader.InCourse() {
			document.UnmarkFinished(a.reader.Scenario.Name)
		}
		if a.memory.file != nil {
			a.noteUnstored(a.memory.file.Replace(a.reader))
		}
		a.returnToPage()
	})
}
