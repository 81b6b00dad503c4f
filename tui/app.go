package tui

import (
	"cmp"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/display"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/tasks"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/words"
)

// app is the bubbletea model. It holds the parts, routes keys and messages to them, and starts work.
type app struct {
	Config
	window  canvas.Canvas // drawn afresh for each frame
	hintRow widget.Hints
	actions actionList

	document   *document.Document // nil until a scenario is open
	display    display.Display
	reader     *lesson.Reader // nil unless the scenario has pages
	result     *resultScreen  // nil unless the student has gone past the last page
	memory     lessonMemory
	dialogs    dialog.Stack
	player     player
	glider     glider
	busy       *foreground // or nil
	background tasks.Background

	hunts      uint64
	fromPicker bool
	left       bool  // the user has quit, and given up any edits
	refusal    error // why the scenario that the app was started with cannot be shown
	polling    bool  // a pollDue is on its way
	redrawing  bool  // a progressDue is on its way
	message    message
	typedAhead []tea.KeyMsg
	cmds       []tea.Cmd // what this Update will return
}

// message is shown until the next key.
type message struct {
	text   string
	colour canvas.Colour
}

func newApp(c Config, renderer *lipgloss.Renderer) *app {
	a := &app{Config: c, actions: actions(), player: player{speed: 1}, glider: glider{now: time.Now}}
	a.window = canvas.New(0, 0, canvas.NewTheme(renderer, cmp.Or(c.Theme, "auto"), c.ASCII))
	if a.host == nil {
		a.host = terminalHost{}
	}
	a.Timeline = nil // or it would outlive every edit
	if c.Timeline == nil {
		a.fromPicker = true
		a.pick()
		return a
	}
	a.openFirst(c.Timeline)
	return a
}

// scene returns what is on show. A scenario must be open.
func (a *app) scene() scene.Scene {
	s := a.display.Scene
	s.Samples = a.display.View.Samples(a.window.W)
	s.Large = a.window.W >= 120 && a.window.H >= 34
	s.Edited = a.document.Unsaved()
	s.RuleFault = words.Clean(cmp.Or(a.document.RuleFault, a.document.FileFault))
	if a.player.playing {
		s.Speed = a.player.speed
	}
	if a.dialogs.Prompt != nil {
		s.Asking = a.dialogs.Prompt.Question
	}
	return s
}

func (a *app) say(text string) { a.message = message{words.Clean(text), canvas.Accent} }

// fail shows an error, if there is one. If a prompt led to it, that prompt opens again.
func (a *app) fail(err error) {
	if err == nil {
		return
	}
	a.message = message{words.Clean(err.Error()), canvas.Bad}
	a.player.stop()
	a.dialogs.Reopen()
}

func (a *app) later(cmd tea.Cmd) { a.cmds = append(a.cmds, cmd) }

// after is the command that sends a message after a delay.
func after(delay time.Duration, msg tea.Msg) tea.Cmd {
	return tea.Tick(delay, func(time.Time) tea.Msg { return msg })
}

func (a *app) Init() tea.Cmd {
	_, cmd := a.Update(nil)
	return cmd
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	before := a.display
	a.route(msg)
	for a.busy == nil && len(a.typedAhead) > 0 {
		next := a.typedAhead[0]
		a.typedAhead = a.typedAhead[1:]
		a.key(next)
	}
	a.host.route(a, msg)
	a.storeProgress()
	if a.document != nil {
		wait := tasks.ShortWait
		if _, is := msg.(backgroundEnded); is { // or one task after another would keep the keys waiting
			wait = 0
		}
		a.reconcile(wait)
	}
	a.glide(msg, before)
	if !a.polling && a.document != nil && a.document.HasFiles() {
		a.polling = true
		a.later(after(250*time.Millisecond, pollDue{}))
	}
	if !a.redrawing && a.progress() != "" {
		a.redrawing = true
		a.later(after(100*time.Millisecond, progressDue{}))
	}
	cmd := tea.Batch(a.cmds...)
	a.cmds = nil
	return a, cmd
}

// route hands a message to the code that deals with it.
func (a *app) route(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg: // a terminal that knows no size says 0
		a.window = canvas.New(cmp.Or(msg.Width, 80), cmp.Or(msg.Height, 24), a.window.Theme)
		a.showPage(a.dialogs.Pager)
	case tea.KeyMsg:
		for _, k := range separate(msg) {
			a.key(k)
		}
	case foregroundEnded:
		a.finish()
	case progressDue:
		a.redrawing = false
	case stepDue:
		a.playOn(msg)
	case pollDue:
		a.polling = false
		a.reload()
	case notSuspended:
		a.say("No shell controls this job, so dualstep cannot be suspended here.")
	}
}
