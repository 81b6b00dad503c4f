package document

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"dualstep/scenarios"
)

// kept is the content of a recovery file. It is JSON, since a scenario file cannot hold millions of jobs.
// Its field names are a released format, and so are those of the types in it.
type kept struct {
	header
	Title   string
	Options scenarios.Options
	Jobs    []scenarios.Job
	Notes   []scenarios.Note
	Nudges  []scenarios.Nudge
	Partial bool
	Pages   []scenarios.Page `json:",omitempty"`
}

// header is the start of a recovery file, which can be read without the jobs.
type header struct {
	Of      string // the scenario's identity
	BasedOn string // the checksum of the file that was edited, or noChecksum; a recovery file may lack it
}

// noChecksum says that the edits are not based on any file as it stood when they were kept.
const noChecksum = "none"

// identity names a scenario by its file, from whichever folder that is opened, or with no file by its name.
func identity(path, name string) string {
	if path == "" {
		return name
	}
	resolved, err := filepath.EvalSymlinks(path)
	if err == nil {
		path = resolved
	}
	path, _ = filepath.Abs(path)
	return path
}

const recoveryPrefix = "unsaved-"

// prefix starts the name of each recovery file of one scenario.
func prefix(identity string) string {
	return fmt.Sprintf("%s%.8x-", recoveryPrefix, sha256.Sum256([]byte(identity)))
}

// isFile reports whether an identity names an ordinary file that is there.
func isFile(identity string) bool {
	file := scenarios.Look(identity)
	return filepath.IsAbs(identity) && file.Exists() && !file.InPlace()
}

// checksum sums up the content of a scenario's file, or returns noChecksum.
func checksum(identity string) string {
	if !isFile(identity) {
		return noChecksum
	}
	file, err := os.Open(identity)
	if err != nil {
		return noChecksum
	}
	defer file.Close()
	sum := sha256.New()
	_, err = io.Copy(sum, file)
	if err != nil {
		return noChecksum
	}
	return fmt.Sprintf("%x", sum.Sum(nil))
}

// basedOn returns the checksum of the scenario's file, unless that has changes which the edits lack.
func (d *Document) basedOn() string {
	sum := checksum(d.identity)
	if d.restoredOverAChange() || !d.file.Same(scenarios.Look(d.identity)) {
		return noChecksum
	}
	return sum
}

// Keep writes the scenario to a new recovery file, in the first folder that takes it, and says where it is.
func (d *Document) Keep() (report string, err error) {
	path, err := d.keep()
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("the unsaved edits are kept in %s; to restore them, run dualstep with no arguments", path), nil
}

// KeepUpToDate makes one recovery file follow the unsaved edits, for an app that may be ended with no warning.
// That file counts as restored: it is not offered, and it goes once the edits are saved or given up.
func (d *Document) KeepUpToDate() error {
	if !d.changed {
		return nil
	}
	d.changed = false
	if !d.Unsaved() {
		d.DiscardRestored()
		return nil
	}
	fileIsNewer := d.restoredOverAChange()
	path, err := d.keep()
	if err != nil {
		return err
	}
	d.restored = &Recovery{Path: path, FileIsNewer: fileIsNewer}
	return nil
}

// keep writes a new recovery file, in place of the one that was restored.
func (d *Document) keep() (path string, err error) {
	sc := d.scenario
	if sc.Rule != "" {
		sc.Rule, _ = filepath.Abs(sc.Rule)
	}
	content := kept{header{d.identity, d.basedOn()}, sc.Title, sc.Options, sc.Jobs, sc.Notes, sc.Nudges, sc.Partial, sc.Pages}
	var failures []error
	for _, folder := range recoveryFolders() {
		path, err := content.writeIn(folder)
		if err != nil {
			failures = append(failures, err)
			continue
		}
		d.DiscardRestored()
		return path, nil
	}
	return "", errors.Join(failures...)
}

func (k kept) writeIn(folder string) (path string, err error) {
	err = makeFolder(folder)
	if err != nil {
		return "", err
	}
	path = filepath.Join(folder, fmt.Sprintf("%s%d.json", prefix(k.Of), time.Now().UnixNano()))
	return path, scenarios.WriteFile(path, func(w io.Writer) error { return json.NewEncoder(w).Encode(k) })
}
