package mathml

import (
	"html"
	"slices"
	"strings"

	"dualstep/tui/internal/lesson"
)

// role says how an element is spaced, and whether a line may break after it.
type role int

const (
	operand  role = iota // a number, a letter or a closing bracket
	relation             // = or ≤
	addition             // + or − between two terms
	comma
	operator // any other sign, or a name such as max
	words    // what was in quotes
	gap      // two spaces or more
)

// element is one part of a formula.
type element struct {
	role   role
	markup string
	text   string // of words
}

func markup(elements []element) string {
	var out strings.Builder
	for _, e := range elements {
		out.WriteString(e.markup)
	}
	return out.String()
}

const (
	relations = "=≠<>≤≥≈≡→←⇒⇐⇔∈∉⊂⊆≺≻"
	thinSpace = `<mspace width=".17em"/>`
)

// setter turns atoms into elements, from left to right.
type setter struct {
	rest     lesson.Maths
	elements []element
	spaced   bool // a space came before this atom
}

func elementsOf(formula lesson.Maths) []element {
	s := setter{rest: formula}
	for len(s.rest) > 0 {
		atom := s.take(1)[0]
		if atom.Text != " " {
			s.set(atom)
		}
		s.spaced = atom.Text == " "
	}
	return s.elements
}

func (s *setter) take(n int) lesson.Maths {
	taken := s.rest[:n]
	s.rest = s.rest[n:]
	return taken
}

// follows reports whether the last element has one of some roles.
func (s *setter) follows(roles ...role) bool {
	return len(s.elements) > 0 && slices.Contains(roles, s.elements[len(s.elements)-1].role)
}

func (s *setter) set(atom lesson.Atom) {
	text := html.EscapeString(atom.Text)
	scripted := atom.Sub != nil || atom.Sup != nil
	var e element
	switch {
	case atom.Kind == lesson.Space:
		e = element{role: gap, markup: `<mspace width="1.2em"/>`}
	case atom.Kind == lesson.Function, atom.Kind == lesson.Quoted && (scripted || s.comes("(")):
		e = element{markup: s.space() + `<mi mathvariant="normal">` + text + "</mi>"}
	case atom.Kind == lesson.Quoted:
		e = s.words(atom.Text)
	case atom.Kind == lesson.Number:
		e = element{markup: s.space() + number(text)}
	case atom.Text == "Δ":
		e = element{markup: s.space() + `<mi mathvariant="normal">Δ</mi>`}
	case atom.Kind == lesson.Variable:
		e = element{markup: s.space() + "<mi>" + text + "</mi>"}
	case atom.Text == "√" && len(s.rest) > 0:
		e = element{markup: s.space() + "<msqrt>" + markup(elementsOf(s.radicand())) + "</msqrt>"}
	default:
		e = s.sign(atom.Text)
	}
	if scripted {
		e.markup = withScripts(e.markup, atom)
	}
	s.elements = append(s.elements, e)
}

// comes reports whether the next atom is a given sign.
func (s *setter) comes(sign string) bool { return len(s.rest) > 0 && s.rest[0].Text == sign }

// space keeps a space that was typed between two operands, as in γ(t) dt.
func (s *setter) space() string {
	if s.spaced && s.follows(operand) {
		return thinSpace
	}
	return ""
}

func withScripts(base string, atom lesson.Atom) string {
	script := func(m lesson.Maths) string { return "<mrow>" + markup(elementsOf(m)) + "</mrow>" }
	rest := strings.TrimPrefix(base, thinSpace) // a script sits by its letter only if that is the whole base
	space := strings.TrimSuffix(base, rest)
	switch {
	case atom.Sup == nil:
		return space + "<msub>" + rest + script(atom.Sub) + "</msub>"
	case atom.Sub == nil:
		return space + "<msup>" + rest + script(atom.Sup) + "</msup>"
	}
	return space + "<msubsup>" + rest + script(atom.Sub) + script(atom.Sup) + "</msubsup>"
}

// words sets quoted words, with the spaces that were typed round them. A sign brings its own space.
func (s *setter) words(text string) element {
	if s.spaced && s.follows(operand, words) {
		text = " " + text
	}
	if s.comes(" ") && len(s.rest) > 1 && s.rest[1].Kind != lesson.Quoted && !strings.Contains(relations+"+−·×", s.rest[1].Text) {
		text += " "
	}
	kept := strings.ReplaceAll(html.EscapeString(text), " ", "\u00a0") // MathML trims plain spaces
	return element{words, "<mtext>" + kept + "</mtext>", text}
}

// radicand takes what a root applies to: one atom, or all that is between two brackets.
func (s *setter) radicand() lesson.Maths {
	if !s.comes("(") {
		return s.take(1)
	}
	depth := 0
	for i, atom := range s.rest {
		switch atom.Text {
		case "(":
			depth++
		case ")":
			depth--
		}
		if depth == 0 && atom.Sub == nil && atom.Sup == nil {
			return s.take(i + 1)[1:i]
		}
		if depth == 0 {
			return s.take(i + 1)
		}
	}
	return s.take(len(s.rest))
}

var signs = strings.NewReplacer("-", "−", "Σ", "∑", "Π", "∏", "'", "′")

func (s *setter) sign(typed string) element {
	sign := signs.Replace(typed)
	among := func(signs string) bool { return strings.Contains(signs, sign) }
	spaced := func(left, right string) string {
		return `<mo lspace="` + left + `" rspace="` + right + `" stretchy="false">` + html.EscapeString(sign) + "</mo>"
	}
	switch {
	case among(relations):
		return element{role: relation, markup: spaced(".28em", ".28em")}
	case among("+−±") && s.follows(operand, words, gap):
		return element{role: addition, markup: spaced(".2em", ".2em")}
	case among("([{⌈⌊"):
		return element{role: operator, markup: s.space() + spaced("0", "0")}
	case among(")]}⌉⌋′″…⋯*|%"):
		return element{role: operand, markup: spaced("0", "0")}
	case among(",;:"):
		return element{role: comma, markup: spaced("0", ".25em")}
	case among("∑∏∫·"):
		return element{role: operator, markup: spaced(".1em", ".1em")}
	case among("×∪"):
		return element{role: operator, markup: spaced(".2em", ".2em")}
	}
	return element{role: operator, markup: spaced("0", "0")}
}

// number writes a number, and the e of 2e-5 as a power of ten.
func number(text string) string {
	digits, exponent, found := strings.Cut(text, "e")
	if !found {
		return "<mn>" + text + "</mn>"
	}
	return "<mrow><mn>" + digits + "</mn><mo>·</mo><msup><mn>10</mn><mn>" + signs.Replace(exponent) + "</mn></msup></mrow>"
}
