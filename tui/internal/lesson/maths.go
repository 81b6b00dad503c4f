package lesson

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"dualstep/scenarios/num"
	"dualstep/tui/internal/words"
)

// Maths is a formula, as it is to be typeset.
type Maths []Atom

// Atom is one symbol of a formula, with its subscript and superscript.
type Atom struct {
	Kind     Kind
	Text     string
	Sub, Sup Maths
}

// Kind says how an atom is typeset.
type Kind int

// The kinds of atom.
const (
	Variable Kind = iota // one letter
	Function             // a name such as min, set upright
	Number
	Operator // any other sign, such as a bracket, Σ or ′
	Quoted   // words
	Space
)

// The characters that a terminal can raise and lower, in one order.
const (
	level   = "0123456789+−"
	lowered = "₀₁₂₃₄₅₆₇₈₉₊₋"
	raised  = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
)

// maxScriptDepth bounds scripts within scripts.
const maxScriptDepth = 8

var (
	numberAtom   = regexp.MustCompile(`^(\d+(\.\d+)?(e-?\d+)?|∞)`)
	functionAtom = regexp.MustCompile(`^(min|max|log|ln|exp|lim|sup|inf|sqrt|sin|cos|OPT|ALG)`)
	spaceAtom    = regexp.MustCompile(`^\s+`)
	shiftedRun   = regexp.MustCompile("[" + lowered + "]+|[" + raised + "]+")
)

// ParseMaths reads a formula. Digits that are already lowered or raised, as in λ₂, count as scripts.
func ParseMaths(source string) (Maths, error) {
	marked := shiftedRun.ReplaceAllStringFunc(source, func(run string) string {
		if strings.ContainsAny(run, lowered) {
			return "_{" + translate(run, lowered, level) + "}"
		}
		return "^{" + translate(run, raised, level) + "}"
	})
	maths, err := parseAtoms(marked, 0)
	if err != nil {
		return nil, fmt.Errorf("in %s, %w", num.Quote(source), err)
	}
	return maths, nil
}

func parseAtoms(rest string, depth int) (maths Maths, err error) {
	if depth > maxScriptDepth {
		return nil, fmt.Errorf("scripts are nested deeper than the limit of %d", maxScriptDepth)
	}
	for rest != "" {
		var atom Atom
		atom, rest, err = readAtom(rest)
		for err == nil && startsScript(rest) {
			rest, err = atom.readScript(rest, depth)
		}
		if err != nil {
			return nil, err
		}
		maths = append(maths, atom)
	}
	return maths, nil
}

func startsScript(text string) bool {
	return strings.HasPrefix(text, "_") || strings.HasPrefix(text, "^")
}

func isAccent(c rune) bool { return unicode.Is(unicode.Mn, c) }

// readAtom reads one symbol, without its scripts.
func readAtom(text string) (atom Atom, rest string, err error) {
	c, size := utf8.DecodeRuneInString(text)
	atom = Atom{Kind: Operator, Text: text[:size]}
	switch {
	case startsScript(text):
		return atom, "", fmt.Errorf("%c follows no symbol", c)
	case c == '\\':
		return atom, "", errors.New("there are no TeX commands; write the symbol itself, such as λ or ≤")
	case c == '"':
		quoted, after, closed := strings.Cut(text[size:], `"`)
		if !closed {
			return atom, "", errors.New("a quotation mark is not closed")
		}
		return Atom{Kind: Quoted, Text: words.Clean(spaces.ReplaceAllString(quoted, " "))}, after, nil
	case spaceAtom.MatchString(text):
		run := spaceAtom.FindString(text)
		return Atom{Kind: Space, Text: strings.Repeat(" ", len(run))}, text[len(run):], nil
	case numberAtom.MatchString(text):
		atom = Atom{Kind: Number, Text: numberAtom.FindString(text)}
	case functionAtom.MatchString(text):
		atom = Atom{Kind: Function, Text: functionAtom.FindString(text)}
	case unicode.IsLetter(c) && c != 'Σ' && c != 'Π':
		atom.Kind = Variable
	}
	rest = strings.TrimLeftFunc(text[len(atom.Text):], isAccent) // an accent, as in x̄, belongs to its letter
	atom.Text = words.Clean(strings.TrimSuffix(text, rest))
	return atom, rest, nil
}

// readScript gives the atom the subscript or superscript that text starts with: one symbol, or a group in braces.
func (a *Atom) readScript(text string, depth int) (rest string, err error) {
	sign, rest := text[:1], text[1:]
	script := &a.Sub
	if sign == "^" {
		script = &a.Sup
	}
	switch {
	case a.Kind == Space:
		return "", fmt.Errorf("%s follows no symbol", sign)
	case *script != nil:
		return "", fmt.Errorf("a symbol has %s twice; group with braces, as in C_{j_1}", sign)
	case rest == "" || spaceAtom.MatchString(rest) || strings.HasPrefix(rest, "{}"):
		return "", fmt.Errorf("nothing follows %s", sign)
	case !strings.HasPrefix(rest, "{"):
		var atom Atom
		atom, rest, err = readAtom(rest)
		*script = Maths{atom}
		return rest, err
	}
	end := words.Closing(rest, '{', '}')
	if end < 0 {
		return "", fmt.Errorf("%s{ is not closed by }", sign)
	}
	*script, err = parseAtoms(rest[1:end], depth+1)
	return rest[end+1:], err
}

// translate puts, for each character of from, the one at the same place of to.
func translate(text, from, to string) string {
	targets := []rune(to)
	return strings.Map(func(c rune) rune {
		before, _, _ := strings.Cut(from, string(c))
		return targets[utf8.RuneCountInString(before)]
	}, text)
}

// String writes the formula as a terminal shows it: λ₂, x², γ_j, r_(j+1).
func (m Maths) String() string {
	var out strings.Builder
	for _, atom := range m {
		out.WriteString(atom.Text)
		out.WriteString(atom.Sub.script("_", lowered))
		out.WriteString(atom.Sup.script("^", raised))
	}
	return out.String()
}

// script writes a subscript or superscript in shifted characters if there are such, and otherwise after a sign.
func (m Maths) script(sign, shifted string) string {
	text := m.String()
	switch {
	case strings.Trim(text, level) == "":
		return translate(text, level, shifted)
	case len(m) == 1 && text == m[0].Text && !strings.Contains(text, " "):
		return sign + text
	}
	return sign + "(" + text + ")"
}
