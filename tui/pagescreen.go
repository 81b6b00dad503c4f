package tui

import (
	"fmt"
	"slices"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/pane"
	"dualstep/tui/internal/view"
)

// The heights of a picture that can stretch: the least that it is given, and the least at which the text gets blank rows.
const leastPictureRows, amplePictureRows = 8, 11

// pageLayout shares a window out between a page's picture and its text.
type pageLayout struct {
	picture, text canvas.Canvas // the picture's last row parts it from the text
	lines         []pane.Line
}

// layOutPage gives the text the rows that it needs, as far as the picture can spare them. It draws nothing.
func (sc screen) layOutPage(c canvas.Canvas) pageLayout {
	wanted, least, ample := sc.pictureRows(c)
	lines := pane.PageText(sc.scene, sc.reader.Reply(), c, true)
	if ample+len(lines) > c.H {
		lines = pane.PageText(sc.scene, sc.reader.Reply(), c, false)
	}
	rows := max(c.H-len(lines), least)
	if rows > ample { // a blank row over the keys
		rows--
	}
	picture, text := c.Above(min(rows, wanted))
	return pageLayout{picture, text, lines}
}

// pictureRows returns how many rows the picture would like, must have, and is content with. Each counts the row under it.
func (sc screen) pictureRows(c canvas.Canvas) (wanted, least, ample int) {
	if sc.scene.Page.View == "text" {
		return 1, 0, 1
	}
	wanted = sc.view.PageRows(sc.scene, c) + 1
	if wanted > c.H {
		return wanted, min(leastPictureRows, c.H/2), amplePictureRows + 1
	}
	return wanted, min(wanted, c.H*3/4), wanted
}

// faultLines say why the file on disk is not the lesson on screen, if it is not.
func (sc screen) faultLines(c canvas.Canvas) []pane.Line {
	return pane.Wrap(c, "", sc.scene.RuleFault, canvas.Style{Colour: canvas.Bad, Bold: true}, 3)
}

// hiddenRows returns how many rows of the page's text do not fit a window.
func (sc screen) hiddenRows(window canvas.Canvas) int {
	const headerAndKeys = 2
	body, _ := window.Above(window.H - headerAndKeys - len(sc.faultLines(window)))
	layout := sc.layOutPage(body)
	return pane.HiddenRows(layout.lines, layout.text)
}

func (sc screen) drawPage(c canvas.Canvas) {
	layout := sc.layOutPage(sc.drawText(c, sc.faultLines(c), 0))
	pane.Scrolled(layout.lines, sc.reader.Scroll, layout.text)
	switch {
	case sc.scene.Page.View == "text":
	case sc.endsInAxis():
		picture, _ := layout.picture.Above(layout.picture.H - 1)
		sc.view.DrawPage(sc.scene, picture)
	default:
		sc.view.DrawPage(sc.scene, layout.picture.Underline())
	}
}

// pageHints lists the keys of a page.
func pageHints(r *lesson.Reader) (hints []view.Hint) {
	add := func(keys, text string) { hints = append(hints, view.Hint{Keys: keys, Text: text}) }
	if r.Choosing() {
		add(fmt.Sprint("1–", len(r.Page().Question.Choices)), "choose")
	}
	switch {
	case r.Asking():
		add("enter", "answer")
		add("→", "skip")
	case !r.AtEnd():
		add("→", "next")
	case r.NextLesson() != "":
		add("enter", "next lesson")
	default:
		add(r.Ending(), "")
		add("O", "list")
	}
	if r.Number() > 1 {
		add("←", "back")
	}
	add("tab", "explore")
	add("?", "terms")
	if r.Typing() {
		add("esc", "clear")
	} else {
		add("q", "quit")
	}
	return hints
}

// exploringHints puts the way back to the page in front of a view's hints.
func exploringHints(r *lesson.Reader, hints []view.Hint) []view.Hint {
	hints = slices.DeleteFunc(slices.Clone(hints), func(h view.Hint) bool { return h.Action == "back" })
	return slices.Insert(hints, 0, view.Hint{Action: "back", Text: fmt.Sprint("back to page ", r.Number())})
}
