// Package words says in plain sentences what a frame shows. The app, the
// reports and the exports all speak through it.
package words

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
)

// Clean makes outside text safe to show on one line: characters that would
// steer a terminal, or reorder the text round them, are written as escapes.
func Clean(text string) string {
	unsafe := func(c rune) bool {
		return unicode.IsControl(c) || c >= 0x600 && (unicode.In(c, unicode.Bidi_Control, unicode.Zl, unicode.Zp) || c == 0xfffe || c == 0xffff)
	}
	text = strings.ToValidUTF8(text, "\ufffd")
	if !strings.ContainsFunc(text, unsafe) {
		return text
	}
	var out strings.Builder
	for _, c := range text {
		if unsafe(c) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(c), "'"))
		} else {
			out.WriteRune(c)
		}
	}
	return out.String()
}

// Prose is Clean for text that may run over several lines.
func Prose(text string) string { return Clean(strings.Join(strings.Fields(text), " ")) }

// MayBreak reports whether a line may end at the space between two texts. It may not beside an equals sign.
func MayBreak(before, after string) bool {
	return !strings.HasSuffix(before, "=") && !strings.HasPrefix(after, "= ") && after != "="
}

// Unbroken joins each piece of a text to the one before it, wherever a line may not end between them.
func Unbroken(pieces []string) []string {
	return JoinWhere(pieces, func(before, after string) bool { return !MayBreak(before, after) })
}

// JoinWhere joins each piece of a text, after a space, to what stands before it, wherever the two belong together.
func JoinWhere(pieces []string, together func(before, after string) bool) (joined []string) {
	for _, piece := range pieces {
		last := len(joined) - 1
		if last >= 0 && together(joined[last], piece) {
			joined[last] += " " + piece
		} else {
			joined = append(joined, piece)
		}
	}
	return joined
}

// Closing returns the place of the bracket that matches the one that a text starts with, or −1.
func Closing(text string, opening, closing rune) int {
	depth := 0
	for i, c := range text {
		switch c {
		case opening:
			depth++
		case closing:
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return -1
}

// short cuts the middle out of a long id, since ids often differ only at the end.
func short(id string) string {
	const most = 14
	if len(id) <= most {
		return id
	}
	if w := ansi.StringWidth(id); w > most {
		return ansi.Truncate(id, most/2-1, "") + "…" + ansi.TruncateLeft(id, w-most/2, "")
	}
	return id
}

// Count writes "1 job" or "3 jobs".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// ordinal writes "1st" or "12th".
func ordinal(n int) string {
	ending := "th"
	if last := n % 10; last >= 1 && last <= 3 && n%100/10 != 1 {
		ending = [...]string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(n) + ending
}

// some joins the first few of total items.
func some(items []string, total int) string {
	if total > len(items) {
		return fmt.Sprintf("%s and %d more", strings.Join(items, ", "), total-len(items))
	}
	return strings.Join(items, ", ")
}

// Lines is Prose for each line of a text, whose line breaks are meant.
func Lines(text string) (lines []string) {
	for line := range strings.SplitSeq(strings.TrimSpace(text), "\n") {
		lines = append(lines, Prose(line))
	}
	return lines
}
