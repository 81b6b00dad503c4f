package tui

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/scenarios"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/tasks"
)

// drafted is the message that a save is ready to be written.
type drafted struct {
	draft document.Draft
	then  func() // what the save comes before, or nil
}

// saved is the message that the scenario is on disk.
type saved struct {
	file scenarios.File
	then func()
}

func (a *app) askSave(then func()) *dialog.Prompt {
	sc := a.document.Scenario()
	return dialog.Save(a.host.savePath(a.document.UsualPath()), func(path string) {
		a.do("Saving", func(ctx context.Context) (tea.Msg, error) {
			draft, err := document.NewDraft(ctx, sc, path)
			return drafted{draft, then}, err
		})
	})
}

func (a *app) save(msg drafted) {
	draft := msg.draft
	a.write("Saving", draft.File, a.document.Objection(draft), func(ctx context.Context, file scenarios.File) (tea.Msg, error) {
		draft.File = file
		written, err := draft.Write(ctx)
		return saved{written, msg.then}, err
	})
}

// write runs work that writes a file, in the foreground. It asks first if there is an objection.
func (a *app) write(label string, file scenarios.File, objection string, work func(context.Context, scenarios.File) (tea.Msg, error)) {
	a.dialogs.ConfirmWrite(file, objection, func(file scenarios.File) {
		task := tasks.Start(label, func(ctx context.Context) (tea.Msg, error) { return work(ctx, file) })
		a.await(&foreground{Task: task, writes: true})
	})
	if a.dialogs.Choice != nil {
		a.typedAhead = nil // keys that came before the question do not answer it
	}
}

func (a *app) noteSave(msg saved) {
	report, complete := a.document.NoteSave(msg.file)
	isLessonsFile := a.reader != nil && scenarios.SameFile(msg.file.Path, a.reader.Scenario.Path)
	if isLessonsFile && msg.then == nil { // the pages follow their own file, and no copy
		a.reloadFile()
	}
	a.say(report)
	if complete && msg.then != nil {
		msg.then()
	}
}
