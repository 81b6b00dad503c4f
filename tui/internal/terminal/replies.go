// Package terminal asks the terminal for its background colour, and keeps the replies out of the keys.
//
// bubbletea does not know these replies, and would take them for typing. So it reads its keys through an Input.
package terminal

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/lucasb-eyer/go-colorful"
)

// query asks for the background (OSC 11), and then for the device's attributes (DA1).
// Nearly every terminal answers the second, so there is no need to wait for one that ignores the first.
const query = "\x1b]11;?\a\x1b[c"

// How each reply starts, and the bytes that its body may have.
const (
	colourStart     = "\x1b]11;"
	colourBytes     = "rgba:#/0123456789abcdefABCDEF"
	attributesStart = "\x1b[?"
	attributesBytes = "0123456789;"
)

// state says what the next byte belongs to.
type state int

const (
	inKeys state = iota
	inColour
	inColourEnd // between the two bytes of the terminator ESC \
	inAttributes
)

// replyFilter takes the replies out of the input, wherever they are cut between reads.
type replyFilter struct {
	state state
	start string // the last bytes, if they may be keys or the start of a reply
	body  string // of the colour reply, so far

	theme    string // "dark" or "light", once the colour has come
	answered bool   // the attributes have come
}

// add appends a byte to the keys, unless it is part of a reply.
// When bytes that it has appended prove to be the start of a reply, it removes them again.
func (f *replyFilter) add(keys []byte, b byte) []byte {
	if f.state != inKeys && f.continueReply(b) {
		return keys
	}
	keys = append(keys, b)
	if b == ansi.ESC {
		f.start = ""
	}
	f.start += string(rune(b))
	switch {
	case f.start == colourStart:
		f.state = inColour
	case f.start == attributesStart:
		f.state = inAttributes
	case strings.HasPrefix(colourStart, f.start), strings.HasPrefix(attributesStart, f.start):
		return keys
	default:
		f.start = ""
		return keys
	}
	keys = keys[:max(len(keys)-len(f.start), 0)]
	f.start, f.body = "", ""
	return keys
}

// continueReply reports whether a byte belongs to the open reply. One that does not ends it, so a broken reply cannot swallow the keys.
func (f *replyFilter) continueReply(b byte) bool {
	was := f.state
	f.state = inKeys
	switch {
	case was == inColour && strings.IndexByte(colourBytes, b) >= 0:
		f.body += string(rune(b))
		f.state = inColour
	case was == inColour && b == ansi.BEL:
		f.theme = themeOn(f.body)
	case was == inColour && b == ansi.ESC:
		f.theme = themeOn(f.body)
		f.state = inColourEnd
	case was == inColourEnd && b == '\\':
	case was == inAttributes && strings.IndexByte(attributesBytes, b) >= 0:
		f.state = inAttributes
	case was == inAttributes && b == 'c':
		f.answered = true
	default:
		return false
	}
	return true
}

// themeOn returns the theme for a background in X11's notation, or "" if that is no colour.
func themeOn(background string) string {
	parsed := ansi.XParseColor(background)
	if parsed == nil {
		return ""
	}
	colour, _ := colorful.MakeColor(parsed)
	lightness, _, _ := colour.Lab()
	if lightness > 0.5 {
		return "light"
	}
	return "dark"
}
