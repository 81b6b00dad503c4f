package tui

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"dualstep/model"
	"dualstep/scenarios"
)

// driver stands in for bubbletea's loop.
type driver struct {
	*app
	t     testing.TB
	inbox chan tea.Msg
	ended bool
}

func drive(t testing.TB, c Config, profile termenv.Profile, width, height int) *driver {
	if c.progressFolder == "" { // or one test would go on where another has left a lesson
		c.progressFolder = t.TempDir()
	}
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(profile)
	d := &driver{app: newApp(c, renderer), t: t, inbox: make(chan tea.Msg, 1<<12)}
	d.spawn(d.Init())
	d.send(tea.WindowSizeMsg{Width: width, Height: height})
	d.settle()
	return d
}

// testdata is a full path, since some tests change their folder.
var testdata, _ = filepath.Abs("../testdata")

// timeline opens a scenario. A name such as notes/sets is that of a version 1 lesson in testdata.
func timeline(t testing.TB, name string, o scenarios.Options) *model.Timeline {
	t.Helper()
	if strings.HasPrefix(name, "notes/") {
		name = filepath.Join(testdata, name+".yaml")
	}
	sc, err := scenarios.Open(name, nil)
	if err == nil {
		sc, err = sc.With(o)
	}
	if err != nil {
		t.Fatal(err)
	}
	tl, err := model.Open(sc)
	if err != nil {
		t.Fatal(err)
	}
	return tl
}

// start opens a scenario at 80×24, with no colour.
func start(t testing.TB, name string) *driver {
	t.Helper()
	return drive(t, Config{Timeline: timeline(t, name, scenarios.Options{})}, termenv.Ascii, 80, 24)
}

func (d *driver) spawn(cmd tea.Cmd) {
	if cmd != nil {
		go func() { d.inbox <- cmd() }()
	}
}

func (d *driver) send(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.BatchMsg:
		for _, cmd := range msg {
			d.spawn(cmd)
		}
	case tea.QuitMsg:
		d.ended = true
	default:
		_, cmd := d.Update(msg)
		d.spawn(cmd)
	}
}

// until passes messages on until something is so.
func (d *driver) until(what string, so func() bool) {
	d.t.Helper()
	for deadline := time.After(time.Minute); !so(); { // only a hang meets it
		select {
		case msg := <-d.inbox:
			d.send(msg)
		case <-deadline:
			d.t.Fatalf("gave up waiting for %s:\n%s", what, d.View())
		}
	}
}

func (d *driver) settle() {
	d.t.Helper()
	d.until("the work to end", func() bool { return d.busy == nil && d.background.Idle() })
}

var keyTypes = func() map[string]tea.KeyType {
	types := map[string]tea.KeyType{}
	for k := tea.KeyType(-100); k < 128; k++ {
		types[k.String()] = k
	}
	delete(types, "runes")
	delete(types, "")
	return types
}()

func keyMsg(name string) tea.KeyMsg {
	if k, ok := keyTypes[name]; ok {
		return tea.KeyMsg{Type: k, Runes: []rune(" ")[:strings.Count(name, " ")]}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
}

// press sends named keys, or else text, and waits for the work of each.
func (d *driver) press(keys ...string) *driver {
	d.t.Helper()
	for _, name := range keys {
		d.send(keyMsg(name))
		d.settle()
	}
	return d
}

// text is the screen on one line, so that wrapping does not matter.
func (d *driver) text() string { return strings.Join(strings.Fields(d.View()), " ") }

func (d *driver) shows(texts ...string) *driver {
	d.t.Helper()
	for _, text := range texts {
		if !strings.Contains(d.text(), text) {
			d.t.Fatalf("%q is not on screen:\n%s", text, d.View())
		}
	}
	return d
}

func (d *driver) lacks(text string) *driver {
	d.t.Helper()
	if strings.Contains(d.text(), text) {
		d.t.Fatalf("%q is on screen:\n%s", text, d.View())
	}
	return d
}

// No test may see or leave a recovery file of the user's.
func TestMain(m *testing.M) {
	state, err := os.MkdirTemp("", "dualstep")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(state)
	for _, name := range []string{"XDG_STATE_HOME", "XDG_CACHE_HOME", "HOME", "LocalAppData", "TMPDIR", "TMP"} {
		os.Setenv(name, state)
	}
	m.Run()
}
