package export

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"

	"dualstep/scenarios"
)

// A figure reports no progress, so it is the writing of the file that must notice.
func TestAStoppedExportLeavesTheOldFileByContextAndByTick(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	r := request(t, builtin("figure2"))
	r.Tick = func(int, int) error { return context.Canceled }
	svg := Formats[0]
	for name, write := range map[string]func(scenarios.File) error{
		"context": func(file scenarios.File) error { return svg.WriteFileContext(cancelled, file, r) },
		"tick":    func(file scenarios.File) error { return svg.WriteFile(file, r) },
	} {
		path := filepath.Join(t.TempDir(), "a.svg")
		if err := os.WriteFile(path, []byte("old"), 0o666); err != nil {
			t.Fatal(err)
		}
		err := write(scenarios.Look(path))
		text, _ := os.ReadFile(path)
		if !errors.Is(err, context.Canceled) || string(text) != "old" {
			t.Errorf("by %s: the error is %v, and the file has %.20q", name, err, text)
		}
	}
}
