// Package tui is the terminal app. Its sub-packages print reports and write exports.
package tui

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"strings"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"dualstep/model"
	"dualstep/scenarios"
	_ "dualstep/tui/internal/quiet" // see there
)

// Config says how the app starts.
type Config struct {
	Timeline *model.Timeline   // nil starts at the picker
	Options  scenarios.Options // for the scenarios that are picked
	ASCII    bool
	Theme    string // "auto", "dark" or "light"
}

// Run runs the app until the user quits.
func Run(c Config) error {
	ctx, stop := signal.NotifyContext(context.Background(), syscall.SIGHUP, syscall.SIGQUIT)
	defer stop()
	if c.Theme == "auto" {
		c.Theme = themeOf(os.Getenv("COLORFGBG"))
	}
	_, err := tea.NewProgram(newApp(c, lipgloss.DefaultRenderer()), tea.WithAltScreen(), tea.WithFPS(120), tea.WithContext(ctx)).Run()
	if errors.Is(err, tea.ErrInterrupted) || ctx.Err() != nil {
		return nil
	}
	return err
}

// themeOf reads the background from COLORFGBG, which some terminals set. Asking the terminal itself can stall.
func themeOf(colours string) string {
	switch colours[strings.LastIndex(colours, ";")+1:] {
	case "7", "15":
		return "light"
	case "0", "8":
		return "dark"
	}
	return "auto"
}
