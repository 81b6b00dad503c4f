package widget

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/canvas"
)

// Choice asks for one key. n and esc always say no.
type Choice struct {
	Question string
	Answers  []Answer
	Insist   string // the key that ctrl+c stands for; if empty, it says no
	Chosen   int    // among Answers, once Update has accepted
	hints    Hints
}

// Answer is a key and what it does.
type Answer struct {
	Key, Text string
	Effect    func()
}

// Offer adds an answer.
func (c *Choice) Offer(key, text string, effect func()) {
	c.Answers = append(c.Answers, Answer{key, text, effect})
}

// Update takes a key.
func (c *Choice) Update(k tea.KeyMsg) Outcome {
	name := strings.ToLower(k.String())
	if name == "ctrl+c" && c.Insist != "" {
		name = c.Insist
	}
	c.Chosen = slices.IndexFunc(c.Answers, func(a Answer) bool { return a.Key == name })
	switch {
	case c.Chosen >= 0:
		return Accepted
	case name == "n" || name == "esc" || name == "ctrl+c":
		return Dismissed
	}
	return Open
}

// View writes the answers on one row.
func (c *Choice) View(row canvas.Canvas) {
	var hints []key.Binding
	for _, a := range c.Answers {
		hints = append(hints, Hint(a.Key, a.Text))
	}
	c.hints.View(row, append(hints, Hint("n", "no")))
}
