package tui

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/words"
	"dualstep/tui/internal/worker"
)

// fileWatch notices when the scenario's file is saved by another program.
type fileWatch struct {
	seen    scenarios.File    // as it was when last read or written
	options scenarios.Options // that it was opened with
	settled scenarios.Options // that the scenario had then
	fault   string            // why the file as it stands is not in use
}

// reread is the message that a changed file has been read and worked out up to the cursor, or has failed.
type reread struct {
	frame *model.Frame
	err   error
}

// reloadFile reads the scenario's file again if it has changed, unless that would lose edits.
func (a *app) reloadFile() {
	w := &a.file
	now := scenarios.Look(w.seen.Path)
	if !w.seen.Exists() || !now.Exists() || now.InPlace() || now.Same(w.seen) || a.occupied() {
		return
	}
	if a.history.Unsaved() || a.frame.Scenario.Options != w.settled {
		w.fault = words.Clean(now.Path) + " has changed on disk. It is not reloaded, since that would lose your edits."
		return
	}
	w.seen = now
	options, at := w.options, a.here()
	a.do("Reloading "+words.Clean(now.Path), func(tick worker.Tick) (tea.Msg, error) {
		f, err := openAt(now.Path, options, at, tick)
		return reread{f, err}, nil
	})
}

// showReread takes up a changed file in place, as an edit that is saved already. If it has failed, the last good state stays.
func (a *app) showReread(msg reread) {
	if msg.err != nil {
		a.file.fault = words.Clean(msg.err.Error()) + " (the last good scenario is still in use)"
		return
	}
	sc := msg.frame.Scenario
	say := strings.Join(append([]string{"Reloaded " + sc.Path + "."}, sc.Notices...), " ")
	a.showEdit(rebuilt{edit{scenario: sc, what: "the reload", at: a.here(), say: say}, msg.frame})
	a.history.MarkSaved()
	a.saved = lastSave{}
	a.file.settled = sc.Options
	a.file.fault = ""
	if note := msg.frame.Note(); note != nil {
		a.follow(note)
	}
}

// noteWritten keeps our own save from passing for a change. The file now holds the scenario whole, but for a table's options.
func (w *fileWatch) noteWritten(file scenarios.File, sc scenarios.Scenario) {
	*w = fileWatch{seen: file, settled: sc.Options}
	if scenarios.IsCSV(file.Path) {
		w.options = sc.Options
	}
}
