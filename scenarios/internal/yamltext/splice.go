package yamltext

import (
	"strings"

	"go.yaml.in/yaml/v3"
)

// Entry is a new key and value for a mapping, or a new item, with no key, for a list.
type Entry struct {
	Key   string
	Value *yaml.Node
	Like  *yaml.Node // an item of the list whose style a new item takes
}

// Len counts a mapping's keys, or a list's items.
func Len(n *yaml.Node) int {
	if n.Kind == yaml.MappingNode {
		return len(n.Content) / 2
	}
	return len(n.Content)
}

// Splice removes entries of a mapping or a list, and adds others. Those of added[i] go before entry i, or last if i is its Len.
// At least one old entry must remain. Call it once for a node, after any change within its entries.
func (e *Editor) Splice(parent *yaml.Node, removed map[int]bool, added map[int][]Entry) {
	if len(removed)+len(added) == 0 {
		return
	}
	count := Len(parent)
	_, trailingComma := e.afterComma(e.entry(parent, count-1).end)
	first := true
	for i := range count {
		if removed[i] {
			e.remove(parent, i, first)
			continue
		}
		if first {
			for at := range i + 1 {
				e.addBefore(parent, i, added[at])
			}
			first = false
		}
		next := i + 1
		following := added[next]
		for removed[next] {
			next++
			following = append(following, added[next]...)
		}
		if len(following) > 0 || next > i+1 {
			e.addAfter(parent, i, following, next < count || trailingComma)
		}
	}
}

// withComma returns an entry's span with the comma that follows it, if one does.
func (e *Editor) withComma(parent *yaml.Node, i int) (s span, found bool) {
	s = e.entry(parent, i)
	s.end, found = e.afterComma(s.end)
	return s, found
}

func (e *Editor) hasOwnLines(s span) bool { return e.startsLine(s.start) && e.endsLine(s.end) }

// remove deletes an entry. It is the first if no entry before it remains.
func (e *Editor) remove(parent *yaml.Node, i int, first bool) {
	s, _ := e.withComma(parent, i)
	afterDash := first && !isFlow(parent) && !e.startsLine(e.entry(parent, 0).start)
	switch {
	case e.hasOwnLines(s) && !afterDash:
		s = e.wholeLines(s)
		if parent.Kind == yaml.SequenceNode && strings.HasSuffix(e.text[:s.start], "\n\n") && strings.HasPrefix(e.text[s.end:], "\n") {
			s.end++ // one of the two blank lines round it is enough
		}
	case first || e.startsLine(s.start) && i+1 < Len(parent):
		s.end = e.entry(parent, i+1).start
	default:
		previous, _ := e.withComma(parent, i-1)
		if strings.TrimSpace(e.text[previous.end:s.start]) == "" {
			s.start = previous.end
		}
	}
	e.replace(s.start, s.end, "")
}

func (e *Editor) addBefore(parent *yaml.Node, i int, entries []Entry) {
	for _, entry := range entries {
		s, _ := e.withComma(parent, i)
		text := e.entryText(parent, i, entry)
		if isFlow(parent) {
			text += ","
		}
		switch {
		case e.hasOwnLines(s):
			above := e.wholeLines(s).start
			e.replace(above, above, e.indent(s.start)+text+"\n")
		case isFlow(parent):
			e.replace(s.start, s.start, text+" ")
		default:
			e.replace(s.start, s.start, text+"\n"+e.indent(s.start))
		}
	}
}

// addAfter puts entries after entry i, and sets the commas of a flow collection right. The last has one if endInComma.
func (e *Editor) addAfter(parent *yaml.Node, i int, entries []Entry, endInComma bool) {
	s, hasComma := e.withComma(parent, i)
	wantsComma := isFlow(parent) && (len(entries) > 0 || endInComma)
	if wantsComma && !hasComma {
		e.replace(s.end, s.end, ",")
	} else if hasComma && !wantsComma {
		e.replace(s.end-1, s.end, "")
	}
	last, _ := e.withComma(parent, Len(parent)-1)
	sameLine := isFlow(parent) && !(e.hasOwnLines(s) && e.endsLine(last.end))
	for k, entry := range entries {
		text := e.entryText(parent, i, entry)
		if isFlow(parent) && (k+1 < len(entries) || endInComma) {
			text += ","
		}
		if sameLine {
			e.replace(s.end, s.end, " "+text)
			continue
		}
		gap := ""
		if parent.Kind == yaml.SequenceNode && Len(parent) > 1 {
			neighbour := e.wholeLines(e.entry(parent, max(i, 1)))
			if strings.HasSuffix(e.text[:neighbour.start], "\n\n") {
				gap = "\n"
			}
		}
		below := e.nextLine(s.end)
		e.replace(below, below, gap+e.indent(s.start)+text+"\n")
	}
}

// entryText writes a new entry that is to stand beside entry i.
func (e *Editor) entryText(parent *yaml.Node, i int, entry Entry) string {
	start := e.entry(parent, i).start
	switch {
	case parent.Kind == yaml.MappingNode && isFlow(parent):
		return e.key(entry.Key) + ": " + e.flow(entry.Value, &yaml.Node{})
	case parent.Kind == yaml.MappingNode:
		return e.key(entry.Key) + e.afterKey(entry.Value, e.indent(start))
	case isFlow(parent):
		return e.flow(entry.Value, entry.Like)
	}
	dash := "- "
	if entry.Like.Kind != yaml.MappingNode || isFlow(entry.Like) || entry.Value.Kind != yaml.MappingNode {
		return dash + e.flow(entry.Value, entry.Like)
	}
	indent := e.indent(e.start(entry.Like.Content[0]))
	dash += strings.Repeat(" ", max(0, len(indent)-len(e.indent(start)+dash)))
	return dash + e.block(entry.Value, entry.Like, e.indent(start)+strings.Repeat(" ", len(dash)))
}
