package tui

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/pane"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/words"
)

// View draws the header, the view, the text under it and a last row of keys.
func (a *app) View() string {
	c := a.sheet
	if c.W == 0 || c.H == 0 {
		return ""
	}
	c.Clear()
	header, rest := c.Above(1)
	rest, last := rest.Above(rest.H - 1)
	margin := min(1, c.W/20)
	header = header.Part(margin, 0, c.W-2*margin, 1)
	if a.picker != nil {
		pane.Banner(header)
	} else {
		pane.Header(a.scene(), header)
	}

	var lines []pane.Line
	reserved := 0
	switch {
	case a.pager != nil:
		a.pager.View(rest)
	case a.picker != nil:
		a.picker.View(rest)
	default:
		s := a.scene()
		if !s.Presenting && rest.H >= 10 {
			var row canvas.Canvas
			rest, row = rest.Above(rest.H - 1)
			pane.Marks(s, row.Part(1, 0, row.W-2, 1))
		}
		lines, reserved = pane.Narration(s, rest, !a.view.ListsChecks)
		body, _ := rest.Above(rest.H - reserved)
		a.view.Draw(s, body)
	}
	// What does not fit in the rows kept for text is laid over the panes, so that they never move.
	lines = append(lines, a.news(rest)...)
	lines = lines[max(0, len(lines)-rest.H):]
	above, text := rest.Above(rest.H - max(reserved, len(lines)))
	text.Clear()
	for y, l := range lines {
		text.Text(1, y, l.Text, l.Style)
	}

	last = last.Part(1, 0, last.W-2, 1)
	switch {
	case a.prompt != nil:
		a.prompt.View(last, above)
	case a.choice != nil:
		a.choice.View(last)
	default:
		a.hintRow.View(last, a.bindings(a.hints()))
	}
	return c.Render()
}

// news returns what answers the last key: a question, progress or a message.
func (a *app) news(c canvas.Canvas) []pane.Line {
	m := a.message
	switch task := a.awaited(); {
	case a.choice != nil:
		m = message{a.choice.Question, canvas.Warn}
	case task != nil && m.text == "":
		done, total := task.Progress()
		m = message{widget.Progress(task.Label, done, total), canvas.Accent}
	case a.prompt != nil && m.text == "":
		return pane.Wrap(c, "", words.Clean(a.prompt.Help), canvas.Faint, c.H)
	}
	return pane.Wrap(c, "", m.text, canvas.Style{Colour: m.colour, Bold: true}, c.H)
}
