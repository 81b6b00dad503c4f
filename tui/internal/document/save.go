package document

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"dualstep/scenarios"
)

// ownFile returns the file that holds this scenario and nothing more, as we last knew it, if there is one.
func (d *Document) ownFile() (scenarios.File, bool) {
	sc := d.scenario
	if d.saved.Exists() && d.savedName == sc.Name {
		return d.saved, true
	}
	writable := slices.Contains([]string{".yaml", ".yml", ".csv"}, strings.ToLower(filepath.Ext(sc.Path)))
	return sc.Source(), writable && !sc.Partial
}

// UsualPath is where a save goes if the user names no file.
func (d *Document) UsualPath() string {
	own, ok := d.ownFile()
	if ok && (!scenarios.IsCSV(own.Path) || len(d.scenario.Nudges) == 0) { // a table cannot hold nudges
		return own.Path
	}
	return d.Stem() + ".yaml"
}

// Draft is a save that is ready to be written.
type Draft struct {
	File  scenarios.File // as it stood when the draft was made
	write func(io.Writer) error
	lost  []string // what the scenario's own file has, and this has not
}

// NewDraft gets a scenario ready to be saved. It may take long.
func NewDraft(sc scenarios.Scenario, path string) (Draft, error) {
	write, lost, err := sc.Draft(path)
	return Draft{scenarios.Look(path), write, lost}, err
}

// Write writes the whole file or leaves it as it was. It returns the file as it then stands.
func (draft Draft) Write(ctx context.Context) (scenarios.File, error) {
	err := draft.File.WriteContext(ctx, draft.write)
	return scenarios.Look(draft.File.Path), err
}

// Objection says why a draft should not replace its file unasked, or returns "".
func (d *Document) Objection(draft Draft) string {
	own, ok := d.ownFile()
	switch {
	case !draft.File.Exists():
		return ""
	case !ok || !samePath(own.Path, draft.File.Path):
		return "exists"
	case !own.Same(draft.File) || d.restoredOverAChange():
		return "has been changed on disk, and those changes would go"
	case len(draft.lost) == 0 || !own.Same(d.scenario.Source()):
		return ""
	case len(draft.lost) > 2:
		return fmt.Sprintf("would lose %s and %s, and %d more", draft.lost[0], draft.lost[1], len(draft.lost)-2)
	}
	return "would lose " + strings.Join(draft.lost, " and ")
}

func samePath(a, b string) bool {
	first, _ := filepath.Abs(a)
	second, _ := filepath.Abs(b)
	return first == second
}

// NoteSave notes that a draft has been written. It says what the file holds, and whether that is every edit.
func (d *Document) NoteSave(file scenarios.File) (report string, complete bool) {
	sc, path := d.scenario, file.Path
	table := scenarios.IsCSV(path)
	d.saved, d.savedName = file, sc.Name
	d.file = file // or our own save would pass for a change on disk
	d.FileFault = ""
	d.fileOptions = sc.Options
	d.openedWith = scenarios.Options{}
	if table {
		d.openedWith = sc.Options
	}
	if table && len(sc.Nudges) > 0 {
		return "Saved the jobs to " + path + ". The nudges are still unsaved: only YAML keeps them.", false
	}
	d.history.MarkSaved()
	d.onlyCopy = false
	d.DiscardRestored()
	d.identity = identity(path, sc.Name)
	switch writtenFor := sc.Departure(len(sc.Jobs)); {
	case table && (sc.Options != scenarios.Options{} || len(sc.Notes) > 0):
		return "Saved the jobs to " + path + ". CSV has no place for options or notes.", true
	case writtenFor != "":
		return "Saved to " + path + ". Look over its notes, which were written for " + writtenFor + ".", true
	}
	return "Saved to " + path + ".", true
}
