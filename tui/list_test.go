package tui

import (
	"testing"

	"github.com/muesli/termenv"

	"dualstep/scenarios"
	"dualstep/tui/internal/document"
)

func TestAFirstStartIsOnTheTourWithEveryLessonInSight(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	d := drive(t, Config{}, termenv.Ascii, 80, 24)
	d.shows("▸ tour", "examples", "tab next group", "o open a file").shows(scenarios.Lessons...)
}

func TestALaterStartIsOnTheNextLessonToRead(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	for _, name := range scenarios.Lessons {
		drive(t, Config{}, termenv.Ascii, 80, 24).shows("▸ " + name)
		document.MarkFinished(name)
	}
	drive(t, Config{}, termenv.Ascii, 80, 24).shows("▸ figure2")
}
