package tui

import (
	"fmt"
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/pane"
	"dualstep/tui/internal/view"
)

// faultLines say why the file on disk is not the lesson on screen, if it is not.
func (sc screen) faultLines(c canvas.Canvas) []pane.Line {
	return pane.Wrap(c, "", sc.scene.RuleFault, canvas.Style{Colour: canvas.Bad, Bold: true}, 3)
}

// hiddenRows returns how many rows of the page's text do not fit a window.
func (sc screen) hiddenRows(window canvas.Canvas) int {
	body := view.PageBody(window)
	body, _ = body.Above(body.H - len(sc.faultLines(window)))
	layout := sc.layOutPage(body)
	return pane.HiddenRows(layout.Lines, layout.Text)
}

func (sc screen) layOutPage(c canvas.Canvas) view.PageLayout {
	return sc.view.LayOutPage(sc.scene, sc.reader.Reply(), c)
}

func (sc screen) drawPage(c canvas.Canvas) {
	layout := sc.layOutPage(sc.drawText(c, sc.faultLines(c), 0))
	pane.Scrolled(layout.Lines, sc.reader.Scroll, layout.Text)
	switch {
	case sc.scene.Page.View == "text":
	case sc.endsInAxis():
		picture, _ := layout.Picture.Above(layout.Picture.H - 1)
		sc.view.DrawPage(sc.scene, picture)
	default:
		sc.view.DrawPage(sc.scene, layout.Picture.Underline())
	}
}

// pageHints lists the keys of a page.
func pageHints(r *lesson.Reader) (hints []view.Hint) {
	add := func(keys, text string) { hints = append(hints, view.Hint{Keys: keys, Text: text}) }
	if r.Asking() {
		return questionHints(r)
	}
	switch {
	case !r.AtEnd():
		add("→", "next")
	default:
		add("→", "your result")
	}
	if r.Number() > 1 {
		add("←", "back")
	}
	add("tab", "explore")
	add("?", "terms")
	add("q", "quit")
	return hints
}

// questionHints lists the keys of a question that waits for its answer.
func questionHints(r *lesson.Reader) (hints []view.Hint) {
	add := func(keys, text string) { hints = append(hints, view.Hint{Keys: keys, Text: text}) }
	switch {
	case r.Typing():
		add("enter", "answer")
	case r.Choosing():
		add(fmt.Sprint("1–", len(r.Page().Question.Choices)), "choose")
		add("enter", "reveal")
	default:
		add("type", "an answer")
		add("enter", "reveal")
	}
	add("→", "skip")
	add("tab", "explore")
	if r.Typing() {
		add("esc", "clear")
		return hints
	}
	if r.Number() > 1 {
		add("←", "back")
	}
	add(":", "commands")
	add("?", "terms")
	add("q", "quit")
	return hints
}

// exploringHints puts the way back to the page in front of a view's hints.
func exploringHints(r *lesson.Reader, hints []view.Hint) []view.Hint {
	hints = slices.DeleteFunc(slices.Clone(hints), func(h view.Hint) bool { return h.Action == "back" })
	return slices.Insert(hints, 0, view.Hint{Action: "back", Text: fmt.Sprint("back to page ", r.Number())})
}
