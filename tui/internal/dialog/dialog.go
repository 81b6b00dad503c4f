// Package dialog builds the prompts, questions and pages of the app from a scene, and holds those that are open.
// Each hands its answer to a function that it was given, and knows nothing else of the app.
package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/widget"
)

// Stack is the dialogs that are open. The first that is set has the keys.
type Stack struct {
	Choice *widget.Choice
	Prompt *Prompt
	Pager  *widget.Pager
	Picker *widget.Picker

	Answered *Prompt // to open again if what it started fails
}

// Asking reports whether the user owes an answer.
func (d *Stack) Asking() bool { return d.Choice != nil || d.Prompt != nil }

// Typing reports whether the keys go to a line of text.
func (d *Stack) Typing() bool {
	filtering := d.Pager == nil && d.Picker != nil && d.Picker.Filter != nil
	searching := d.Pager != nil && d.Pager.Query != nil
	return d.Choice == nil && (d.Prompt != nil || filtering || searching)
}

// Empty reports whether the keys go to the actions.
func (d *Stack) Empty() bool { return !d.Asking() && d.Pager == nil && d.Picker == nil }

// Prompt is a request for text, with what to do with it.
type Prompt struct {
	*widget.Prompt
	take     func(text string) error
	Question string // to show in place of the step's sentence
	// Preview returns the cost whose graph is shown while the prompt is open. It is nil for other prompts.
	Preview func() string
	// Intercept gets each key first, and reports whether it has used it. It may be nil.
	Intercept func(tea.KeyMsg) bool
}

// NewPrompt returns an empty prompt. An error from take refuses the text.
func NewPrompt(label, help string, take func(text string) error) *Prompt {
	return &Prompt{Prompt: widget.NewPrompt(label, help), take: take}
}

// PromptKey gives a key to the prompt. The error says why its text was refused.
func (d *Stack) PromptKey(k tea.KeyMsg) error {
	p := d.Prompt
	if p.Intercept != nil && p.Intercept(k) {
		return nil
	}
	switch p.Update(k) {
	case widget.Accepted:
		return d.Submit()
	case widget.Dismissed:
		d.Prompt = nil
	}
	return nil
}

// Submit closes the prompt, and hands over its text.
func (d *Stack) Submit() error {
	p := d.Prompt
	d.Prompt = nil
	d.Answered = p
	return p.take(p.Answer())
}

// Reopen brings back the prompt that has just been answered, with its text in it.
func (d *Stack) Reopen() {
	if d.Answered != nil {
		d.Prompt = d.Answered
		d.Answered = nil
	}
}

func (d *Stack) ask(question string) { d.Choice = &widget.Choice{Question: question} }

// ChoiceKey gives a key to the choice.
func (d *Stack) ChoiceKey(k tea.KeyMsg) {
	c := d.Choice
	switch c.Update(k) {
	case widget.Accepted:
		d.Choice = nil
		c.Answers[c.Chosen].Effect()
	case widget.Dismissed:
		d.Choice = nil
	}
}
