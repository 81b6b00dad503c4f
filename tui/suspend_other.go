//go:build !unix

package tui

import tea "github.com/charmbracelet/bubbletea"

func suspend() tea.Msg { return notSuspended{} }
