package document

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"dualstep/scenarios"
	"dualstep/tui/internal/words"
)

// Recovery is a file that Keep wrote.
type Recovery struct {
	header
	Path        string
	When        time.Time
	FileIsNewer bool // the scenario's file has changes that the edits lack; known once CompareWithFile has run
}

// Recoveries returns all the edits that are kept, the latest first.
func Recoveries() []*Recovery { return recoveriesNamed(recoveryPrefix) }

func recoveriesNamed(prefix string) (found []*Recovery) {
	for _, folder := range recoveryFolders() {
		if !trusted(folder) {
			continue
		}
		entries, _ := os.ReadDir(folder)
		for _, entry := range slices.Backward(entries) {
			info, err := entry.Info()
			if err != nil || !info.Mode().IsRegular() || !strings.HasPrefix(entry.Name(), prefix) {
				continue
			}
			path := filepath.Join(folder, entry.Name())
			found = append(found, &Recovery{header: readHeader(path), Path: path, When: info.ModTime()})
		}
	}
	slices.SortStableFunc(found, func(a, b *Recovery) int { return b.When.Compare(a.When) })
	return found
}

// readHeader reads as much of a header as a file has. Restore reports any damage.
func readHeader(path string) (h header) {
	file, err := os.Open(path)
	if err != nil {
		return h
	}
	defer file.Close()
	decoder := json.NewDecoder(file)
	_, err = decoder.Token() // the opening brace
	for err == nil {
		name, _ := decoder.Token()
		switch name {
		case "Of":
			err = decoder.Decode(&h.Of)
		case "BasedOn":
			err = decoder.Decode(&h.BasedOn)
		default:
			return h
		}
	}
	return h
}

// Name returns the name of the scenario that was edited.
func (r *Recovery) Name() string { return filepath.Base(cmp.Or(r.Of, "unknown")) }

// FileIsGone reports whether the edits are of a file that has been renamed or deleted.
func (r *Recovery) FileIsGone() bool { return filepath.IsAbs(r.Of) && !isFile(r.Of) }

// CompareWithFile sets FileIsNewer. It reads the scenario's whole file.
func (r *Recovery) CompareWithFile() {
	switch {
	case !isFile(r.Of):
		r.FileIsNewer = false
	case r.BasedOn == "":
		file, err := os.Stat(r.Of)
		r.FileIsNewer = err == nil && file.ModTime().After(r.When)
	default:
		r.FileIsNewer = r.BasedOn != checksum(r.Of)
	}
}

// Recovery returns the latest edits that were kept of this scenario, or nil.
func (d *Document) Recovery() *Recovery {
	found := recoveriesNamed(prefix(d.identity))
	if len(found) == 0 {
		return nil
	}
	found[0].CompareWithFile()
	return found[0]
}

// Restore returns the change that puts the kept edits in place of the scenario's own content.
func (d *Document) Restore(r *Recovery) (Change, error) {
	text, err := os.ReadFile(r.Path)
	if err != nil {
		return Change{}, err
	}
	var k kept
	err = json.Unmarshal(text, &k)
	if err != nil {
		return Change{}, fmt.Errorf("%s is damaged: %w", r.Path, err)
	}
	sc := d.scenario
	sc.Title, sc.Options, sc.Jobs, sc.Notes, sc.Nudges = k.Title, k.Options, k.Jobs, k.Notes, k.Nudges
	sc.Pages = k.Pages
	sc.Partial = sc.Partial || k.Partial
	report := "The edits are restored, and still unsaved: s saves them."
	if sc.Rule != "" && !scenarios.Look(sc.Rule).Exists() {
		report += " Their rule " + sc.Rule + " is gone, so they are shown without it."
		sc.Rule = ""
	}
	if len(sc.Pages) > 0 && len(d.scenario.Pages) == 0 { // no file has the jobs that the pages were written for
		working, err := pagesThatWork(context.Background(), sc.Pages, sc)
		if err == nil { // otherwise it is reported when the scenario is shown
			sc.Pages = working
		}
	}
	broken := len(k.Pages) - len(sc.Pages)
	if broken > 0 {
		report += " They broke " + words.Count(broken, "page") + ", which had to go."
	}
	return Change{Scenario: sc, What: "the restoring of the edits", Report: report, restores: r}, nil
}

// Open returns a new document with the kept edits in it, and what to say of it. They go on top of
// the scenario that they were made in. If that cannot be opened, they stand alone. It may take long.
func (r *Recovery) Open() (d *Document, report string, err error) {
	original, found := r.original()
	r.CompareWithFile()
	d = New(original, scenarios.Options{})
	change, err := d.Restore(r)
	if err != nil {
		return nil, "", err
	}
	if found {
		d.Record(change)
		return d, change.Report, nil
	}
	d = New(change.Scenario, scenarios.Options{})
	d.identity = r.Of
	d.restored = r
	d.onlyCopy = true
	return d, change.Report, nil
}

// original opens the scenario that the edits were made in. If it cannot, it returns an empty one of that name.
func (r *Recovery) original() (sc scenarios.Scenario, found bool) {
	_, builtin := scenarios.Builtin(r.Of)
	if builtin || isFile(r.Of) {
		sc, err := scenarios.OpenWith(r.Of, nil, scenarios.Options{})
		if err == nil {
			return sc, true
		}
	}
	return scenarios.Scenario{Name: r.Name()}, false
}

// Scenario returns the scenario as it stands.
func (d *Document) Scenario() scenarios.Scenario { return d.scenario }

// Restored reports whether the document holds these edits already.
func (d *Document) Restored(r *Recovery) bool { return d.restored != nil && d.restored.Path == r.Path }

// restoredOverAChange reports whether the file has changes that the restored edits lack.
func (d *Document) restoredOverAChange() bool { return d.restored != nil && d.restored.FileIsNewer }

// Discard removes the file. If it cannot, the edits are only offered again.
func (r *Recovery) Discard() { _ = os.Remove(r.Path) }

// DiscardRestored removes the file of the edits that were restored, once they are saved or given up.
func (d *Document) DiscardRestored() {
	if d.restored != nil {
		d.restored.Discard()
		d.restored = nil
	}
}
