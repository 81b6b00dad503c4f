// Package yamltext changes the text of a YAML file in place, and finds the line of a syntax error.
// It knows nothing of scenarios. YAML has many rare forms, so read an edited text back before trusting it.
package yamltext

import (
	"cmp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Editor gathers changes to a text. Its nodes always describe the text as it was parsed.
type Editor struct {
	Root *yaml.Node

	text         string // ends in a line break
	addedNewline bool
	lines        []int    // where each line starts
	last         position // the last one looked up, so that a long line is not counted again for each node
	edits        []edit
}

// edit puts some text in place of a span.
type edit struct {
	span
	text string
}

// NewEditor starts to edit a text. Its Root is empty if the text is empty or bad.
func NewEditor(text string) *Editor {
	e := &Editor{Root: Tree(text), text: text, addedNewline: !strings.HasSuffix(text, "\n")}
	if e.addedNewline {
		e.text += "\n"
	}
	e.lines = lineStarts(e.text)
	return e
}

func (e *Editor) replace(start, end int, text string) {
	e.edits = append(e.edits, edit{span{start, end}, text})
}

// String returns the text with the changes made. Of two changes that overlap, it makes only the first.
func (e *Editor) String() string {
	slices.SortStableFunc(e.edits, func(a, b edit) int { return cmp.Or(a.start-b.start, a.end-b.end) })
	var out strings.Builder
	done := 0
	for _, change := range e.edits {
		if change.start >= done {
			out.WriteString(e.text[done:change.start])
			out.WriteString(change.text)
			done = change.end
		}
	}
	out.WriteString(e.text[done:])
	if e.addedNewline {
		return strings.TrimSuffix(out.String(), "\n")
	}
	return out.String()
}

// Set replaces the value of a mapping's ith key, or a list's ith item.
func (e *Editor) Set(parent *yaml.Node, i int, value *yaml.Node) {
	entry := e.entry(parent, i)
	if parent.Kind == yaml.MappingNode {
		i = 2*i + 1
	}
	old := parent.Content[i]
	switch {
	case old.Kind == yaml.ScalarNode && value.Kind == yaml.ScalarNode && old.Tag != "!!null":
		e.replace(e.body(old), entry.end, e.scalar(value, old))
	case parent.Kind == yaml.SequenceNode:
		e.replace(e.start(old), entry.end, e.flow(value, old))
	case len(old.Content) > 0 && isFlow(old) && len(value.Content) > 0:
		e.replace(e.start(old), entry.end, e.flow(value, old))
	case isFlow(parent):
		e.replace(e.end(parent.Content[i-1]), entry.end, ": "+e.flow(value, old))
	default:
		// A comment after the old value stays on the key's line.
		first, rest, isBlock := strings.Cut(e.afterKey(value, e.indent(entry.start)), "\n")
		e.replace(e.end(parent.Content[i-1]), entry.end, first)
		if isBlock {
			next := e.nextLine(entry.end)
			e.replace(next, next, rest+"\n")
		}
	}
}

// Reorder fills each place of a list with the item that order names for it.
func (e *Editor) Reorder(list *yaml.Node, order []int) {
	item := func(i int) span {
		if isFlow(list) {
			return e.entry(list, i)
		}
		return e.wholeLines(e.entry(list, i))
	}
	for place, from := range order {
		if place != from {
			to, source := item(place), item(from)
			e.replace(to.start, to.end, e.text[source.start:source.end])
		}
	}
}

// ProtectAliases keeps the changes so far from reaching other places through aliases.
// The anchor of a changed node moves, with the old value, to the first alias that remains.
func (e *Editor) ProtectAliases() {
	changes := slices.Clone(e.edits)
	isReplaced := func(s span) bool {
		return slices.ContainsFunc(changes, func(c edit) bool { return c.contains(s) })
	}
	seen := map[*yaml.Node]bool{}
	var visit func(n *yaml.Node)
	visit = func(n *yaml.Node) {
		for _, child := range n.Content {
			visit(child)
		}
		if n.Alias == nil || seen[n.Alias] {
			return
		}
		alias := span{e.start(n), e.end(n)}
		if isReplaced(alias) {
			return
		}
		seen[n.Alias] = true
		held := span{e.start(n.Alias), e.end(n.Alias)}
		reach := held.end
		if !isFlow(n.Alias) && len(n.Alias.Content) > 0 { // a new key goes on the next line
			reach = e.nextLine(held.end)
		}
		if !slices.ContainsFunc(changes, func(c edit) bool { return c.start <= reach && c.end > held.start }) {
			return
		}
		anchor := "&" + n.Value
		e.replace(alias.start, alias.end, anchor+" "+e.flow(n.Alias, n.Alias))
		if !isReplaced(held) {
			start := held.start + strings.Index(e.text[held.start:], anchor)
			end := start + len(anchor)
			if e.text[end] == ' ' {
				end++
			} else if e.text[start-1] == ' ' {
				start--
			}
			e.replace(start, end, "")
		}
	}
	visit(e.Root)
}
