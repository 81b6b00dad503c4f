package yamltext

import (
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// quotesKeys reports whether the file is written as JSON is.
func (e *Editor) quotesKeys() bool {
	return len(e.Root.Content) > 0 && e.Root.Content[0].Style == yaml.DoubleQuotedStyle
}

func (e *Editor) key(name string) string {
	if e.quotesKeys() && name != "<<" {
		return strconv.Quote(name)
	}
	return name
}

func isPrintable(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return !strconv.IsPrint(r) && r != '\u200d' }) // that one joins emoji
}

// canBePlain reports whether some text reads back as itself without quotes, even within brackets.
func canBePlain(text string) bool {
	var items []yaml.Node
	err := yaml.Unmarshal([]byte("["+text+"]"), &items)
	return err == nil && len(items) == 1 && items[0].Value == text && items[0].Tag == "!!str" && isPrintable(text)
}

// scalar writes a value in the style of another, where that style can hold it.
func (e *Editor) scalar(value, like *yaml.Node) string {
	if isBlockScalar(like) && FitsBlock(value.Value) {
		below := e.text[e.nextLine(e.body(like)):]
		margin := len(below) - len(strings.TrimLeft(below, " \n"))
		return blockScalar(value.Value, like.Style, e.indent(len(e.text)-len(below)+margin))
	}
	return e.inline(value, like)
}

// inline is like scalar, but keeps to one line.
func (e *Editor) inline(value, like *yaml.Node) string {
	text := value.Value
	switch {
	case like.Style == yaml.SingleQuotedStyle && isPrintable(text):
		return "'" + strings.ReplaceAll(text, "'", "''") + "'"
	case like.Style == yaml.DoubleQuotedStyle:
	case value.Tag != "!!str" && value.Style == 0:
		return text
	case !e.quotesKeys() && canBePlain(text):
		return text
	}
	return strconv.Quote(text)
}

// FitsBlock reports whether some text reads back as itself from a block.
func FitsBlock(text string) bool {
	return text != "" && strings.TrimSpace(text) == strings.TrimSuffix(text, "\n") && isPrintable(strings.ReplaceAll(text, "\n", ""))
}

// Literal writes a text that FitsBlock as a | block, with its lines at an indentation.
func Literal(text, indent string) string { return blockScalar(text, yaml.LiteralStyle, indent) }

func blockScalar(text string, style yaml.Style, indent string) string {
	text, endsInBreak := strings.CutSuffix(text, "\n")
	out := "|"
	if style == yaml.FoldedStyle && !strings.Contains(text, "\n") {
		out = ">"
	}
	if !endsInBreak {
		out += "-"
	}
	for line := range strings.SplitSeq(text, "\n") {
		out += "\n"
		if line != "" {
			out += indent + line
		}
	}
	return out
}

// field returns the value of a key in a mapping, which is empty if there is none.
func field(mapping *yaml.Node, key string) *yaml.Node {
	for i := 0; mapping.Kind == yaml.MappingNode && i < len(mapping.Content); i += 2 {
		if mapping.Content[i].Value == key {
			return mapping.Content[i+1]
		}
	}
	return &yaml.Node{}
}

// flow writes a value within brackets, with the spacing and the quotes of another.
func (e *Editor) flow(value, like *yaml.Node) string {
	if value.Alias != nil {
		return e.flow(value.Alias, value.Alias)
	}
	if value.Kind == yaml.ScalarNode {
		return e.inline(value, like)
	}
	opening, comma, closing := e.spacing(like)
	var entries []string
	if value.Kind == yaml.SequenceNode {
		for _, item := range value.Content {
			entries = append(entries, e.flow(item, &yaml.Node{}))
		}
		return "[" + opening + strings.Join(entries, comma) + closing + "]"
	}
	for i := 0; i < len(value.Content); i += 2 {
		key := value.Content[i].Value
		entries = append(entries, e.key(key)+": "+e.flow(value.Content[i+1], field(like, key)))
	}
	return "{" + opening + strings.Join(entries, comma) + closing + "}"
}

// spacing returns what a flow collection has after its opening bracket, between its entries, and before its closing bracket.
func (e *Editor) spacing(n *yaml.Node) (opening, comma, closing string) {
	if !isFlow(n) || Len(n) < 2 || e.body(n) == e.entry(n, 0).start {
		return "", ", ", ""
	}
	opening = e.text[e.body(n)+1 : e.entry(n, 0).start]
	comma = e.text[e.entry(n, 0).end:e.entry(n, 1).start]
	closing = e.text[e.entry(n, Len(n)-1).end : e.end(n)-1]
	if strings.Contains(opening+comma+closing, "#") {
		return "", ", ", ""
	}
	return opening, comma, closing
}

// block writes a mapping with a line for each key. The first line is not indented.
func (e *Editor) block(mapping, like *yaml.Node, indent string) string {
	var lines []string
	for i := 0; i < len(mapping.Content); i += 2 {
		key, value := mapping.Content[i].Value, mapping.Content[i+1]
		model := field(like, key)
		if value.Kind == yaml.ScalarNode && model.Kind == yaml.ScalarNode {
			lines = append(lines, e.key(key)+": "+e.scalar(value, model))
		} else {
			lines = append(lines, e.key(key)+e.afterKey(value, indent))
		}
	}
	return strings.Join(lines, "\n"+indent)
}

// afterKey writes the colon and the value of a key that has this indentation, where there is no style to follow.
func (e *Editor) afterKey(value *yaml.Node, indent string) string {
	none := &yaml.Node{}
	inner := indent + "  "
	switch {
	case strings.Contains(value.Value, "\n") && FitsBlock(value.Value):
		return ": " + Literal(value.Value, inner)
	case len(value.Content) == 0 || isFlow(value):
		return ": " + e.flow(value, none)
	case value.Kind == yaml.MappingNode:
		return ":\n" + inner + e.block(value, none, inner)
	}
	inner = indent + e.listIndent()
	out := ":"
	for _, item := range value.Content {
		if item.Kind == yaml.MappingNode && !isFlow(item) {
			out += "\n" + inner + "- " + e.block(item, none, inner+"  ")
		} else {
			out += "\n" + inner + "- " + e.flow(item, none)
		}
	}
	return out
}

// listIndent returns how far the file indents a list under its key.
func (e *Editor) listIndent() string {
	for _, n := range e.Root.Content {
		if n.Kind == yaml.SequenceNode && !isFlow(n) {
			return strings.TrimPrefix(e.indent(e.entry(n, 0).start), e.indent(e.start(e.Root.Content[0])))
		}
	}
	return "  "
}
