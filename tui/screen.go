package tui

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/pane"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

// screen is all that one frame shows.
type screen struct {
	dialog.Stack
	scene    scene.Scene // empty while no scenario is open
	view     *view.View
	reader   *lesson.Reader // nil unless the scenario has pages
	result   *resultScreen  // nil unless it is on screen
	message  message
	progress string
	starting bool // there is nothing to show yet but the progress
}

func (a *app) screen() screen {
	sc := screen{Stack: a.dialogs, view: a.display.View, reader: a.reader, message: a.message, progress: a.progress(), starting: a.starting()}
	if a.document != nil {
		sc.scene = a.scene()
		sc.scene.Pose = a.glider.pose
	}
	if a.atResult() {
		sc.result = a.result
	}
	return sc
}

// View draws the header, the tab bar, the view, the text under it and a last row of keys.
func (a *app) View() string {
	c := a.window
	if c.W == 0 || c.H == 0 {
		return ""
	}
	sc := a.screen()
	c.Clear()
	body, last := c.Above(max(c.H-1, 1))
	sc.draw(body)
	last = inset(last)
	sc.drawLastRow(last, func(hints []view.Hint) { a.hintRow.View(last, a.actions.bindings(hints)) })
	return c.Render()
}

func (sc screen) draw(c canvas.Canvas) {
	header, body := c.Above(1)
	margin := min(1, c.W/20)
	header = header.Part(margin, 0, c.W-2*margin, 1)
	switch {
	case sc.Picker != nil:
		pane.Banner(header)
	case sc.result != nil:
		pane.ResultHeader(sc.scene, sc.reader, header)
	case sc.scene.Page != nil:
		pane.PageHeader(sc.scene, sc.reader, header)
	default:
		pane.Header(sc.scene, header)
	}
	switch {
	case sc.starting:
		sc.drawText(body, nil, 0)
	case sc.Pager != nil:
		sc.Pager.View(body)
		sc.drawText(body, nil, 0)
	case sc.Picker != nil:
		body = sc.drawText(body, nil, 0)
		sc.Picker.View(body)
	case sc.result != nil:
		pane.LessonResult(sc.reader, sc.result.chosenRow, sc.drawText(body, sc.faultLines(body), 0))
	case sc.scene.Page != nil:
		sc.drawPage(body)
	default:
		sc.drawScene(body)
	}
}

// inset leaves a column free on each side.
func inset(c canvas.Canvas) canvas.Canvas { return c.Part(1, 0, c.W-2, c.H) }

func (sc screen) drawScene(c canvas.Canvas) {
	s := sc.scene
	var row canvas.Canvas
	if !s.Presenting && c.H >= 12 {
		row, c = c.Above(1)
		pane.Tabs(sc.view.Bar(s), row)
	}
	if sc.view == view.Results && s.Note() == nil { // it is about no step
		sc.view.Draw(s, sc.drawText(c, nil, 0))
		return
	}
	if !s.Presenting && c.H >= 10 && (!sc.view.ListsChecks || pane.HasModes(s)) {
		c, row = c.Above(c.H - 1)
		pane.Marks(s, inset(row))
	}
	if !s.Presenting && c.H >= 18 && s.HasOverview() {
		row, c = c.Above(1)
		pane.Overview(s, inset(row))
	}
	lines, reserved := pane.Narration(s, c, !sc.view.Explains)
	c = sc.drawText(c, lines, reserved)
	if sc.Prompt != nil && sc.Prompt.Preview != nil {
		pane.CostPreview(s, sc.Prompt.Preview(), c)
		return
	}
	if !sc.endsInAxis() && c.H >= 4 {
		c = c.Underline()
	}
	sc.view.Draw(s, c)
}

// endsInAxis reports whether the view's last row is a time axis, which parts it from the text as a rule would.
func (sc screen) endsInAxis() bool {
	return (sc.view == view.Lines || sc.view == view.Plot) && sc.scene.Arrival > 0
}

// drawText writes some lines, the news and a prompt's options at the bottom of c, and returns what is left
// over them. Text that outgrows the rows kept for it makes the panes smaller, and never covers them.
func (sc screen) drawText(c canvas.Canvas, lines []pane.Line, reserved int) canvas.Canvas {
	options := 0
	if sc.Prompt != nil {
		options = min(sc.Prompt.OptionRows(), c.H/2)
	}
	if options > 0 { // they take the place of the step's own text
		lines, reserved = nil, 0
	}
	lines = append(lines, sc.news(c)...)
	lines = lines[max(0, len(lines)-c.H):]
	c, text := c.Above(c.H - max(reserved, len(lines)))
	text.Clear()
	for y, l := range lines {
		text.Text(1, y, l.Text, l.Style)
	}
	c, box := c.Above(c.H - options)
	if options > 0 {
		sc.Prompt.ViewOptions(box)
	}
	return c
}

func (sc screen) drawLastRow(c canvas.Canvas, drawHints func([]view.Hint)) {
	switch {
	case sc.starting:
	case sc.Prompt != nil:
		sc.Prompt.View(c)
	case sc.Choice != nil:
		sc.Choice.View(c)
	case sc.Pager != nil && sc.Pager.Query != nil:
		sc.Pager.Query.View(c)
	case sc.Pager != nil && sc.Pager.Search != nil:
		drawHints(view.SearchHints)
	case sc.Pager != nil:
		drawHints(view.PagerHints)
	case sc.Picker == nil:
		drawHints(sc.hints())
	case sc.Picker.Filter != nil:
		sc.Picker.Filter.View(c)
	default:
		drawHints(view.PickerHints)
	}
}

// hints lists the keys that are most of use while no dialog is open.
func (sc screen) hints() []view.Hint {
	switch {
	case sc.reader == nil:
		return sc.view.HintsFor(sc.scene)
	case sc.result != nil:
		return sc.result.hints(sc.reader)
	case sc.scene.Page != nil:
		return pageHints(sc.reader)
	}
	return exploringHints(sc.reader, sc.view.HintsFor(sc.scene))
}

// news returns what answers the last key: a question, progress or a message.
func (sc screen) news(c canvas.Canvas) []pane.Line {
	m := sc.message
	switch {
	case sc.Choice != nil:
		m = message{sc.Choice.Question, canvas.Warn}
	case sc.progress != "" && m.text == "":
		m = message{sc.progress, canvas.Accent}
	case sc.Prompt != nil && m.text == "":
		return pane.Wrap(c, "", words.Clean(sc.Prompt.Help), canvas.Faint, c.H)
	}
	return pane.Wrap(c, "", m.text, canvas.Style{Colour: m.colour, Bold: true}, c.H)
}
