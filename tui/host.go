package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/widget"
)

// host is what the app runs in: a terminal, or a browser's tab.
type host interface {
	// quit answers q.
	quit(*app)
	// files returns the files that join the list of scenarios.
	files() []widget.Item
	// savePath returns where a save goes if the user names no file, given where the document would put it.
	savePath(usual string) string
	// saved and exported are told of each file that has been written.
	saved(path string)
	exported(path string)
	// route gets each message after the app has dealt with it.
	route(*app, tea.Msg)
}

type terminalHost struct{}

func (terminalHost) quit(a *app) {
	a.leave("Quit", func() {
		a.typedAhead = nil
		a.left = true
		a.later(tea.Quit)
	})
}

func (terminalHost) files() []widget.Item         { return nil }
func (terminalHost) savePath(usual string) string { return usual }
func (terminalHost) saved(string)                 {}
func (terminalHost) exported(string)              {}
func (terminalHost) route(*app, tea.Msg)          {}
