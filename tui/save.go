package tui

import (
	"context"

	"dualstep/scenarios"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/tasks"
)

// askSave asks where to save. then is what the save comes before, or nil.
func (a *app) askSave(then func()) *dialog.Prompt {
	sc := a.document.Scenario()
	return dialog.Save(a.host.savePath(a.document.UsualPath()), func(path string) {
		a.do("Saving", func(ctx context.Context) (followUp, error) {
			draft, err := document.NewDraft(ctx, sc, path)
			return func() { a.save(draft, then) }, err
		})
	})
}

func (a *app) save(draft document.Draft, then func()) {
	a.write("Saving", draft.File, a.document.Objection(draft), func(ctx context.Context, file scenarios.File) (followUp, error) {
		draft.File = file
		written, err := draft.Write(ctx)
		return func() { a.noteSave(written, then) }, err
	})
}

// write runs work that writes a file, in the foreground. It asks first if there is an objection.
func (a *app) write(label string, file scenarios.File, objection string, work func(context.Context, scenarios.File) (followUp, error)) {
	a.dialogs.ConfirmWrite(file, objection, func(file scenarios.File) {
		task := tasks.Start(label, func(ctx context.Context) (followUp, error) { return work(ctx, file) })
		a.await(&foreground{Task: task, writes: true})
	})
	if a.dialogs.Choice != nil {
		a.typedAhead = nil // keys that came before the question do not answer it
	}
}

func (a *app) noteSave(file scenarios.File, then func()) {
	a.host.saved(file.Path)
	report, complete := a.document.NoteSave(file)
	isLessonsFile := a.reader != nil && scenarios.SameFile(file.Path, a.reader.Scenario.Path)
	if isLessonsFile && then == nil { // the pages follow their own file, and no copy
		a.reloadFile()
	}
	a.say(report)
	if complete && then != nil {
		then()
	}
}
