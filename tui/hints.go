package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/widget"
)

// does hints at a named action.
func does(action, text string) view.Hint { return view.Hint{Action: action, Text: text} }

// press hints at keys that belong to no one action.
func press(keys, text string) view.Hint { return view.Hint{Keys: keys, Text: text} }

var (
	pagerHints      = []view.Hint{press("↑↓", "scroll"), press("space", "page"), does("back", "back"), does("quit", "quit")}
	pickerHints     = []view.Hint{press("↑↓", "choose"), press("enter", "open"), press("/", "filter"), press("tab", "lessons"), press("o", "open a file"), does("help", "help"), does("quit", "quit")}
	presentingHints = []view.Hint{press("pgdown pgup", "step"), does("back", "back")}
	selectionHints  = []view.Hint{does("step", "step"), does("why", "why"), press("J K", "nudge"), does("edit", "edit"), does("undo", "undo")}
	failureHints    = []view.Hint{does("step", "step"), does("certify", "does a λ exist?"), does("mend", "mend"), does("undo", "undo")}
	usualHints      = []view.Hint{does("step", "step"), does("next", "arrival"), does("release", "release a job"), does("play", "play")}
	largeHints      = []view.Hint{does("predict", "predict"), does("export", "export"), does("commands", "commands")}
)

// hints lists the keys that are most of use now.
func (a *app) hints() []view.Hint {
	switch {
	case a.pager != nil:
		return pagerHints
	case a.picker != nil:
		return pickerHints
	case a.look.Presenting:
		return presentingHints
	}
	s := a.scene()
	first := usualHints
	if a.view.Hints != nil {
		first = a.view.Hints
	} else if s.Disputed() {
		first = failureHints
	} else if s.Chosen() != schedule.None {
		first = selectionHints
	}
	if next := s.NextLesson(); next != "" && a.view != view.Results {
		first = []view.Hint{does("choose", next), does("unstep", "back")}
	}
	hints := append(slices.Clone(first), does("view", a.view.NextTab(1).Name))
	if s.Large {
		hints = append(hints, largeHints...)
	}
	return append(hints, does("help", "help"), does("quit", "quit"))
}

// bindings gives each hint the first key of its action.
func (a *app) bindings(hints []view.Hint) (all []key.Binding) {
	for _, h := range hints {
		if act, ok := a.action(h.Action); ok {
			h.Keys, _, _ = strings.Cut(act.Help().Key, " ")
		}
		all = append(all, widget.Hint(h.Keys, h.Text))
	}
	return all
}
