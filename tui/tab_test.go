//go:build tab

package tui

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"dualstep/tui/internal/document"
)

// fakePage stands in for the page. Its files and its state last from one load to the next.
type fakePage struct {
	t         *testing.T
	given     string
	listed    []string
	downloads map[string]string
	link      string
}

func newFakePage(t *testing.T) *fakePage {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	t.Chdir(t.TempDir())
	return &fakePage{t: t, given: t.TempDir(), downloads: map[string]string{}}
}

// load starts the app, and gives any earlier one no chance to close.
func (p *fakePage) load(fragment string) *driver {
	host := &tab{givenFolder: p.given, download: p.download, copyLink: func(fragment string) { p.link = fragment }, forgetLink: func() {}}
	d := &driver{app: host.start(Config{}, lipgloss.NewRenderer(io.Discard), p.listed, fragment), t: p.t, inbox: make(chan tea.Msg, 1<<12)}
	d.spawn(d.Init())
	return d.receive(tea.WindowSizeMsg{Width: 80, Height: 24})
}

func (p *fakePage) download(path string) {
	text, err := os.ReadFile(path)
	if err != nil {
		p.t.Error(err)
	}
	p.downloads[filepath.Base(path)] = string(text)
}

func (p *fakePage) write(path, text string) string {
	path, _ = filepath.Abs(path)
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		p.t.Fatal(err)
	}
	return path
}

func (d *driver) receive(msg tea.Msg) *driver {
	d.send(msg)
	d.settle()
	return d
}

func (d *driver) keeps(files int) *driver {
	d.t.Helper()
	if got := len(document.Recoveries()); got != files {
		d.t.Fatalf("there are %d recovery files, want %d", got, files)
	}
	return d
}

const titledJobs = "title: Week three\njobs:\n  - {release: 0, size: 2}\n  - {release: 1, size: 1}\n"

func TestTabQuitLeadsToTheListAndLosesNothing(t *testing.T) {
	d := newFakePage(t).load("figure2").press("G", "d")
	jobs := d.display.Len()
	for _, keys := range [][]string{{"q"}, {"ctrl+c"}, {"?", "q"}, {"r", "ctrl+c"}} {
		d.press(keys...).shows("next group").press("g").lacks("unsaved edits").press("esc").lacks("next group")
	}
	d.press("q", "q").shows("close this tab")
	if d.left || d.display.Len() != jobs {
		t.Error("q ended the app, or lost the edit")
	}
}

func TestTabKeepsOneRecoveryFileWhileThereAreEdits(t *testing.T) {
	p := newFakePage(t)
	d := p.load("figure2").keeps(0).press("G", "d").keeps(1).press("u").keeps(0).press("G", "d", "G", "d").keeps(1)
	jobs := d.display.Len()
	p.load("").shows("unsaved edits")
	d = p.load("figure2").shows("Restore them?").press("y").keeps(1)
	if d.display.Len() != jobs {
		t.Errorf("%d jobs were restored, want %d", d.display.Len(), jobs)
	}
	d.press("s", "enter").keeps(0).press("G", "d").keeps(1)
	d.receive(linkFollowed{"concave"}).shows("Leave anyway?").press("y").keeps(0)
}

func TestTabSavesAndExportsAreDownloadedAndOnlySavesAreListed(t *testing.T) {
	p := newFakePage(t)
	p.listed = []string{p.write(filepath.Join(p.given, "week3.yaml"), titledJobs)}
	d := p.load("").shows("came with this page", "Week three").press("g", "enter", "G", "x", "svg", "enter", "d", "s", "enter")
	d.press("q").shows("your files").lacks("svg")
	left, _ := filepath.Glob("*")
	if !slices.Equal(left, []string{"week3.yaml"}) {
		t.Errorf("the user's folder has %v", left)
	}
	if !strings.Contains(p.downloads["week3-export.svg"], "<svg") || strings.Count(p.downloads["week3.yaml"], "release") != 1 {
		t.Errorf("the downloads are %v", p.downloads)
	}
}

func TestTabOpensADroppedFileOverAnyDialogOrWork(t *testing.T) {
	p := newFakePage(t)
	d := p.load("figure2").press("r")
	d.receive(fileDropped{p.write("bad.csv", "release,size\n0,-1\n")}).shows("bad.csv:2").press("q").lacks("bad.csv").press("esc")
	d.send(keyMsg("H"))
	d.receive(fileDropped{p.write("good.yaml", titledJobs)}).shows("good.yaml").press("q").shows("your files", "Week three")
}

func TestTabLinkOpensAtTheSameScreen(t *testing.T) {
	p := newFakePage(t)
	body := func(d *driver) string { // the header has the scenario's name
		_, rest, _ := strings.Cut(d.press("%", "%").View(), "\n")
		return rest
	}
	sender := p.load("figure2").press("E", "0.25", "enter", "n", "n", "K", "esc", "p")
	for range 14 {
		sender.press("right", ":", "link", "enter").shows("The link holds")
		if want, got := body(sender), body(p.load(p.link)); got != want {
			t.Fatalf("the link shows\n%s\nand not\n%s", got, want)
		}
	}
	p.load("arrival=1&step=1&jobs=AAAA").shows("damaged", "the core of the course")
	p.load("concav").shows("no built-in scenario", "the core of the course")
}

func TestTabRefusesARuleAndKeepsAPageWhenItIsLinked(t *testing.T) {
	p := newFakePage(t)
	p.load("figure2").press("R").shows("cannot run in a browser").press(":", "rule mine.star", "enter").shows("cannot run in a browser")
	if d := p.load("tour").press(":", "link", "enter"); !d.onPage() || p.link == "" {
		t.Error("no link was made, or the page was left")
	}
}

func TestTabSaysOnceThatFlagsNeedATerminal(t *testing.T) {
	p := newFakePage(t)
	crowded := "release,size\n" + strings.Repeat("0,1\n", 1001)
	d := p.load("").receive(fileDropped{p.write("crowded.csv", crowded)}).press("P", "ps", "enter").shows("--first")
	if got := strings.Count(d.receive(progressDue{}).text(), "Flags work only"); got != 1 {
		t.Errorf("the note is there %d times:\n%s", got, d.View())
	}
}
