// Package recovery keeps the unsaved edits of an app that was ended from outside, until their scenario is next opened.
package recovery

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

// folder returns the user's folder for state where there is one, and otherwise that for caches.
func folder() (string, error) {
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

// Identity names a scenario by its file, from whichever folder that is opened, or with no file by its name.
func Identity(path, name string) string {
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

// Keep writes a scenario to a new recovery file, and returns its path.
func Keep(identity string, sc scenarios.Scenario) (string, error) {
	dir, err := folder()
	if err != nil {
		return "", err
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return "", err
	}
	if sc.Rule != "" {
		sc.Rule, _ = filepath.Abs(sc.Rule)
	}
	path := filepath.Join(dir, fmt.Sprintf("%s%d.json", prefix(identity), time.Now().UnixNano()))
	return path, scenarios.WriteFile(path, func(w io.Writer) error {
		return json.NewEncoder(w).Encode(kept{identity, sc.Title, sc.Options, sc.Jobs, sc.Notes, sc.Nudges, sc.Partial})
	})
}

// Edits is a recovery file.
type Edits struct {
	Path string
	When time.Time
}

// Find returns the latest edits that were kept of a scenario, or nil.
func Find(identity string) *Edits {
	dir, err := folder()
	if err != nil {
		return nil
	}
	entries, _ := os.ReadDir(dir)
	for _, entry := range slices.Backward(entries) {
		info, err := entry.Info()
		if err == nil && strings.HasPrefix(entry.Name(), prefix(identity)) {
			return &Edits{filepath.Join(dir, entry.Name()), info.ModTime()}
		}
	}
	return nil
}

// Onto returns a scenario with the edits in place of its own content.
func (e *Edits) Onto(sc scenarios.Scenario) (scenarios.Scenario, error) {
	text, err := os.ReadFile(e.Path)
	if err != nil {
		return sc, err
	}
	var k kept
	if err := json.Unmarshal(text, &k); err != nil {
		return sc, fmt.Errorf("%s is damaged: %w", e.Path, err)
	}
	sc.Title, sc.Options, sc.Jobs, sc.Notes, sc.Nudges = k.Title, k.Options, k.Jobs, k.Notes, k.Nudges
	sc.Partial = sc.Partial || k.Partial
	return sc, nil
}

// Discard removes the file. If it cannot, the edits are only offered again.
func (e *Edits) Discard() { _ = os.Remove(e.Path) }
