package export

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var (
	// texSigns are written in math mode.
	texSigns = map[rune]string{'{': `\{`, '}': `\}`, '$': `\$`, '\\': `\backslash`, '<': `<`, '>': `>`, '|': `|`,
		'Σ': `\Sigma`, 'λ': `\lambda`, 'γ': `\gamma`, 'δ': `\delta`, 'Δ': `\Delta`, 'τ': `\tau`, 'ε': `\varepsilon`, 'ν': `\nu`, 'μ': `\mu`, 'α': `\alpha`, 'β': `\beta`,
		'′': `'`, '²': `^2`, '³': `^3`, '√': `\surd`, '−': `-`, '·': `\cdot`, '∞': `\infty`, '×': `\times`, '÷': `\div`, '≤': `\le`, '≥': `\ge`,
		'↑': `{\uparrow}`, '↓': `{\downarrow}`}
	texLetters = map[rune]string{'#': `\#`, '%': `\%`, '&': `\&`, '_': `\_`, '^': `\^{}`, '~': `\~{}`, '"': `{\ttfamily\char34}`, '-': `{-}`, '`': "{`}", '\'': `{'}`,
		'ß': `{\ss}`, 'æ': `{\ae}`, 'Æ': `{\AE}`, 'ø': `{\o}`, 'Ø': `{\O}`, 'ł': `{\l}`, 'Ł': `{\L}`, '–': `{--}`, '…': `{\dots}`}
	texAccents = map[rune]string{0x300: "`", 0x301: "'", 0x302: "^", 0x303: "~", 0x304: "=", 0x306: "u", 0x307: ".", 0x308: `"`, 0x30a: "r", 0x30b: "H", 0x30c: "v", 0x327: "c"}
)

// texText writes text so that plain pdflatex prints it as it is. A character that its fonts lack is written as its code point.
func texText(text string) string {
	var out strings.Builder
	for _, c := range text {
		switch parts := []rune(norm.NFD.String(string(c))); {
		case texLetters[c] != "":
			out.WriteString(texLetters[c])
		case texSigns[c] != "":
			out.WriteString("$" + texSigns[c] + "$")
		case c >= '₀' && c <= '₉':
			fmt.Fprintf(&out, "${}_%d$", c-'₀')
		case c < unicode.MaxASCII:
			out.WriteRune(c)
		case len(parts) == 2 && parts[0] < unicode.MaxASCII && unicode.IsLetter(parts[0]) && texAccents[parts[1]] != "":
			fmt.Fprintf(&out, `\%s{%c}`, texAccents[parts[1]], parts[0])
		default:
			fmt.Fprintf(&out, "[U+%04X]", c)
		}
	}
	return out.String()
}

// The mathematics that a figure's own words hold: symbols and numbers, joined by signs.
const (
	symbolPattern = `[λγδΔτενμαβSCGBbgktxz]′?`
	termPattern   = `(?:` + symbolPattern + `[₀-₉]*(?:\([tx]\))?|−?(?:∞|\d+(?:\.\d+)?(?:e-?\d+)?))`
)

var (
	mathematics = regexp.MustCompile(`^(` + termPattern + `(?: ?[=/×+−≤≥<>] ?` + termPattern + `)*)(?:$|[ )]|[.,:;](?:$| ))`)
	idSubscript = regexp.MustCompile(`^(` + symbolPattern + `)\[`)
	twoWords    = regexp.MustCompile(`[a-z]{2} [a-z]{2}`) // math mode would run them together
	captionCost = regexp.MustCompile(`^(g\(x\)=.*) · arrival `)
)

// beforeNames are the words that a job's name may follow.
var beforeNames = []string{"job", "line", "curve"}

// typesetter writes a figure's texts for TeX: the mathematics in math mode, and the rest as text.
// It knows the jobs' names, which stay text whatever they look like.
type typesetter struct{ names map[string]bool }

func (t typesetter) set(text string) string {
	if t.names[text] {
		return texText(text)
	}
	var out strings.Builder
	for text != "" {
		written, used := t.next(text)
		out.WriteString(written)
		text = text[used:]
	}
	return out.String()
}

// next sets the start of a text, which is a formula, a job's name or a word, and returns how many bytes that took.
func (t typesetter) next(text string) (written string, used int) {
	if m := idSubscript.FindStringSubmatch(text); m != nil {
		name := t.nameBefore("]", text[len(m[0]):])
		if name != "" {
			return "$" + texMath(m[1]) + `_{\mbox{\scriptsize ` + texText(name) + "}}$", len(m[0] + name + "]")
		}
	}
	for _, pattern := range []*regexp.Regexp{captionCost, mathematics} {
		m := pattern.FindStringSubmatch(text)
		if m != nil && !twoWords.MatchString(m[1]) {
			return "$" + texMath(m[1]) + "$", len(m[1])
		}
	}
	word, rest, _ := strings.Cut(text, " ")
	switch {
	case word == "" || word[0] == '(':
		word = text[:1]
	case slices.Contains(beforeNames, strings.ToLower(word)) && rest != "":
		word += " " + t.nameBefore(" ", rest+" ")
	}
	return texText(word), len(word)
}

// nameBefore returns the longest job's name that starts a text and is followed by an ending, or else "".
func (t typesetter) nameBefore(ending, text string) string {
	for i := strings.LastIndex(text, ending); i > 0; i = strings.LastIndex(text[:i], ending) {
		if t.names[text[:i]] {
			return text[:i]
		}
	}
	return ""
}
