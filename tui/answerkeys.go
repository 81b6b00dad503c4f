package tui

import (
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"
)

func isText(k tea.KeyMsg) bool { return k.Type == tea.KeyRunes || k.Type == tea.KeySpace }

// outlivesQuestion reports whether a character keeps its meaning at a question whose field is empty. A pasted one never does.
func outlivesQuestion(k tea.KeyMsg) bool { return slices.Contains([]string{"q", "?", ":"}, k.String()) }

// fieldKey takes the keys that are meant for the open question of a page, and reports whether it has used the key.
func (a *app) fieldKey(k tea.KeyMsg) bool {
	r := a.reader
	if !r.Asking() || !r.Typing() && outlivesQuestion(k) {
		return false
	}
	if isText(k) {
		r.Type(string(k.Runes))
		r.Scroll = math.MaxInt // the question is at the end
		return true
	}
	switch k.Type {
	case tea.KeyBackspace, tea.KeyCtrlH, tea.KeyDelete:
		r.Erase()
	case tea.KeyCtrlU, tea.KeyCtrlW:
		r.Clear()
	case tea.KeyLeft, tea.KeyHome, tea.KeyEnd, tea.KeyShiftLeft, tea.KeyShiftRight:
		if !r.Typing() || r.Choosing() {
			return false
		}
		// The student wants to mend the answer. On another page, the mending would be taken for commands.
		a.say("backspace takes back a character, and esc the whole answer. pgup turns back a page.")
	case tea.KeyShiftUp, tea.KeyShiftDown: // they would nudge λ
	default:
		return false
	}
	return true
}

// dropsLateKey keeps what is typed after an answer has been marked from being taken for commands, and reports whether
// it has dropped the key. Once one character has been dropped, so are the rest, as the q of sqrt, up to enter or esc.
func (a *app) dropsLateKey(k tea.KeyMsg) bool {
	d := &a.display
	answeredPage := a.onPage() && !a.atResult() && d.Page.Question != nil && !a.reader.Asking()
	if !answeredPage && !d.JustMarked {
		d.TypingLate = false
		return false
	}
	erases := k.Type == tea.KeyBackspace || k.Type == tea.KeyCtrlH || k.Type == tea.KeyDelete
	enters := k.Type == tea.KeyEnter || k.Type == tea.KeyCtrlJ
	goesOn := outlivesQuestion(k) || slices.Contains([]string{" ", "F"}, k.String()) || k.String() == "t" && d.JustMarked
	switch {
	case k.Type == tea.KeyEsc && d.TypingLate:
		d.JustMarked = false
		d.TypingLate = false
		return true
	case enters && d.TypingLate:
		d.TypingLate = false
	case erases || isText(k) && (d.TypingLate || !goesOn):
		d.TypingLate = true
	default:
		d.JustMarked = d.JustMarked && enters
		d.TypingLate = false
		return false
	}
	if answeredPage {
		a.say("This question is over, so typing does nothing. → goes on, and tab explores.")
	} else {
		a.say("This question is over. → goes on, and after esc every key works again.")
	}
	return true
}
