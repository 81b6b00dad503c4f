package tui

import (
	"os"
	"strings"
	"testing"

	"dualstep/tui/internal/view"
)

func TestANoteThatNoLongerAppliesIsSetAside(t *testing.T) {
	d := start(t, "notes/shape").press("n").shows("We start with x²")
	d.press("c", "sqrt", "enter").shows("written for another cost").lacks("We start with x²")
	d.press("u").shows("We start with x²")
	d = start(t, "notes/sets").press("n", "n", "/", "2", "enter", "e", "ctrl+u", "1 4 40", "enter")
	d.shows("written for other jobs").lacks("So far all is well")
	d.press("g").shows("past ones too")
}

const noted = `version: 1
jobs:
  - {id: a, release: 0, size: 3, weight: 3}
notes:
  - arrival: 1
    text: |
      first line
      second line
`

// rewrite saves a file as an editor would, so that it is never seen half written.
func rewrite(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path+".new", []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	if err := os.Rename(path+".new", path); err != nil {
		t.Fatal(err)
	}
}

func TestNotesKeepTheirLinesAndAMissingStepGetsANotice(t *testing.T) {
	t.Chdir(t.TempDir())
	rewrite(t, "a.yaml", noted+"    step: lift\n")
	start(t, "a.yaml").press("n").shows("▌ first line ▌ second line", `arrival 1 has no step "lift"`)
}

func TestASavedFileReloadsUnlessEditsWouldBeLost(t *testing.T) {
	t.Chdir(t.TempDir())
	rewrite(t, "a.yaml", noted)
	d := start(t, "a.yaml").press("n")
	rewrite(t, "a.yaml", strings.Replace(noted, "second", "another", 1))
	d.await("another line")
	d.shows("arrival 1/1").lacks("edited")

	rewrite(t, "a.yaml", strings.Replace(noted, "size: 3", "size: none", 1))
	d.await("the last good scenario")
	d.shows("a.yaml:3", "another line")

	d.press("r", "5 1 1", "enter")
	rewrite(t, "a.yaml", noted)
	d.await("would lose your edits")
	d.shows("arrival 2/2")
}

func TestANoteBringsItsViewAndItsJobAndItsTextIsLiteral(t *testing.T) {
	t.Chdir(t.TempDir())
	rewrite(t, "a.yaml", "jobs: [{release: 0, size: 1}]\nnotes: [{arrival: 1, view: areas, select: 1, text: '$5 {{a'}]")
	d := start(t, "a.yaml").press("n").shows("▌ $5 {{a")
	if d.display.View != view.Areas || d.display.Selected != 0 {
		t.Errorf("the view is %s, and job %d is selected", d.display.View.Name, d.display.Selected)
	}
}
