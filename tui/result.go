package tui

import (
	"context"
	"fmt"
	"io"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/scenarios"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/view"
)

// resultScreen follows a lesson's last page. It has a row for each question, and then one that leads on.
type resultScreen struct{ chosenRow int }

func (a *app) atResult() bool { return a.onPage() && a.result != nil }

// showResult opens the result at the first skipped question, or else at the row that leads on.
func (a *app) showResult() {
	result := a.reader.Result()
	row := slices.IndexFunc(result, func(asked lesson.Asked) bool { return asked.Reply.Outcome == lesson.Unanswered })
	if row < 0 {
		row = len(result)
	}
	a.result = &resultScreen{row}
}

// resultKey takes a key while the result is on screen. It shows no jobs, so no key explores or edits them.
func (a *app) resultKey(k tea.KeyMsg) {
	result := a.reader.Result()
	row := a.result.chosenRow
	switch k.String() {
	case "down", "j":
		a.result.chosenRow = min(row+1, len(result))
	case "up", "k":
		a.result.chosenRow = max(row-1, 0)
	case "enter", "ctrl+j":
		a.openResultRow(result, row)
	case "right", "l", " ", "pgdown":
		a.nextLesson()
	case "left", "h", "pgup", "esc", "G", "end":
		a.turnPage(a.reader.Len())
	case "g", "home":
		a.turnPage(1)
	case "?":
		a.showGlossary()
	case "x", "s", "ctrl+s", "O", "ctrl+o", ":", "q":
		a.usualKey(k)
	default:
		a.say("This is the lesson's result. ← goes back to its pages.")
	}
}

func (a *app) openResultRow(result lesson.Result, row int) {
	switch {
	case row < len(result):
		a.turnPage(result[row].Number)
		a.say("To return to the result, press end and then →.")
	case a.reader.NextLesson() != "":
		a.nextLesson()
	default:
		a.pick()
	}
}

func (a *app) nextLesson() {
	next := a.reader.NextLesson()
	if next == "" {
		a.say(a.reader.Ending() + " O lists the lessons and the examples.")
		return
	}
	a.open(next, scenarios.Options{})
}

// askResultFile asks where to write the result.
func (a *app) askResultFile() *dialog.Prompt {
	return dialog.WriteResult(a.document.Stem()+"-result.csv", func(path string) {
		text := a.reader.ResultCSV()
		a.exportTo(path, func(ctx context.Context, file scenarios.File) error {
			return file.WriteContext(ctx, func(w io.Writer) error {
				_, err := io.WriteString(w, text)
				return err
			})
		})
	})
}

// hints lists the keys of the result.
func (s *resultScreen) hints(r *lesson.Reader) []view.Hint {
	enter := "go on"
	result := r.Result()
	if s.chosenRow < len(result) {
		enter = fmt.Sprint("page ", result[s.chosenRow].Number)
	}
	return []view.Hint{{Keys: "↑↓", Text: "choose"}, {Keys: "enter", Text: enter}, {Keys: "x", Text: "write as CSV"},
		{Keys: ":restart", Text: "start afresh"}, {Keys: "←", Text: "back"}, {Keys: "q", Text: "quit"}}
}
