package widget

import (
	"slices"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/x/ansi"

	"dualstep/tui/internal/canvas"
)

// Hint returns a binding that is only for show.
func Hint(keys, text string) key.Binding {
	return key.NewBinding(key.WithKeys(keys), key.WithHelp(keys, text))
}

// Hints is a row of keys. It keeps the row that it last styled, since lipgloss is slow beside the rest of a frame.
type Hints struct {
	shown []key.Binding
	width int
	row   string
}

// View writes the keys on one row.
func (h *Hints) View(c canvas.Canvas, hints []key.Binding) {
	same := func(a, b key.Binding) bool { return a.Help() == b.Help() }
	if c.W != h.width || !slices.EqualFunc(hints, h.shown, same) {
		*h = Hints{hints, c.W, styled(c, hints)}
	}
	c.Paste(0, h.row)
}

// styled drops hints from the middle until they fit, so that help and quit stay.
func styled(c canvas.Canvas, hints []key.Binding) string {
	width := -2
	widthOf := func(h key.Binding) int { return c.Width(h.Help().Key+h.Help().Desc) + 3 }
	spelt := make([]key.Binding, len(hints))
	for i, h := range hints {
		spelt[i] = Hint(c.Spell(h.Help().Key), c.Spell(h.Help().Desc))
		width += widthOf(h)
	}
	for len(spelt) > 2 && width > c.W {
		i := max(len(spelt)-4, 0)
		width -= widthOf(spelt[i])
		spelt = slices.Delete(spelt, i, i+1)
	}
	row := help.Model{ShortSeparator: "  "}
	row.Styles.ShortKey = c.Theme.Lipgloss(canvas.Bright)
	row.Styles.ShortDesc = c.Theme.Lipgloss(canvas.Faint)
	row.Styles.ShortSeparator = c.Theme.Lipgloss(canvas.Style{})
	return ansi.Truncate(row.ShortHelpView(spelt), c.W, c.Glyph("…", "~"))
}
