package tui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/terminal"
	"dualstep/tui/internal/widget"
)

// firstFrameLimit is how long the first frame waits for the terminal's reply. After a later reply, the screen is drawn again.
const firstFrameLimit = 25 * time.Millisecond

// autoTheme is the app on a terminal that is asked for its background.
type autoTheme struct {
	app     *app
	input   *terminal.Input
	waiting bool // the first frame is held back
}

// themeDue is the message that the terminal has replied, or that the first frame can wait no longer.
type themeDue struct{}

func (t *autoTheme) Init() tea.Cmd {
	t.input.Ask()
	t.waiting = true
	firstFrame := func() tea.Msg {
		t.input.AwaitReplies(firstFrameLimit)
		return themeDue{}
	}
	lateReply := func() tea.Msg {
		t.input.AwaitTheme()
		return themeDue{}
	}
	return tea.Batch(firstFrame, lateReply, t.app.Init())
}

func (t *autoTheme) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case themeDue:
		t.waiting = false
		if name := t.input.Theme(); name != "" {
			t.app.setTheme(name)
		}
		return t, nil
	case tea.KeyMsg:
		if msg.Type == tea.KeyCtrlZ {
			t.input.BeforeSuspend()
		}
	}
	_, cmd := t.app.Update(msg)
	return t, cmd
}

func (t *autoTheme) View() string {
	if t.waiting {
		return ""
	}
	return t.app.View()
}

// setTheme changes the colours, and drops what was styled in the old ones.
func (a *app) setTheme(name string) {
	a.window.Theme = a.window.Theme.Named(name)
	a.hintRow = widget.Hints{}
	a.showPage(a.dialogs.Pager)
}
