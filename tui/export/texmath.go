package export

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"dualstep/tui/internal/words"
)

var (
	raised       = regexp.MustCompile(`[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+`)
	plainDigits  = strings.NewReplacer("⁻", "-", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
	plainSigns   = strings.NewReplacer("**", "^", "*", "·", "<=", "≤", ">=", "≥", "sqrt", "√", "−", "-")
	formulaToken = regexp.MustCompile(`(?s)^(?:([\d.]+)(?:e([-+]?\d+))?|([a-zA-Z][a-zA-Z\d]+ ?)|([₀-₉]+)|.)`)
)

// texMath writes a formula for math mode. It may have been cut short, so its brackets need not match.
func texMath(formula string) string {
	formula = raised.ReplaceAllStringFunc(formula, func(power string) string { return "^" + plainDigits.Replace(power) })
	formula = plainSigns.Replace(formula)
	var out strings.Builder
	for formula != "" {
		var written string
		written, formula = mathToken(formula)
		out.WriteString(written)
	}
	return strings.TrimSpace(out.String())
}

// mathToken writes the first number, name or sign of a formula. A root or a power takes its operand with it.
func mathToken(formula string) (written, rest string) {
	m := formulaToken.FindStringSubmatch(formula)
	token, number, exponent, name, subscript := m[0], m[1], m[2], m[3], m[4]
	rest = formula[len(token):]
	c, _ := utf8.DecodeRuneInString(token)
	switch {
	case exponent != "":
		return "{" + number + `{\cdot}10^{` + exponent + "}}", rest
	case name == "pi" || name == "pi ":
		return `\pi `, rest
	case name != "":
		return `\mathop{\mathrm{` + strings.TrimSpace(name) + `}}\nolimits `, rest
	case subscript != "":
		return "_{" + strings.Map(func(c rune) rune { return c - '₀' + '0' }, subscript) + "}", rest
	case c == '√':
		written, rest = operand(rest)
		return `\sqrt{` + written + "}", rest
	case c == '^':
		written, rest = exponentOf(rest)
		return "^{" + written + "}", rest
	case unicode.IsLetter(c) && texSigns[c] != "" && strings.IndexAny(rest, "′₀₁₂₃₄₅₆₇₈₉=") == 0, c == '′':
		return texSigns[c], rest
	case texSigns[c] != "":
		return texSigns[c] + " ", rest
	case number != "" || c < unicode.MaxASCII && (texLetters[c] == "" || c == '-'):
		return token, rest
	}
	return `\mbox{` + texText(token) + "}", rest
}

// exponentOf writes the exponent that starts a formula. In x^2^3 that is 2^3.
func exponentOf(formula string) (written, rest string) {
	written, rest = operand(formula)
	if after, found := strings.CutPrefix(strings.TrimSpace(rest), "^"); found {
		higher, rest := exponentOf(after)
		if strings.HasPrefix(strings.TrimSpace(formula), "(") {
			written = "(" + written + ")"
		}
		return written + "^{" + higher + "}", rest
	}
	return written, rest
}

// operand writes the number, letter, call or bracketed part that starts a formula, the last without its brackets.
func operand(formula string) (written, rest string) {
	formula = strings.TrimSpace(formula)
	switch {
	case formula == "":
		return "", ""
	case formula[0] == '-' || formula[0] == '+':
		written, rest = mathTerm(formula[1:])
		return formula[:1] + written, rest
	case formula[0] == '(':
		inside, rest := bracketed(formula)
		return texMath(inside), rest
	}
	return mathTerm(formula)
}

// mathTerm writes the number, letter, call or bracketed part that starts a formula.
func mathTerm(formula string) (written, rest string) {
	rest = formula
	if rest != "" && rest[0] != '(' {
		written, rest = mathToken(rest)
	}
	if strings.HasPrefix(rest, "(") {
		inside, after := bracketed(rest)
		return written + "(" + texMath(inside) + ")", after
	}
	return written, rest
}

// bracketed splits a formula that starts with a bracket into what that holds, and what follows.
func bracketed(formula string) (inside, rest string) {
	end := words.Closing(formula, '(', ')')
	if end < 0 {
		return formula[1:], ""
	}
	return formula[1:end], formula[end+1:]
}
