package yamltext

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
)

var (
	lineBreak  = regexp.MustCompile("\r\n|[\r\n\u0085\u2028\u2029]") // all that the parser counts as one
	properties = regexp.MustCompile(`^(?:[&!][^\s,\]}]*\s*)*`)       // an anchor and a tag
	filler     = regexp.MustCompile(`^(?:[\s:]|#.*)*`)
	quoted     = regexp.MustCompile(`(?s)^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')`)
)

// span is a range of bytes.
type span struct{ start, end int }

func (s span) contains(inner span) bool { return s.start <= inner.start && inner.end <= s.end }

// position is a line and a column, counted from 1, with its offset in bytes.
type position struct{ line, column, offset int }

func lineStarts(text string) []int {
	starts := []int{0}
	for _, match := range lineBreak.FindAllStringIndex(text, -1) {
		starts = append(starts, match[1])
	}
	return starts
}

// Line returns a line of a text by the parser's count, from 1.
func Line(text string, number int) string {
	starts := append(lineStarts(text), len(text))
	if number >= len(starts) {
		return ""
	}
	return text[starts[number-1]:starts[number]]
}

func isFlow(n *yaml.Node) bool { return n.Style&yaml.FlowStyle != 0 }

func isBlockScalar(n *yaml.Node) bool { return n.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0 }

// start returns where a node begins, at its anchor if it has one.
func (e *Editor) start(n *yaml.Node) int {
	if n.Line > len(e.lines) {
		return len(e.text)
	}
	if n.Line != e.last.line || n.Column < e.last.column {
		e.last = position{n.Line, 1, e.lines[n.Line-1]}
	}
	for ; e.last.column < n.Column; e.last.column++ {
		_, size := utf8.DecodeRuneInString(e.text[e.last.offset:])
		e.last.offset += size
	}
	return e.last.offset
}

// body returns where a node's own text begins, after its anchor and tag.
func (e *Editor) body(n *yaml.Node) int {
	start := e.start(n)
	return start + len(properties.FindString(e.text[start:]))
}

// end returns where a node ends. The parser does not record that.
func (e *Editor) end(n *yaml.Node) int {
	switch {
	case n.Kind == yaml.AliasNode:
		return e.start(n) + len("*"+n.Value)
	case isFlow(n):
		at := e.body(n) + 1
		if len(n.Content) > 0 {
			at, _ = e.afterComma(e.end(n.Content[len(n.Content)-1]))
		}
		return min(e.skipFiller(at)+1, len(e.text))
	case len(n.Content) > 0:
		return e.end(n.Content[len(n.Content)-1])
	}
	at := e.body(n)
	if isBlockScalar(n) {
		at = e.nextLine(at) - 1
	} else if n.Style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0 {
		return at + len(quoted.FindString(e.text[at:]))
	}
	for word := range strings.FieldsSeq(n.Value) { // only the spaces between the words can differ from the text
		at = min(at+strings.Index(e.text[at:], word)+len(word), len(e.text))
	}
	return at
}

// skipFiller passes over spaces, comments and the colon of a key with no value.
func (e *Editor) skipFiller(at int) int { return at + len(filler.FindString(e.text[at:])) }

// afterComma passes over the comma that comes next, if one does.
func (e *Editor) afterComma(at int) (after int, found bool) {
	next := e.skipFiller(at)
	if strings.HasPrefix(e.text[next:], ",") {
		return next + 1, true
	}
	return at, false
}

func (e *Editor) lineStart(at int) int { return strings.LastIndexByte(e.text[:at], '\n') + 1 }

func (e *Editor) nextLine(at int) int { return at + strings.IndexByte(e.text[at:], '\n') + 1 }

// indent returns the spaces that reach the column of an offset.
func (e *Editor) indent(at int) string { return strings.Repeat(" ", at-e.lineStart(at)) }

func (e *Editor) startsLine(at int) bool {
	return strings.HasSuffix("\n"+strings.TrimRight(e.text[max(0, at-200):at], " \t"), "\n")
}

func (e *Editor) endsLine(at int) bool {
	rest := strings.TrimLeft(e.text[at:], " \t")
	return rest == "" || rest[0] == '\n' || rest[0] == '#'
}

// entry returns the span of a mapping's key and value, or of a list's item with its dash.
func (e *Editor) entry(parent *yaml.Node, i int) span {
	if parent.Kind == yaml.MappingNode {
		return span{e.start(parent.Content[2*i]), e.end(parent.Content[2*i+1])}
	}
	s := span{e.start(parent.Content[i]), e.end(parent.Content[i])}
	if !isFlow(parent) {
		from := e.body(parent)
		if i > 0 {
			from = e.end(parent.Content[i-1])
		}
		s.start = e.skipFiller(from)
	}
	return s
}

// wholeLines widens an entry to its lines, and to the comments that stand right above it at its own indentation.
func (e *Editor) wholeLines(s span) span {
	comment := e.indent(s.start) + "#"
	start := e.lineStart(s.start)
	for start > 0 && strings.HasPrefix(e.text[e.lineStart(start-1):], comment) {
		start = e.lineStart(start - 1)
	}
	if start == 0 { // those comments are about the whole file
		start = e.lineStart(s.start)
	}
	return span{start, e.nextLine(s.end)}
}
