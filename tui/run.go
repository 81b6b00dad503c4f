// Package tui is the terminal app. Its sub-packages print reports and write exports.
package tui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/plot"
	_ "dualstep/tui/internal/quiet" // see there
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/terminal"
)

// Config says how the app starts.
type Config struct {
	Timeline *model.Timeline   // nil starts at the picker
	Options  scenarios.Options // for the scenarios that are picked
	ASCII    bool
	Theme    string // "auto", "dark" or "light"
	Lines    string // "braille", "plain" or "shaded"; anything else suits the style to the terminal

	host           host   // nil is a terminal
	progressFolder string // for tests, in place of the state folder
}

// cores is how many threads background work may keep busy. It is read before Run adds the spare ones.
var cores = runtime.GOMAXPROCS(0)

// Run runs the app until the user quits. If it is ended in any other way, it keeps the unsaved edits, and the error says where.
func Run(c Config) error {
	motion, err := motionOf(os.Getenv("DUALSTEP_MOTION"))
	if err != nil {
		return err
	}
	// The signals stay caught until the edits are kept: a closing terminal may send more than one.
	signalled, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, terminal.HangUp, syscall.SIGQUIT)
	defer stop()
	ask := c.Theme == "auto"
	if ask {
		c.Theme = themeOf(os.Getenv("COLORFGBG"))
	}
	// With threads to spare, a key is served by the system's scheduler at once, and not when Go's has let background work have its turn.
	const spareThreads = 3
	earlier := runtime.GOMAXPROCS(cores + spareThreads)
	defer runtime.GOMAXPROCS(earlier)
	a := newApp(c, lipgloss.DefaultRenderer())
	a.glider.enabled = motion
	a.display.LineStyle = lineStyleOf(c.Lines, os.Getenv("TERM"))
	var input *terminal.Input
	if ask && a.window.Tinted() { // with fewer colours, the themes are alike
		input = terminal.Open(os.Stdout)
	}
	return a.run(signalled, input, tea.WithAltScreen(), tea.WithFPS(120))
}

// run runs the app and closes it. Unless input is nil, the keys come from there, and so does the theme.
func (a *app) run(ctx context.Context, input *terminal.Input, options ...tea.ProgramOption) error {
	options = append(options, tea.WithContext(ctx), tea.WithoutSignalHandler())
	var root tea.Model = a
	if input != nil {
		root = &autoTheme{app: a, input: input}
		options = append(options, tea.WithInput(input))
	}
	_, err := tea.NewProgram(root, options...).Run()
	if input != nil {
		input.Close()
	}
	if ctx.Err() != nil {
		err = nil
	}
	rescued := a.close()
	if err != nil && rescued != nil {
		return fmt.Errorf("%w; %w", err, rescued)
	}
	return cmp.Or(err, rescued, a.refusal)
}

// close ends the document. If the app was ended from outside, it keeps the unsaved edits, and returns an error that says so.
func (a *app) close() error {
	if a.busy != nil && a.busy.writes {
		a.busy.Cancel()
		a.busy.EndsWithin(3 * time.Second) // for it to take its draft away; only a blocked pipe or disk needs more
		a.finish()
	}
	if a.document == nil {
		return nil
	}
	if a.left {
		a.document.DiscardRestored()
	}
	a.document.CheckDeleted()
	if a.left || !a.document.Unsaved() {
		return nil
	}
	report, err := a.document.Keep()
	if err != nil {
		return fmt.Errorf("the unsaved edits could not be kept: %w", err)
	}
	return errors.New(report)
}

// themeOf reads the background from COLORFGBG, which some terminals set. The terminal's own reply overrides it.
func themeOf(colours string) string {
	switch colours[strings.LastIndex(colours, ";")+1:] {
	case "7", "15":
		return "light"
	case "0", "8":
		return "dark"
	}
	return "auto"
}

// lineStyleOf returns the style that is named, or else braille. The fonts of the Linux console have none.
func lineStyleOf(name, term string) plot.LineStyle {
	named := slices.Index(plot.LineStyles, name)
	switch {
	case named >= 0:
		return plot.LineStyle(named)
	case term == "linux" || strings.HasPrefix(term, "linux-"):
		return plot.PlainLines
	}
	return plot.Braille
}

// limitHeap holds the heap near what a large scenario needs. That heap is mostly a few
// slices with no pointers, so a collection costs little beside the garbage of one jump.
func limitHeap(s scene.Scene) {
	const fixed, perJob = 100 << 20, 700 // bytes
	limit := int64(math.MaxInt64)
	if s.ManyJobs() {
		limit = fixed + perJob*int64(s.Len())
	}
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(limit)
	}
}
