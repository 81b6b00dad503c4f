package canvas

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
)

// bordered reports whether a Box here has room for its border.
func (c Canvas) bordered() bool { return c.W >= 4 && c.H >= 3 }

// Box draws a titled border, and returns its inside. If text is written below the inside, the border says so.
func (c Canvas) Box(title string) Canvas {
	if !c.bordered() {
		return c
	}
	b := lipgloss.RoundedBorder()
	if c.ASCII {
		b = lipgloss.ASCIIBorder()
	}
	for x := range c.W {
		c.Set(x, 0, b.Top, Faint)
		c.Set(x, c.H-1, b.Bottom, Faint)
	}
	for y := range c.H {
		c.Set(0, y, b.Left, Faint)
		c.Set(c.W-1, y, b.Right, Faint)
	}
	c.Set(0, 0, b.TopLeft, Faint)
	c.Set(c.W-1, 0, b.TopRight, Faint)
	c.Set(0, c.H-1, b.BottomLeft, Faint)
	c.Set(c.W-1, c.H-1, b.BottomRight, Faint)
	c.Part(1, 0, c.W-2, 1).Text(0, 0, " "+title+" ", Style{Bold: true})
	in := c.Part(1, 1, c.W-2, c.H-2)
	in.overflow = func() { c.Headnote("cut off") }
	return in
}

// Titled writes a dim title on the first row, and returns the rows under it. If text is written below those, the first row says so.
func (c Canvas) Titled(title string) Canvas { return c.under(title, Faint) }

// Headed is like Titled, for a title that states the point of the pane.
func (c Canvas) Headed(title string) Canvas { return c.under(title, Strong) }

func (c Canvas) under(title string, style Style) Canvas {
	c.Text(1, 0, title, style)
	_, in := c.Above(1)
	in.overflow = func() { c.Headnote("cut off") }
	return in
}

// Divide cuts the canvas into a left part w wide and the rest, with a thin rule between them.
func (c Canvas) Divide(w int) (left, right Canvas) {
	for y := range c.H {
		c.Set(w, y, c.Glyph("│", "|"), Faint)
	}
	return c.Part(0, 0, w, c.H), c.Part(w+1, 0, c.W-w-1, c.H)
}

// Underline draws a thin rule on the last row, and returns the rows over it. If text is written below those, the rule says so.
func (c Canvas) Underline() Canvas {
	in, rule := c.Above(c.H - 1)
	for x := 1; x < c.W-1; x++ {
		rule.Set(x, 0, c.Glyph("─", "-"), Faint)
	}
	in.overflow = func() { rule.Right(rule.W-2, 0, " cut off ", Faint) }
	return in
}

// Headnote writes at the right of the first row, where a Box or Titled has put the title. It takes the title's room if it must.
func (c Canvas) Headnote(text string) {
	if c.W < 32 { // "12–20 of 300" would leave none
		text = strings.Replace(text, " of ", "/", 1)
	}
	if c.bordered() && text != "" {
		c.Part(1, 0, c.W-2, 1).Right(c.W-2, 0, " "+text+" ", Faint)
	}
}
