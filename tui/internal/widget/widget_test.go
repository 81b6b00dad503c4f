package widget

import (
	"fmt"
	"io"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"dualstep/tui/internal/canvas"
)

func letters(text string) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text)} }

func sheet(w, h int) canvas.Canvas {
	return canvas.New(w, h, canvas.NewTheme(lipgloss.NewRenderer(io.Discard), "auto", false))
}

func TestARestrictedPromptAnswersWithAnOption(t *testing.T) {
	p := NewPrompt("Fruit", "")
	p.Restrict([]Option{{Value: "apple"}, {Value: "pear"}, {Value: "plum"}}, "pear")
	if p.Answer() != "pear" {
		t.Error(p.Answer())
	}
	p.Update(letters("pl"))
	if p.Update(tea.KeyMsg{Type: tea.KeyEnter}) != Accepted || p.Answer() != "plum" {
		t.Error(p.Answer())
	}
}

func TestAChoiceWaitsForOneOfItsKeys(t *testing.T) {
	c := Choice{Answers: []Answer{{Key: "y", Text: "yes"}, {Key: "s", Text: "save"}}}
	if c.Update(letters("x")) != Open || c.Update(tea.KeyMsg{Type: tea.KeyCtrlC}) != Dismissed {
		t.Error("a stray key answered")
	}
	if c.Update(letters("S")) != Accepted || c.Chosen != 1 {
		t.Error(c.Chosen)
	}
}

func TestAPagerScrollsToItsEndAndNoFurther(t *testing.T) {
	section := Section{Heading: "rows"}
	for i := range 30 {
		section.Entries = append(section.Entries, Entry{Text: fmt.Sprint("row ", i)})
	}
	p := NewPager("page", []Section{section})
	p.Fit(sheet(40, 10))
	p.Update(letters("G"))
	p.Update(letters("j"))
	c := sheet(40, 10)
	p.View(c)
	if screen := c.Render(); !strings.Contains(screen, "row 29") || !strings.Contains(screen, "24–31 of 31") {
		t.Error(screen)
	}
}

func TestProgressShowsItsShare(t *testing.T) {
	if text := Progress("Going", 1, 4); !strings.Contains(text, "█████░") || !strings.Contains(text, "25%") {
		t.Error(text)
	}
}
