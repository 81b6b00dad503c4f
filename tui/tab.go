//go:build js || tab

package tui

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/link"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/words"
)

// tab is the host in a browser. It needs no JavaScript, so that go test -tags tab can test it.
type tab struct {
	givenFolder string // it holds the files that were built into the page, and cannot be written
	download    func(path string)
	copyLink    func(fragment string)
	forgetLink  func() // takes the link out of the address, so that a reload does not follow it again

	listed []widget.Item
	warned bool // the user has been told that the unsaved edits could not be kept
}

// The messages from the page: the system has another colour scheme, a file has been dropped, a link has been followed.
type (
	themeChanged struct{ name string }
	fileDropped  struct{ path string }
	linkFollowed struct{ fragment string }
)

// start returns the app at the list, which has these files in it, or on its way to what a link holds.
func (t *tab) start(c Config, renderer *lipgloss.Renderer, paths []string, fragment string) *app {
	for _, path := range paths {
		t.list(path)
	}
	c.host = t
	a := newApp(c, renderer)
	a.actions.named("rule").ask = refuseRule
	a.actions = append(a.actions, &action{Binding: bind("", "copy a link to these jobs, at this step"), group: "App", name: "link", do: t.shareLink})
	t.route(a, linkFollowed{fragment})
	return a
}

func refuseRule(a *app) *dialog.Prompt {
	a.say("A rule cannot run in a browser. To use one, run dualstep in a terminal.")
	return nil
}

// quit shows the list. The scenario stays open under it, so there is nothing to ask about unsaved edits.
func (t *tab) quit(a *app) {
	if a.dialogs.Picker != nil && a.dialogs.Prompt == nil {
		a.say("To leave dualstep, close this tab.")
	}
	a.player.stop()
	a.dialogs = dialog.Stack{}
	a.pick()
	t.forgetLink()
}

func (t *tab) files() []widget.Item {
	return slices.DeleteFunc(slices.Clone(t.listed), func(item widget.Item) bool { return !scenarios.Look(item.Value).Exists() })
}

func (t *tab) isGiven(path string) bool { return strings.HasPrefix(path, t.givenFolder+"/") }

// list puts a file in the list, with its title if that is quick to read.
func (t *tab) list(path string) {
	const quickBytes = 64 << 10
	name := words.Clean(filepath.Base(path))
	item := widget.Item{Group: widget.Group{Name: "your files, kept in this browser"}, Name: name, Summary: name, Value: path}
	if t.isGiven(path) {
		item.Group.Name = "files that came with this page"
	}
	info, err := os.Stat(path)
	if err == nil && info.Size() <= quickBytes {
		sc, err := scenarios.Open(path, nil)
		if err == nil && sc.Title != "" {
			item.Summary = words.Prose(sc.Title)
		}
	}
	t.listed = slices.DeleteFunc(t.listed, func(other widget.Item) bool { return other.Value == path })
	t.listed = append(t.listed, item)
	slices.SortStableFunc(t.listed, func(a, b widget.Item) int { return strings.Compare(a.Group.Name, b.Group.Name) })
}

func (t *tab) savePath(usual string) string {
	if t.isGiven(usual) {
		return filepath.Base(usual)
	}
	return usual
}

func (t *tab) saved(path string) {
	path, _ = filepath.Abs(path)
	t.download(path)
	t.list(path)
}

func (t *tab) exported(path string) {
	path, _ = filepath.Abs(path)
	t.download(path)
	_ = os.Remove(path) // it would only fill the browser's storage
}

func (t *tab) route(a *app, msg tea.Msg) {
	switch msg := msg.(type) {
	case themeChanged:
		a.setTheme(msg.name)
	case fileDropped:
		t.list(msg.path)
		if makeWayFor(a, msg) {
			openDropped(a, msg.path)
		}
	case linkFollowed:
		if msg.fragment != "" && makeWayFor(a, msg) {
			followLink(a, msg.fragment)
		}
	case notSuspended:
		a.say("ctrl+z does nothing here. To undo, press u.")
	}
	t.keepEdits(a)
	explainFlags(a)
}

// explainFlags adds to a message that advises a flag, such as --first, since a tab has no command line.
func explainFlags(a *app) {
	const note = "(Flags work only when dualstep runs in a terminal.)"
	if strings.Contains(a.message.text, " --") && !strings.Contains(a.message.text, note) {
		a.addNews(note, a.message.colour)
	}
}

// makeWayFor ends the work and the dialogs that stand in the way of a message from the page, and reports whether it could.
// A write is left to end, and the message comes again.
func makeWayFor(a *app, msg tea.Msg) bool {
	if a.busy != nil && a.busy.writes {
		a.later(after(100*time.Millisecond, msg))
		return false
	}
	if a.busy != nil {
		a.cancel()
	}
	a.player.stop()
	a.message = message{}
	a.dialogs = dialog.Stack{Picker: a.dialogs.Picker}
	return true
}

// openDropped opens the page's copy of a dropped file. If that is refused, it removes the copy, which would stay listed for ever.
func openDropped(a *app, path string) {
	options := a.Options
	a.leaveFor("Opening "+words.Clean(filepath.Base(path)), func(ctx context.Context) (followUp, error) {
		l, err := openAt(ctx, path, options, model.Cursor{})
		if err != nil && ctx.Err() == nil {
			_ = os.Remove(path)
		}
		return func() { a.begin(l, options) }, err
	})
}

func followLink(a *app, fragment string) {
	if slices.Contains(scenarios.Names(), fragment) {
		a.open(fragment, a.Options)
		return
	}
	a.leaveFor("Opening the link", func(ctx context.Context) (followUp, error) {
		sc, at, err := link.Decode(fragment)
		if err != nil {
			return nil, err
		}
		l, err := load(ctx, sc, at)
		return func() {
			a.begin(l, scenarios.Options{})
			a.display.Show(l.frame, at)
		}, err
	})
}

func (t *tab) shareLink(a *app) {
	at := a.display.Cursor
	if a.display.Finished() {
		at.Step = model.End
	}
	fragment, err := link.Encode(a.display.Scenario, at)
	if err != nil {
		a.fail(err)
		return
	}
	t.copyLink(fragment)
	a.say("The link holds these jobs and options, and opens at this step.")
}

// keepEdits brings the recovery file up to date, since a tab gives no warning before it is closed.
func (t *tab) keepEdits(a *app) {
	if a.document == nil {
		return
	}
	err := a.document.KeepUpToDate()
	if err != nil && !t.warned {
		t.warned = true
		a.addNews(fmt.Sprintf("The unsaved edits cannot be stored, so a reload would lose them: %v.", err), canvas.Warn)
	}
}
