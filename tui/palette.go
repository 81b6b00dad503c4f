package tui

import (
	"fmt"
	"slices"
	"strings"

	"dualstep/scenarios"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/widget"
)

// askCommand opens the palette: every action and every view by name, or an arrival by number.
func (a *app) askCommand() *prompt {
	var options []widget.Option
	var names []string
	for _, act := range a.actions {
		options = append(options, widget.Option{Value: act.name, Help: act.Help().Desc, Keys: act.Help().Key})
		names = append(names, act.name)
	}
	for _, v := range view.All {
		if !slices.Contains(names, v.Name) {
			options = append(options, widget.Option{Value: v.Name, Help: "view: " + v.Help})
		}
	}
	p := newPrompt("", "", func(text string) error {
		name, rest, _ := strings.Cut(text, " ")
		act, isAction := a.action(strings.ToLower(name))
		switch {
		case strings.Trim(text, "-0123456789") == "":
			return a.goTo(text)
		case isAction:
			a.answered = nil
			a.perform(act, strings.TrimSpace(rest))
		case view.Named(name) != nil:
			a.setView(view.Named(name))
		default:
			return fmt.Errorf("there is no command %s%s", num.Quote(name), scenarios.Suggest(name, names))
		}
		return nil
	})
	p.Help = "Type to search. :42 goes to arrival 42, and :cost sqrt needs no second prompt."
	p.Restrict(options, "")
	return p
}
