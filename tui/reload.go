package tui

import (
	"context"
	"strings"

	"dualstep/tui/internal/document"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/words"
)

// pollDue is the message that it is time to look at the files again. The app polls,
// since editors replace a file in too many ways for one kind of event to cover.
type pollDue struct{}

// reload reads the rule's file or the scenario's again, if it has changed.
func (a *app) reload() {
	sc, at := a.document.Scenario(), a.display.Here()
	switch {
	case a.busy != nil || a.dialogs.Asking():
	case a.document.PollRule():
		a.do("Reloading the rule", func(ctx context.Context) (followUp, error) {
			l, err := load(ctx, sc, at)
			return func() { a.showRule(l, err) }, nil
		})
	case a.document.PollFile():
		a.reloadFile()
	}
}

func (a *app) reloadFile() {
	path, options := a.document.Source()
	at := a.display.Here()
	a.do("Reloading "+words.Clean(path), func(ctx context.Context) (followUp, error) {
		l, err := openAt(ctx, path, options, at)
		return func() { a.showFile(l, err) }, nil
	})
}

// showRule takes up a changed rule in place. If it has failed, the last good state stays.
func (a *app) showRule(l loaded, fault error) {
	if fault != nil {
		a.message = message{}
		a.document.RuleFault = fault.Error() + " (the last good rule is still in use)"
		return
	}
	a.document.RuleFault = ""
	wasOnPage := a.onPage()
	a.display.Show(l.frame, a.display.Here())
	a.say("Reloaded " + l.frame.Scenario.Rule + ".")
	a.resumeLesson(l, wasOnPage)
}

// showFile takes up a changed file in place, as an edit that is saved already. If it has failed, the last good state stays.
func (a *app) showFile(l loaded, fault error) {
	if fault != nil {
		a.document.FileFault = fault.Error() + " (the last good scenario is still in use)"
		return
	}
	sc, wasOnPage := l.frame.Scenario, a.onPage()
	e := edit.Edit{Change: document.Change{Scenario: sc, What: "the reload"}, At: a.display.Here()}
	e.Say = strings.Join(append([]string{"Reloaded " + sc.Path + "."}, sc.Notices...), " ")
	a.showEdit(edit.Done{Edit: e, Frame: l.frame})
	a.document.NoteReload()
	if l.frame.Note() != nil {
		a.display.FollowNote()
	}
	a.resumeLesson(l, wasOnPage)
}
