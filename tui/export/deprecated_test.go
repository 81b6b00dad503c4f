package export

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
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

func TestRunAndWriteGiveTheSameDeckAndStopAtTheirTick(t *testing.T) {
	r := request(t, builtin("figure2"))
	command := Command{Format: "html", Arrival: r.Frame.Arrival}
	want, err := run(t, "figure2", command)
	if err != nil {
		t.Fatal(err)
	}
	html := Formats[slices.IndexFunc(Formats, func(f Format) bool { return f.Name == "html" })]
	stop := errors.New("stop")
	for name, write := range map[string]func(io.Writer) error{
		"Run":   func(w io.Writer) error { return command.Run(r.Frame.Timeline, w, r.Tick) },
		"Write": func(w io.Writer) error { return html.Write(w, r) },
	} {
		var got strings.Builder
		r.Tick = func(int, int) error { return nil }
		if err := write(&got); err != nil || got.String() != want {
			t.Errorf("%s writes %d bytes that are not the deck's %d; the error is %v", name, got.Len(), len(want), err)
		}
		r.Tick = func(int, int) error { return stop }
		if err := write(io.Discard); !errors.Is(err, stop) {
			t.Errorf("%s: after its Tick fails, the error is %v", name, err)
		}
	}
}
