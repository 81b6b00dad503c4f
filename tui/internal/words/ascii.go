package words

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var spelled = map[rune]string{
	'λ': "lam", 'γ': "gam", 'δ': "d", 'Δ': "D", 'τ': "tau", 'ε': "eps", 'ν': "nu", 'μ': "mu", 'α': "alpha", 'β': "beta",
	'Σ': "sum ", '∫': "int ", '√': "sqrt ", '∞': "inf", '²': "^2", '³': "^3", '′': "'", '’': "'", '×': "*", '·': "*",
	'−': "-", '–': "-", '≤': "<=", '≥': ">=", '≠': "!=", '→': "->", '←': "<-", '↑': "up", '↓': "down", '…': "...",
	'✓': "ok", '✗': "FAIL", '▸': ">", '▶': ">", '◂': "<", '●': "o", '◆': "*", '■': "#", '⌈': "ceil(", '⌉': ")",
	'━': "=", '╌': "-", '─': "-", '┄': ".", '█': "#", '░': ".", '▒': ":", '│': "|", '┊': ":", '▌': "|", '•': "+",
	'▼': "v", '▲': "^", '†': "!",
}

// ASCII spells text with ASCII alone: λ₃ becomes lam_3.
func ASCII(text string) string {
	if !strings.ContainsFunc(text, func(c rune) bool { return c > unicode.MaxASCII }) {
		return text
	}
	var out strings.Builder
	lowered := false
	for _, c := range strings.ReplaceAll(text, " · ", " | ") {
		digit := c >= '₀' && c <= '₉'
		switch bare := norm.NFD.String(string(c)); {
		case digit && !lowered:
			out.WriteString("_" + string('0'+c-'₀'))
		case digit:
			out.WriteRune('0' + c - '₀')
		case spelled[c] != "":
			out.WriteString(spelled[c])
		case bare[0] <= unicode.MaxASCII:
			out.WriteByte(bare[0])
		default:
			fmt.Fprintf(&out, `\u%04x`, c)
		}
		lowered = digit
	}
	return out.String()
}
