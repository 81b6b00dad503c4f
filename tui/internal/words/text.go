// Package words says in plain sentences what a frame shows. The app, the
// reports and the exports all speak through it.
package words

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"

	"dualstep/scenarios/num"
)

// Number writes x to three decimals. An exact value drops its trailing zeros,
// so 3.77 is exact and 3.770 is rounded.
func Number(x float64) string {
	var s string
	switch a := math.Abs(x); {
	case math.IsNaN(x):
		return "–"
	case math.IsInf(x, 0):
		s = "∞"
	case a == 0:
		return "0"
	case a >= 1e12 || a < 1e-4:
		s = strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-").Replace(strconv.FormatFloat(a, 'g', 4, 64))
	case a == math.Round(a) || a < 1e10 && math.Abs(a*1000-math.Round(a*1000)) <= min(1e-9*a, 1e-3):
		s = strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(a, 'f', 3, 64), "0"), ".")
	case a < 0.1:
		s = strconv.FormatFloat(a, 'f', 2-int(math.Floor(math.Log10(a))), 64)
	case a >= 1e7:
		s = strconv.FormatFloat(a, 'f', 1, 64)
	default:
		s = strconv.FormatFloat(a, 'f', 3, 64)
	}
	if x < 0 {
		return "−" + s
	}
	return s
}

// fraction writes x as p/q if a small one fits, and otherwise as a Number.
func fraction(x float64) string {
	for q := 2.0; q <= 100 && math.Abs(x) < 1000 && !num.Same(x, math.Round(x)); q++ {
		if p := math.Round(x * q); p != 0 && num.Same(p/q, x) {
			return Number(p) + "/" + Number(q)
		}
	}
	return Number(x)
}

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

// some joins the first few of total items.
func some(items []string, total int) string {
	if total > len(items) {
		return fmt.Sprintf("%s and %d more", strings.Join(items, ", "), total-len(items))
	}
	return strings.Join(items, ", ")
}
