package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"dualstep/scenarios"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/widget"
)

// dialogs are the widgets that are open. The first that is set has the keys.
type dialogs struct {
	choice *choice
	prompt *prompt
	pager  *widget.Pager
	picker *widget.Picker

	answered *prompt // to open again if what it started fails
}

// none reports whether the keys go to the actions.
func (d dialogs) none() bool {
	return d.choice == nil && d.prompt == nil && d.pager == nil && d.picker == nil
}

// prompt is a request for text, with what to do with it. If the text is refused, the prompt stays, with the text in it.
type prompt struct {
	*widget.Prompt
	take     func(text string) error
	question string // to show in place of the step's sentence
	// intercept gets each key first, and reports whether it has used it. It may be nil.
	intercept func(tea.KeyMsg) bool
}

func newPrompt(label, text string, take func(string) error) *prompt {
	return &prompt{Prompt: widget.NewPrompt(label, text), take: take}
}

// choice is a question, with what to do for each answer.
type choice struct {
	widget.Choice
	effects []func()
}

func newChoice(question string) *choice { return &choice{Choice: widget.Choice{Question: question}} }

func (c *choice) offer(key, text string, effect func()) {
	c.Answers = append(c.Answers, widget.Answer{Key: key, Text: text})
	c.effects = append(c.effects, effect)
}

func (a *app) choiceKey(k tea.KeyMsg) {
	c := a.choice
	switch c.Update(k) {
	case widget.Accepted:
		a.choice = nil
		c.effects[c.Chosen]()
	case widget.Dismissed:
		a.choice = nil
	}
}

func (a *app) promptKey(k tea.KeyMsg) {
	p := a.prompt
	if p.intercept != nil && p.intercept(k) {
		return
	}
	switch p.Update(k) {
	case widget.Accepted:
		a.submit()
	case widget.Dismissed:
		a.prompt = nil
	}
}

func (a *app) submit() {
	p := a.prompt
	a.prompt = nil
	a.answered = p
	if err := p.take(p.Answer()); err != nil {
		a.fail(err)
	}
}

func (a *app) pagerKey(k tea.KeyMsg) {
	if a.pager.Update(k) == widget.Open {
		return
	}
	a.pager = nil
	if k.String() == "q" {
		a.quit()
	}
}

// fitPager lays the pager out for the window, less its first and last rows.
func (a *app) fitPager() {
	if a.pager != nil {
		a.pager.Fit(canvas.New(a.width, a.height-2, a.theme))
	}
}

// pick opens the list of built-in scenarios, at the one in use.
func (a *app) pick() {
	var items []widget.Item
	add := func(group string, names []string) {
		for _, name := range names {
			sc, _ := scenarios.Builtin(name)
			items = append(items, widget.Item{Group: group, Name: name, Summary: sc.Title})
		}
	}
	add("new here?", scenarios.Lessons[:1])
	add("examples", scenarios.Examples)
	add("lessons", scenarios.Lessons[1:])
	current := scenarios.Examples[0]
	if a.frame != nil {
		current = a.frame.Scenario.Name
	}
	a.picker = widget.NewPicker("scenarios", items, current)
}

func (a *app) pickerKey(k tea.KeyMsg) {
	outcome := a.picker.Update(k)
	switch name := k.String(); {
	case outcome == widget.Accepted:
		a.open(a.picker.Chosen(), a.Options)
	case outcome == widget.Dismissed && a.frame != nil:
		a.picker = nil
	case outcome != widget.Unknown:
	case name == "o" || name == "ctrl+o":
		a.prompt = a.askOpen()
	case name == "?":
		a.showHelp()
	case name == "q":
		a.quit()
	}
}
