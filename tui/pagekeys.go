package tui

import (
	"math"

	tea "github.com/charmbracelet/bubbletea"
)

// pageActions are those that leave a page on screen. Any other starts to explore it.
var pageActions = []string{"braille", "export", "link", "restart", "save", "pick", "open", "notices", "commands", "help", "glossary", "back", "quit"}

// pageKey takes a key while a page is on screen.
func (a *app) pageKey(k tea.KeyMsg) {
	if a.atResult() {
		a.resultKey(k)
		return
	}
	r := a.reader
	if a.fieldKey(k) || k.Paste {
		return
	}
	switch k.String() {
	case "right", "l", " ", "pgdown":
		a.nextPage()
	case "left", "h", "pgup":
		a.turnPage(r.Number() - 1)
	case "g", "home":
		a.turnPage(1)
	case "G", "end":
		a.turnPage(r.Len())
	case "down", "j":
		r.Move(1, a.screen().hiddenRows(a.window))
	case "up", "k":
		r.Move(-1, a.screen().hiddenRows(a.window))
	case "delete": // it erases in a field, and so must not delete a job a page later
	case "enter", "ctrl+j":
		a.answer()
	case "tab", "shift+tab":
		a.startExploring()
	case "?":
		a.showGlossary()
	default:
		a.usualKey(k)
	}
}

// answer marks the answer to the page's question. If none is awaited, it moves on.
func (a *app) answer() {
	if !a.reader.Asking() {
		a.nextPage()
		return
	}
	a.fail(a.reader.Submit())
	a.reader.Scroll = math.MaxInt // the verdict is at the end
}
