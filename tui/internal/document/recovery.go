package document

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"dualstep/scenarios"
)

// recoveryFolder returns the user's folder for state where there is one, and otherwise that for caches.
func recoveryFolder() (string, error) {
	if state := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(state) {
		return filepath.Join(state, "dualstep"), nil
	}
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		cache, err := os.UserCacheDir()
		return filepath.Join(cache, "dualstep"), err
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "state", "dualstep"), err
}

// identity names a scenario by its file, from whichever folder that is opened, or with no file by its name.
func identity(path, name string) string {
	if path == "" {
		return name
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	path, _ = filepath.Abs(path)
	return path
}

func prefix(identity string) string {
	return fmt.Sprintf("unsaved-%.8x-", sha256.Sum256([]byte(identity)))
}

// kept is the content of a recovery file. It is JSON, since a scenario file cannot hold millions of jobs.
type kept struct {
	Of      string
	Title   string
	Options scenarios.Options
	Jobs    []scenarios.Job
	Notes   []scenarios.Note
	Nudges  []scenarios.Nudge
	Partial bool
}

// Keep writes the scenario to a new recovery file, and says where it is.
func (d *Document) Keep() (report string, err error) {
	dir, err := recoveryFolder()
	if err != nil {
		return "", err
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return "", err
	}
	sc := d.scenario
	if sc.Rule != "" {
		sc.Rule, _ = filepath.Abs(sc.Rule)
	}
	path := filepath.Join(dir, fmt.Sprintf("%s%d.json", prefix(d.identity), time.Now().UnixNano()))
	err = scenarios.WriteFile(path, func(w io.Writer) error {
		return json.NewEncoder(w).Encode(kept{d.identity, sc.Title, sc.Options, sc.Jobs, sc.Notes, sc.Nudges, sc.Partial})
	})
	if err != nil {
		return "", err
	}
	d.DiscardRestored()
	return fmt.Sprintf("the unsaved edits are kept in %s, and will be offered when %s is next opened", path, d.identity), nil
}

// Recovery is a file that Keep wrote.
type Recovery struct {
	path        string
	When        time.Time
	FileIsNewer bool // the scenario's file has changed since
}

// Recovery returns the latest edits that were kept of this scenario, or nil.
func (d *Document) Recovery() *Recovery {
	dir, err := recoveryFolder()
	if err != nil {
		return nil
	}
	entries, _ := os.ReadDir(dir)
	for _, entry := range slices.Backward(entries) {
		info, err := entry.Info()
		if err != nil || !strings.HasPrefix(entry.Name(), prefix(d.identity)) {
			continue
		}
		file, err := os.Stat(d.scenario.Path)
		return &Recovery{filepath.Join(dir, entry.Name()), info.ModTime(), err == nil && file.ModTime().After(info.ModTime())}
	}
	return nil
}

// Restore returns the change that puts the kept edits in place of the scenario's own content.
func (d *Document) Restore(r *Recovery) (Change, error) {
	text, err := os.ReadFile(r.path)
	if err != nil {
		return Change{}, err
	}
	var k kept
	if err := json.Unmarshal(text, &k); err != nil {
		return Change{}, fmt.Errorf("%s is damaged: %w", r.path, err)
	}
	sc := d.scenario
	sc.Title, sc.Options, sc.Jobs, sc.Notes, sc.Nudges = k.Title, k.Options, k.Jobs, k.Notes, k.Nudges
	sc.Partial = sc.Partial || k.Partial
	return Change{Scenario: sc, What: "the restoring of the edits", restores: r}, nil
}

// Discard removes the file. If it cannot, the edits are only offered again.
func (r *Recovery) Discard() { _ = os.Remove(r.path) }

// DiscardRestored removes the file of the edits that were restored, once they are saved or given up.
func (d *Document) DiscardRestored() {
	if d.restored != nil {
		d.restored.Discard()
		d.restored = nil
	}
}
