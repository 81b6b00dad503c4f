package tui

import (
	"cmp"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/recovery"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/words"
	"dualstep/tui/internal/worker"
)

// app is the bubbletea model. It owns the state, routes keys and messages, and starts work; it draws nothing itself.
type app struct {
	Config
	width, height int
	theme         *canvas.Theme
	sheet         canvas.Canvas // the window, drawn afresh for each frame
	actions       []action
	hintRow       widget.Hints

	session
	dialogs
	lanes
	player
	rule  ruleWatch
	hunts uint64

	fromPicker bool
	left       bool // the user has quit, and given up any edits
	message    message
	typedAhead []tea.KeyMsg
	cmds       []tea.Cmd // what this Update will return
}

// session is the state that belongs to one open scenario.
type session struct {
	frame     *model.Frame // nil until a scenario is open
	summing   bool         // the arrival's summary is on show
	view      *view.View
	look      scene.Look
	results   scene.Results
	history   *model.History
	saved     lastSave
	identity  string          // under which unsaved edits are kept, if the app is ended
	recovered *recovery.Edits // those that were restored, until they are saved or given up
	file      fileWatch
	quiz      scene.Quiz
	watched   string // the id of the job whose λ stops a run
}

// lastSave is the file last saved to, and the name of the scenario that it held.
type lastSave struct {
	file scenarios.File
	name string
}

// message is shown until the next key.
type message struct {
	text   string
	colour canvas.Colour
}

func newApp(c Config, renderer *lipgloss.Renderer) *app {
	a := &app{Config: c, actions: actions(), player: player{speed: 1}}
	a.theme = canvas.NewTheme(renderer, cmp.Or(c.Theme, "auto"), c.ASCII)
	a.Timeline = nil // or it would outlive every edit
	if c.Timeline == nil {
		a.fromPicker = true
		a.pick()
		return a
	}
	first, _ := c.Timeline.Frame(model.Cursor{}, model.Quietly) // arrival 0 runs no procedure, and so cannot fail
	a.begin(first, c.Options)
	return a
}

// scene returns what is on show. A scenario must be open.
func (a *app) scene() scene.Scene {
	s := scene.Scene{Frame: a.frame, Summing: a.summing, Look: a.look, Results: a.results, Samples: a.view.Samples(a.width)}
	s.Large = a.width >= 120 && a.height >= 34
	s.Modes = scene.Modes{Edited: a.history.Unsaved(), Quiz: a.quiz, Watched: a.watched, RuleFault: cmp.Or(a.rule.fault, a.file.fault)}
	if a.playing {
		s.Speed = a.speed
	}
	if a.prompt != nil {
		s.Asking = a.prompt.question
	}
	return s
}

func (a *app) say(text string) { a.message = message{words.Clean(text), canvas.Accent} }

// fail shows an error. If a prompt led to it, that prompt opens again.
func (a *app) fail(err error) {
	a.message = message{words.Clean(err.Error()), canvas.Bad}
	a.playing = false
	if a.answered != nil {
		a.prompt = a.answered
		a.answered = nil
	}
}

func (a *app) later(cmd tea.Cmd) { a.cmds = append(a.cmds, cmd) }

func (a *app) Init() tea.Cmd {
	_, cmd := a.Update(nil)
	return cmd
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	a.route(msg)
	for a.busy == nil && len(a.typedAhead) > 0 {
		next := a.typedAhead[0]
		a.typedAhead = a.typedAhead[1:]
		a.key(next)
	}
	if a.frame != nil {
		a.keepWatch()
		a.keepUp()
	}
	a.pulse()
	cmd := tea.Batch(a.cmds...)
	a.cmds = nil
	return a, cmd
}

// route hands a message to the code that deals with it.
func (a *app) route(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.width = cmp.Or(msg.Width, 80) // a terminal that knows no size says 0
		a.height = cmp.Or(msg.Height, 24)
		a.sheet = canvas.New(a.width, a.height, a.theme)
		a.fitPager()
	case tea.KeyMsg:
		for _, k := range separate(msg) {
			a.key(k)
		}
	case worker.Done:
		a.finish(msg)
	case pulsed:
		a.pulsing = false
	case beat:
		a.playOn(msg)
	case polled:
		a.rule.polling = false
		a.reloadRule()
		a.reloadFile()
	case arrived:
		a.arrive(msg)
	case rebuilt:
		a.showEdit(msg)
	case reread:
		a.showReread(msg)
	case reloaded:
		a.showReload(msg)
	case stopped:
		a.showStop(msg)
	case hunted:
		a.showFind(msg)
	case solution:
		a.takeSolution(msg)
	case opened:
		a.begin(msg.frame, msg.options)
	case drafted:
		a.save(msg)
	case notSuspended:
		a.say("No shell controls this job, so dualstep cannot be suspended here.")
	case saved:
		a.noteSave(msg)
	case exported:
		a.say("Wrote " + msg.path + ".")
	}
}

// separate splits fast typing, which comes as one message, into its keys.
func separate(k tea.KeyMsg) (keys []tea.KeyMsg) {
	if k.Type != tea.KeyRunes || k.Paste {
		return []tea.KeyMsg{k}
	}
	if k.Alt { // esc and a letter, typed quickly
		keys = append(keys, tea.KeyMsg{Type: tea.KeyEsc})
	}
	for _, c := range k.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{c}})
	}
	return keys
}

// interrupts reports whether a key cancels the work that the user waits for. Any other key waits for it,
// and so does a q that follows one: it may be a letter of some text.
func (a *app) interrupts(name string) bool {
	return name == "esc" || name == "ctrl+c" || name == "q" && len(a.typedAhead) == 0
}

func (a *app) key(k tea.KeyMsg) {
	switch name := k.String(); {
	case name == "ctrl+z":
		a.later(suspend)
		return
	case a.busy == nil:
	case !a.interrupts(name):
		a.typedAhead = append(a.typedAhead, k)
		return
	case name == "esc":
		a.cancel()
		return
	default:
		a.cancel()
	}
	a.message = message{}
	a.answered = nil
	switch {
	case a.choice != nil:
		a.choiceKey(k)
	case k.Type == tea.KeyCtrlC:
		a.quit()
	case a.prompt != nil:
		a.promptKey(k)
	case k.Paste:
	case a.pager != nil:
		a.pagerKey(k)
	case a.picker != nil:
		a.pickerKey(k)
	default:
		a.actionKey(k)
	}
}

// notSuspended is the message that ctrl+z could not stop the app.
type notSuspended struct{}
