package scenarios

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/num"
)

// blankLine stands in for an empty line, which the YAML library would not keep.
const blankLine = "#dualstep:blank"

var (
	emptyLines = regexp.MustCompile(`(?m)^[ \t]*\n`)
	standIns   = regexp.MustCompile(`(?m)^[ \t]*` + blankLine + `$`)
)

// amend returns the text of a user's scenario file, with only those changes that make it mean
// what fresh, from WriteYAML, does. Each try is read back; if none is right, it returns fresh itself.
func amend(theirs, fresh string) (text string, lost []string) {
	base := canonical(theirs)
	if base == fresh {
		return theirs, nil
	}
	text = fresh
	spaced := emptyLines.ReplaceAllString(theirs, blankLine+"\n")
	for _, try := range []struct {
		text      string
		keepOrder bool
	}{{spaced, true}, {spaced, false}, {theirs, true}, {theirs, false}} {
		merged := merger{try.keepOrder}.document(try.text, base, fresh)
		if canonical(merged) == fresh {
			text = merged
			break
		}
	}
	for _, comment := range comments(parsed(theirs)) {
		if !strings.Contains(text, comment) {
			lost = append(lost, "the comment "+num.Quote(comment))
		}
	}
	if text == fresh && len(lost) == 0 {
		lost = []string{"its layout"}
	}
	return text, lost
}

// canonical returns what WriteYAML makes of a scenario file, or nothing if that cannot be read, or holds other jobs than it says.
func canonical(text string) string {
	s, err := Read("amended.yaml", strings.NewReader(text))
	var out strings.Builder
	if err != nil || s.First > 0 && s.First < len(s.Jobs) || s.Load > 0 || s.WriteYAML(&out) != nil {
		return ""
	}
	return out.String()
}

// parsed returns the tree of some YAML, which is empty if that is bad.
func parsed(text string) *yaml.Node {
	var root yaml.Node
	if yaml.Unmarshal([]byte(text), &root) != nil || len(root.Content) == 0 {
		return &yaml.Node{Kind: yaml.DocumentNode, Content: []*yaml.Node{{Kind: yaml.MappingNode}}}
	}
	return &root
}

// comments lists the lines of every comment in a tree.
func comments(n *yaml.Node) (lines []string) {
	for line := range strings.Lines(n.HeadComment + "\n" + n.LineComment + "\n" + n.FootComment) {
		line = strings.TrimSpace(line)
		if line != "" {
			lines = append(lines, line)
		}
	}
	for _, child := range n.Content {
		lines = append(lines, comments(child)...)
	}
	return lines
}

// merger carries the changes from one tree, base, to another, mine, over to a third, theirs, which means what base does.
type merger struct {
	keepOrder bool // of their lists, with new items last
}

func (m merger) document(theirs, base, mine string) string {
	root := parsed(theirs)
	m.mapping(root.Content[0], parsed(base).Content[0], parsed(mine).Content[0])
	var out strings.Builder
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	if encoder.Encode(root) != nil {
		return ""
	}
	return standIns.ReplaceAllString(out.String(), "")
}

// keyAt returns the place of a key in a mapping, however it is spelt, or −1.
func keyAt(mapping *yaml.Node, key string) int {
	for i := 0; i+1 < len(mapping.Content); i += 2 {
		spelt := normalKey(mapping.Content[i].Value)
		if spelt == key || meaning(spelt) == key {
			return i
		}
	}
	return -1
}

// valueOf returns a key's value in a mapping, which is empty if there is none.
func valueOf(mapping *yaml.Node, key string) *yaml.Node {
	if i := keyAt(mapping, key); i >= 0 {
		return mapping.Content[i+1]
	}
	return &yaml.Node{}
}

func sameTree(a, b *yaml.Node) bool {
	return a.Kind == b.Kind && a.Value == b.Value && slices.EqualFunc(a.Content, b.Content, sameTree)
}

func (m merger) mapping(theirs, base, mine *yaml.Node) {
	for i := 0; i < len(base.Content); i += 2 {
		key := base.Content[i].Value
		if at := keyAt(theirs, key); at >= 0 && keyAt(mine, key) < 0 {
			theirs.Content = slices.Delete(theirs.Content, at, at+2)
		}
	}
	for i := 0; i < len(mine.Content); i += 2 {
		key, value := mine.Content[i].Value, mine.Content[i+1]
		old := valueOf(theirs, key)
		switch was := valueOf(base, key); {
		case sameTree(was, value):
		case keyAt(theirs, key) < 0:
			theirs.Content = append(theirs.Content, mine.Content[i], value)
		case old.Kind == yaml.SequenceNode && key != "demands":
			m.list(key, old, was, value)
		default:
			old.Kind, old.Tag, old.Style, old.Value, old.Content, old.Alias = value.Kind, value.Tag, value.Style, value.Value, value.Content, nil
		}
	}
}

// identity tells an item of a list from the others: a job by its id, a note by its text, a nudge by its place.
func identity(list string, item *yaml.Node, place int) string {
	item = resolve(item)
	switch list {
	case "jobs":
		return cmp.Or(valueOf(item, "id").Value, strconv.Itoa(place+1))
	case "notes":
		return valueOf(item, "text").Value
	}
	return valueOf(item, "arrival").Value + " " + valueOf(item, "job").Value
}

func byIdentity(name string, list *yaml.Node) map[string]*yaml.Node {
	items := map[string]*yaml.Node{}
	for i, item := range list.Content {
		items[identity(name, item, i)] = item
	}
	return items
}

func (m merger) list(name string, theirs, base, mine *yaml.Node) {
	old, was := byIdentity(name, theirs), byIdentity(name, base)
	ids := map[*yaml.Node]string{}
	var items []*yaml.Node
	for i, item := range mine.Content {
		id := identity(name, item, i)
		if old[id] != nil && was[id] != nil {
			m.mapping(old[id], was[id], item)
			item = old[id]
			delete(old, id)
		} else {
			item.Line = math.MaxInt
		}
		ids[item] = id
		items = append(items, item)
	}
	if m.keepOrder {
		slices.SortStableFunc(items, func(a, b *yaml.Node) int { return cmp.Compare(a.Line, b.Line) })
	}
	for i, item := range items { // a job with no id is named by its place, which may have changed
		if identity(name, item, i) != ids[item] && name == "jobs" {
			item.Content = slices.Insert(item.Content, 0, &yaml.Node{Kind: yaml.ScalarNode, Value: "id"}, &yaml.Node{Kind: yaml.ScalarNode, Value: ids[item]})
		}
	}
	if len(theirs.Content) == 0 {
		theirs.Style = 0 // it was [], and its items now want a line each
	}
	theirs.Content = items
}
