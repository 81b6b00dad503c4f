package view

import (
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/scene"
)

// Hint is an entry in the row of keys: the first key of a named action or, with no Action, these Keys.
type Hint struct{ Action, Keys, Text string }

// does hints at a named action.
func does(action, text string) Hint { return Hint{Action: action, Text: text} }

// press hints at keys that belong to no one action.
func press(keys, text string) Hint { return Hint{Keys: keys, Text: text} }

// The hints of the dialogs that cover the view.
var (
	PagerHints  = []Hint{press("↑↓", "scroll"), press("space", "page"), does("back", "back"), does("quit", "quit")}
	SearchHints = append([]Hint{press("/", "search")}, PagerHints...) // of a pager that has a search
	PickerHints = []Hint{press("↑↓", "choose"), press("enter", "open"), press("/", "filter"), press("tab", "next group"), press("o", "open a file"), does("help", "help"), does("quit", "quit")}
)

var (
	presentingHints = []Hint{press("pgdown pgup", "step"), does("back", "back")}
	selectionHints  = []Hint{does("step", "step"), does("why", "why"), press("J K", "nudge"), does("edit", "edit"), does("undo", "undo")}
	failureHints    = []Hint{does("step", "step"), does("certify", "does a λ exist?"), does("mend", "mend"), does("undo", "undo")}
	usualHints      = []Hint{does("step", "step"), does("next", "arrival"), does("release", "release a job"), does("play", "play")}
	largeHints      = []Hint{does("predict", "predict"), does("export", "export"), does("commands", "commands")}
)

// HintsFor lists the keys that are most of use in a scene.
func (v *View) HintsFor(s scene.Scene) []Hint {
	if s.Presenting {
		return presentingHints
	}
	first := usualHints
	if v.Hints != nil {
		first = v.Hints
	} else if s.Disputed() {
		first = failureHints
	} else if s.Chosen() != schedule.None {
		first = selectionHints
	}
	hints := append(slices.Clone(first), does("view", "view"))
	if !s.CanMend() {
		hints = slices.DeleteFunc(hints, func(h Hint) bool { return h.Action == "mend" })
	}
	if s.Large {
		hints = append(hints, largeHints...)
	}
	return append(hints, does("help", "help"), does("quit", "quit"))
}
