package view

import (
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/pane"
	"dualstep/tui/internal/scene"
)

// The heights of a picture that can stretch: the least that it is given, and the least at which the text gets blank rows.
const leastPictureRows, amplePictureRows = 8, 11

// PageLayout shares a window out between a page's picture and its text.
type PageLayout struct {
	Picture, Text canvas.Canvas // the picture's last row parts it from the text
	Lines         []pane.Line
}

// PageBody returns a canvas of the size that a window leaves for a page, between its header and its row of keys.
func PageBody(window canvas.Canvas) canvas.Canvas {
	const headerAndKeys = 2
	body, _ := window.Above(window.H - headerAndKeys)
	return body
}

// LayOutPage gives the text the rows that it needs, as far as the picture can spare them. It draws nothing.
func (v *View) LayOutPage(s scene.Scene, reply lesson.Reply, c canvas.Canvas) PageLayout {
	wanted, least, ample := v.pictureRows(s, c)
	lines := pane.PageText(s, reply, c, true)
	if ample+len(lines) > c.H {
		lines = pane.PageText(s, reply, c, false)
	}
	rows := max(c.H-len(lines), least)
	if rows > ample { // a blank row over the keys
		rows--
	}
	picture, text := c.Above(min(rows, wanted))
	return PageLayout{picture, text, lines}
}

// pictureRows returns how many rows the picture would like, must have, and is content with. Each counts the row under it.
func (v *View) pictureRows(s scene.Scene, c canvas.Canvas) (wanted, least, ample int) {
	if s.Page.View == "text" {
		return 1, 0, 1
	}
	wanted = v.PageRows(s, c) + 1
	if wanted > c.H {
		return wanted, min(leastPictureRows, c.H/2), amplePictureRows + 1
	}
	return wanted, min(wanted, c.H*3/4), wanted
}
