// Package canvas is a grid of terminal cells. All drawing is clipped to it,
// so no line can come out wider than the window.
package canvas

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"dualstep/tui/internal/words"
)

type cell struct {
	text  string // "" is a blank, and wideTail is covered by a wide text to its left
	style Style
}

const wideTail = "\x00"

// Canvas is a rectangle of cells. Its parts share them.
type Canvas struct {
	W, H int
	*Theme
	cells    []cell
	stride   int
	overflow func() // called for text below the last row; it may be nil
}

// New returns a blank canvas.
func New(w, h int, theme *Theme) Canvas {
	w, h = max(w, 0), max(h, 0)
	return Canvas{w, h, theme, make([]cell, w*h), w, nil}
}

// Part returns the part of a rectangle that lies on the canvas.
func (c Canvas) Part(x, y, w, h int) Canvas {
	x0, y0 := min(max(x, 0), c.W), min(max(y, 0), c.H)
	w, h = min(x+w, c.W)-x0, min(y+h, c.H)-y0
	if w <= 0 || h <= 0 {
		return Canvas{Theme: c.Theme, overflow: c.overflow}
	}
	return Canvas{w, h, c.Theme, c.cells[y0*c.stride+x0:], c.stride, c.overflow}
}

// Beside cuts the canvas into a left part w wide, and the rest.
func (c Canvas) Beside(w int) (left, right Canvas) {
	return c.Part(0, 0, w, c.H), c.Part(w, 0, c.W-w, c.H)
}

// Above cuts the canvas into a top part h high, and the rest.
func (c Canvas) Above(h int) (top, bottom Canvas) {
	return c.Part(0, 0, c.W, h), c.Part(0, h, c.W, c.H-h)
}

// Set puts one narrow character in a cell. A tint that fills the cell stays behind it.
func (c Canvas) Set(x, y int, glyph string, style Style) {
	if x < 0 || y < 0 || x >= c.W || y >= c.H {
		return
	}
	i := y*c.stride + x
	if c.cells[i].text == wideTail {
		c.unwiden(i)
	}
	for next := i + 1; next < len(c.cells) && c.cells[next].text == wideTail; next++ {
		c.cells[next].text = ""
	}
	if under := c.cells[i].style; style.BackTint == Pure && !style.Reverse {
		style.Back, style.BackTint = under.Back, under.BackTint
	}
	c.cells[i] = cell{glyph, style}
}

// unwiden blanks the wide text that reaches over cell i, from its start up to there.
func (c Canvas) unwiden(i int) {
	for ; i > 0 && c.cells[i].text == wideTail; i-- {
		c.cells[i].text = ""
	}
	c.cells[i].text = ""
}

// Blank reports whether nothing is drawn in w cells from (x, y), and all of them are on the canvas.
func (c Canvas) Blank(x, y, w int) bool {
	if x < 0 || y < 0 || x+w > c.W || y >= c.H {
		return false
	}
	for _, cell := range c.cells[y*c.stride+x:][:w] {
		if cell.text != "" {
			return false
		}
	}
	return true
}

// Clear blanks the canvas.
func (c Canvas) Clear() {
	for y := range c.H {
		c.Set(0, y, "", Style{})
		c.Set(c.W-1, y, "", Style{})
		clear(c.cells[y*c.stride:][:c.W])
	}
}

// Glyph picks the character that the canvas can show.
func (c Canvas) Glyph(unicode, ascii string) string {
	if c.ASCII {
		return ascii
	}
	return unicode
}

// Spell returns text as the canvas will show it.
func (c Canvas) Spell(text string) string {
	if c.ASCII {
		return words.ASCII(text)
	}
	return text
}

// next splits off the first character as a terminal shows it.
func next(text string) (char string, width int) {
	first, n := utf8.DecodeRuneInString(text)
	if second, _ := utf8.DecodeRuneInString(text[n:]); narrow(first) && (n == len(text) || narrow(second)) {
		return text[:n], 1
	}
	return ansi.FirstGraphemeCluster(text, ansi.GraphemeWidth)
}

// narrow is a quick test for the characters of our own text, each of which fills one cell.
func narrow(c rune) bool {
	return c >= ' ' && c < 0x7f || c >= 0x391 && c <= 0x3c9 || c >= '₀' && c <= '₉' || c >= 0x2190 && c <= 0x22ff || c >= 0x2500 && c <= 0x25cf || c == '·'
}

// Width returns the number of cells that text takes.
func (c Canvas) Width(text string) int { return Width(c.Spell(text)) }

// Width measures text that is already spelled. It is quick for our own symbols.
func Width(text string) (width int) {
	for text != "" {
		char, w := next(text)
		text, width = text[len(char):], width+w
	}
	return width
}

// Text writes from (x, y), and returns the column after it. Text that meets the right edge ends in an ellipsis.
func (c Canvas) Text(x, y int, text string, style Style) int {
	if y >= c.H && text != "" && c.overflow != nil {
		c.overflow()
	}
	if y < 0 || y >= c.H {
		return x + c.Width(text)
	}
	start := x
	for text = c.Spell(text); text != ""; {
		char, w := next(text)
		if x+w > c.W {
			if start < c.W && strings.TrimSpace(text) != "" {
				c.Set(c.W-1, y, c.Glyph("…", "~"), style)
			}
			return x + c.Width(text)
		}
		text = text[len(char):]
		if w > 0 && x >= 0 {
			c.Set(x+w-1, y, "", style)
			c.Set(x, y, char, style)
			if w == 2 {
				c.cells[y*c.stride+x+1].text = wideTail
			}
		}
		x += w
	}
	return x
}

// Right writes text so that it ends before column x.
func (c Canvas) Right(x, y int, text string, style Style) {
	c.Text(max(0, x-c.Width(text)), y, text, style)
}

// Wrap breaks text into lines of at most width cells, at spaces where it can.
func (c Canvas) Wrap(text string, width int) (lines []string) {
	text = c.Spell(text)
	for text != "" {
		end := lineEnd(text, width)
		lines = append(lines, text[:end])
		text = strings.TrimLeft(text[end:], " ")
	}
	return lines
}

// lineEnd returns the length in bytes of a text's first line. The line ends at the last space that words.MayBreak
// allows, or else at the last one that does not follow an equals sign, or else at any space, or else where it is full.
func lineEnd(text string, width int) int {
	var allowed, notAfterEquals, space, used int
	for i := 0; i < len(text); {
		char, w := next(text[i:])
		if char == " " {
			space = i
			if !strings.HasSuffix(text[:i], "=") {
				notAfterEquals = i
			}
			if words.MayBreak(text[:i], text[i+1:]) {
				allowed = i
			}
		}
		used += w
		if used > width && i > 0 {
			return cmp.Or(allowed, notAfterEquals, space, i)
		}
		i += len(char)
	}
	return len(text)
}

// Paste puts text that is already styled at the start of row y. It must fit.
func (c Canvas) Paste(y int, styled string) {
	width := ansi.StringWidth(styled)
	if width == 0 || width > c.W || y >= c.H {
		return
	}
	row := c.cells[y*c.stride:][:width]
	for x := range row {
		row[x] = cell{text: wideTail}
	}
	row[0].text = styled
}

// Render returns the canvas as lines of text.
func (c Canvas) Render() string {
	var out strings.Builder
	out.Grow(3 * c.W * c.H)
	for y := range c.H {
		if y > 0 {
			out.WriteByte('\n')
		}
		row := c.cells[y*c.stride:][:c.W]
		for len(row) > 0 && row[len(row)-1] == (cell{}) {
			row = row[:len(row)-1]
		}
		var style Style
		var off string
		for _, cell := range row {
			if cell.style != style && (cell.text != "" || style.Reverse || style.BackTint != Pure) {
				out.WriteString(off)
				codes := c.codes(cell.style)
				out.WriteString(codes.on)
				style, off = cell.style, codes.off
			}
			switch cell.text {
			case "":
				out.WriteByte(' ')
			case wideTail:
			default:
				out.WriteString(cell.text)
			}
		}
		out.WriteString(off)
	}
	return out.String()
}
