package document

import (
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"dualstep/scenarios"
	"dualstep/tui/internal/words"
)

// ownFile returns the file that holds this scenario, as we last knew it, if there is one.
func (d *Document) ownFile() (scenarios.File, bool) {
	sc := d.scenario
	if d.saved.Exists() && d.savedName == sc.Name {
		return d.saved, true
	}
	writable := slices.Contains([]string{".yaml", ".yml", ".csv"}, strings.ToLower(filepath.Ext(sc.Path)))
	return sc.Source(), writable
}

// UsualPath is where a save goes if the user names no file.
func (d *Document) UsualPath() string {
	own, ok := d.ownFile()
	// A table cannot hold nudges, and one that is only partly shown is likely to be a log, which is best left alone.
	tableSuits := len(d.scenario.Nudges) == 0 && (d.saved.Exists() || !d.scenario.Partial)
	if ok && (tableSuits || !scenarios.IsCSV(own.Path)) {
		return own.Path
	}
	return d.Stem() + ".yaml"
}

// Draft is a save that is ready to be written.
type Draft struct {
	File  scenarios.File // as it stood when the draft was made
	write func(io.Writer) error
	lost  []scenarios.Loss // what that file has, and this has not
}

// NewDraft gets a scenario ready to be saved. It may take long.
func NewDraft(ctx context.Context, sc scenarios.Scenario, path string) (Draft, error) {
	file := scenarios.Look(path) // before it is read, so that a change meanwhile stops the write
	pages, err := savablePages(ctx, sc, path)
	if err != nil {
		return Draft{}, err
	}
	sc.Pages = pages
	write, err := sc.Writer(path)
	if err != nil {
		return Draft{}, err
	}
	lost, err := sc.Losses(path, write)
	return Draft{file, write, lost}, err
}

// Write writes the whole file or leaves it as it was. It returns the file as it then stands.
func (draft Draft) Write(ctx context.Context) (scenarios.File, error) {
	err := draft.File.WriteContext(ctx, draft.write)
	return scenarios.Look(draft.File.Path), err
}

// ObjectionToExport says why an export should not replace a file unasked, or returns "".
func ObjectionToExport(file scenarios.File) string { return objection(file, false, "", nil) }

// Objection says why a draft should not replace its file unasked, or returns "".
func (d *Document) Objection(draft Draft) string {
	own, ok := d.ownFile()
	switch {
	case !ok || !scenarios.SameFile(own.Path, draft.File.Path):
		return objection(draft.File, false, "", draft.lost)
	case !own.Same(draft.File) || d.restoredOverAChange():
		return objection(draft.File, true, "has been changed on disk", draft.lost)
	case d.restored != nil && d.scenario.Partial: // those edits may have started from other jobs
		return objection(draft.File, true, "", draft.lost)
	}
	unasked := slices.DeleteFunc(slices.Clone(draft.lost), func(l scenarios.Loss) bool { return l.Shown })
	return objection(draft.File, true, "", unasked)
}

// objection joins what stands against replacing a file: the file itself, a change if there is one, and every loss.
func objection(file scenarios.File, isOwn bool, change string, lost []scenarios.Loss) string {
	var reasons, names []string
	switch {
	case !file.Exists() || file.InPlace():
		return ""
	case file.ReadOnly():
		reasons = []string{"is read-only"}
	case !isOwn:
		reasons = []string{"exists"}
	}
	if change != "" {
		reasons = append(reasons, change)
	}
	for _, loss := range lost {
		names = append(names, loss.What)
	}
	if names != nil {
		reasons = append(reasons, "would lose "+strings.Join(names, "; "))
	}
	return strings.Join(reasons, ", and ")
}

// NoteSave notes that a draft has been written. It says what the file holds, and whether that is every edit.
func (d *Document) NoteSave(file scenarios.File) (report string, complete bool) {
	sc, path := d.scenario, file.Path
	table := scenarios.IsCSV(path)
	d.saved, d.savedName = file, sc.Name
	d.file = file // or our own save would pass for a change on disk
	d.FileFault = ""
	d.deleted = false
	d.fileOptions = sc.Options
	was := d.openedWith
	d.openedWith = scenarios.Options{}
	if table {
		d.openedWith = sc.Options
	}
	if scenarios.SameFile(path, sc.Path) { // it still has the jobs and releases that are not shown
		d.openedWith.First, d.openedWith.Load = was.First, was.Load
	}
	if table && len(sc.Nudges) > 0 {
		return "Saved the jobs to " + path + ". The nudges are still unsaved: only YAML keeps them.", false
	}
	d.history.MarkSaved()
	d.onlyCopy = false
	d.DiscardRestored()
	d.identity = identity(path, sc.Name)
	return d.saveReport(path), true
}

// saveReport says where the scenario was saved, and what of its lesson the file lacks or may have outgrown.
func (d *Document) saveReport(path string) string {
	sc := d.scenario
	texts := "notes"
	if len(sc.Pages) > 0 {
		texts = "pages"
	}
	if scenarios.IsCSV(path) && (sc.Options != scenarios.Options{} || len(sc.Notes)+len(sc.Pages) > 0) {
		return "Saved the jobs to " + path + ". CSV has no place for options or " + texts + "."
	}
	report := "Saved to " + path
	leftOut := d.pagesLeftOut(path)
	if leftOut > 0 {
		report += ", without " + words.Count(leftOut, "page") + " that the changes broke"
	}
	writtenFor := sc.Departure(len(sc.Jobs))
	if writtenFor != "" && len(sc.Notes)+len(sc.Pages) > 0 {
		report += ". Look over its " + texts + ", which were written for " + writtenFor
	}
	return report + "."
}
