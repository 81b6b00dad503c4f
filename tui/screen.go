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
	header, body := c.Above(1)
	body, last := body.Above(body.H - 1)
	margin := min(1, c.W/20)
	header = header.Part(margin, 0, c.W-2*margin, 1)
	if a.picker != nil {
		pane.Banner(header)
	} else {
		pane.Header(a.scene(), header)
	}
	switch {
	case a.pager != nil:
		a.pager.View(body)
		a.drawText(body, nil, 0)
	case a.picker != nil:
		body = a.drawText(body, nil, 0)
		a.picker.View(body)
	default:
		a.drawScene(body)
	}
	a.drawLastRow(inset(last))
	return c.Render()
}

// inset leaves a column free on each side.
func inset(c canvas.Canvas) canvas.Canvas { return c.Part(1, 0, c.W-2, c.H) }

func (a *app) drawScene(c canvas.Canvas) {
	s := a.scene()
	var row canvas.Canvas
	if !s.Presenting && c.H >= 10 {
		c, row = c.Above(c.H - 1)
		pane.Marks(s, inset(row))
	}
	if !s.Presenting && c.H >= 18 && s.HasOverview() {
		row, c = c.Above(1)
		pane.Overview(s, inset(row))
	}
	lines, reserved := pane.Narration(s, c, !a.view.ListsChecks)
	c = a.drawText(c, lines, reserved)
	a.view.Draw(s, c)
}

// drawText writes some lines, the news and a prompt's options at the bottom of c, and returns what is left
// over them. Text that outgrows the rows kept for it makes the panes smaller, and never covers them.
func (a *app) drawText(c canvas.Canvas, lines []pane.Line, reserved int) canvas.Canvas {
	options := 0
	if a.prompt != nil {
		options = min(a.prompt.OptionRows(), c.H/2)
	}
	if options > 0 { // they take the place of the step's own text
		lines, reserved = nil, 0
	}
	lines = append(lines, a.news(c)...)
	lines = lines[max(0, len(lines)-c.H):]
	c, text := c.Above(c.H - max(reserved, len(lines)))
	text.Clear()
	for y, l := range lines {
		text.Text(1, y, l.Text, l.Style)
	}
	c, box := c.Above(c.H - options)
	if options > 0 {
		a.prompt.ViewOptions(box)
	}
	return c
}

func (a *app) drawLastRow(c canvas.Canvas) {
	switch {
	case a.prompt != nil:
		a.prompt.View(c)
	case a.choice != nil:
		a.choice.View(c)
	case a.pager == nil && a.picker != nil && a.picker.Filtering():
		a.picker.ViewFilter(c)
	default:
		a.hintRow.View(c, a.bindings(a.hints()))
	}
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
