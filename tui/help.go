package tui

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/widget"
)

// mainKeys fill the first screen of the help at 80×24. Each stands for the first keys of some actions.
var mainKeys = []struct{ actions, text string }{
	{"step unstep", "the next step, the previous step"},
	{"next previous", "the end of the next arrival, of the previous one"},
	{"start end", "the start, the end"},
	{"play", "play or pause"},
	{"view", "the next view; 1–9 go to a view in the tab bar"},
	{"down up", "select a job"},
	{"zoom-in zoom-out", "zoom in, zoom out"},
	{"why", "why does this λ have its value?"},
	{"release", "release a job of your own"},
	{"edit delete", "edit or delete the selected job"},
	{"method cost policy", "change the method, the cost or the policy"},
	{"undo", "undo"},
	{"predict", "predict each step before you see it"},
	{"save export", "save the scenario, export a figure"},
	{"pick", "pick a scenario or a lesson"},
	{"commands", "search every command"},
	{"back quit", "back, quit"},
}

// firstKey returns the key by which hints name an action.
func (act *action) firstKey() string {
	key, _, _ := strings.Cut(act.Help().Key, " ")
	return key
}

// helpPage lists the main keys, and then every action and the views.
func (l actionList) helpPage() *widget.Pager {
	var sections []widget.Section
	add := func(heading, term, text string) {
		if len(sections) == 0 || sections[len(sections)-1].Heading != heading {
			sections = append(sections, widget.Section{Heading: heading})
		}
		last := &sections[len(sections)-1]
		last.Entries = append(last.Entries, widget.Entry{Term: term, Text: text})
	}
	const mainHeading = "Main keys (all keys and views follow)"
	add(mainHeading, l.named("help").firstKey(), "the glossary of terms and symbols")
	for _, main := range mainKeys {
		var keys []string
		for _, name := range strings.Fields(main.actions) {
			keys = append(keys, l.named(name).firstKey())
		}
		add(mainHeading, strings.Join(keys, " "), main.text)
	}
	for _, act := range l {
		add(act.group, cmp.Or(act.Help().Key, ":"+act.name), act.Help().Desc)
	}
	for _, v := range view.All {
		add("Views", strings.TrimSpace(digitOf(v)+" :"+v.Name), v.Help)
	}
	return widget.NewPager(helpTitle, sections)
}

const helpTitle = "help"

func (a *app) showGlossary() {
	pageText := ""
	if a.onPage() && !a.atResult() && a.dialogs.Picker == nil {
		pageText = a.reader.TextInSight()
	}
	a.showPage(dialog.Glossary(pageText))
}

// digitOf returns the key that goes to a view, or "".
func digitOf(v *view.View) string {
	if v.Digit() == 0 {
		return ""
	}
	return strconv.Itoa(v.Digit())
}

// palette offers every action and every view by name.
func (l actionList) palette(command func(text string) error) *dialog.Prompt {
	var options []widget.Option
	for _, act := range l {
		options = append(options, widget.Option{Value: act.name, Help: act.Help().Desc, Keys: act.Help().Key})
	}
	for _, v := range view.All {
		if l.named(v.Name) == nil {
			options = append(options, widget.Option{Value: v.Name, Help: "view: " + v.Help, Keys: digitOf(v)})
		}
	}
	p := dialog.NewPrompt("", "Type to search. :42 goes to arrival 42, and :cost sqrt needs no second prompt.", command)
	p.Number = "go to arrival"
	p.Restrict(options, "")
	return p
}

// bindings gives each hint the first key of its action.
func (l actionList) bindings(hints []view.Hint) (all []key.Binding) {
	for _, h := range hints {
		if act := l.named(h.Action); act != nil {
			h.Keys = act.firstKey()
		}
		all = append(all, widget.Hint(h.Keys, h.Text))
	}
	return all
}
