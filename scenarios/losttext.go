package scenarios

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/internal/grid"
	"dualstep/scenarios/internal/yamltext"
)

// yamlText finds what a scenario file would lose besides its meaning.
func (c *comparison) yamlText() {
	lost := missing(commentsIn(c.before.text), commentsIn(c.after.text))
	c.addAll(false, "the comment", "the comments", lost)
	switch {
	case c.before.Partial && !c.after.Partial:
		c.add(false, "the keys that were ignored when it was read")
	case len(lost) == 0 && c.after.isPlain() && !c.before.isPlain():
		c.add(false, "its layout")
	}
}

// isPlain reports whether the text is just what WriteYAML would write.
func (c contents) isPlain() bool {
	var plain strings.Builder
	return c.WriteYAML(&plain) == nil && plain.String() == c.text
}

var (
	commentStart = regexp.MustCompile(`(?m)(^|[ \t])#`)
	numberedHash = regexp.MustCompile("#\ue000(\\d+)")
)

// commentsIn lists the comments of some YAML, each whole. The parser drops some comments, so it is only asked
// which # are inside values: each # is numbered, and those whose numbers come back in a value start no comment.
func commentsIn(text string) (found []string) {
	starts := commentStart.FindAllStringIndex(text, -1)
	if starts == nil {
		return nil
	}
	var numbered strings.Builder
	done := 0
	for i, start := range starts {
		fmt.Fprintf(&numbered, "%s\ue000%d_", text[done:start[1]], i)
		done = start[1]
	}
	root := yamltext.Tree(numbered.String() + text[done:]) // with no tree, every # counts as a comment
	inValue := map[string]bool{}
	noteHashes(root, inValue)
	lineEnd := 0
	for i, start := range starts {
		hash := start[1] - 1
		if hash >= lineEnd && !inValue[strconv.Itoa(i)] {
			comment, _, _ := strings.Cut(text[hash:], "\n")
			found = append(found, strings.TrimSpace(comment))
			lineEnd = hash + len(comment)
		}
	}
	return found
}

func noteHashes(n *yaml.Node, numbers map[string]bool) {
	for _, match := range numberedHash.FindAllStringSubmatch(n.Value, -1) {
		numbers[match[1]] = true
	}
	for _, child := range n.Content {
		noteHashes(child, numbers)
	}
}

// tableText finds what a table would lose besides its jobs: columns, headings, comments, and rows that are not jobs.
func (c *comparison) tableText() {
	var comments, others []string
	header := c.before.header()
	headerIsLost := false
	for _, line := range missing(c.before.otherLines(), c.after.otherLines()) {
		switch {
		case line == header && !headerIsLost:
			headerIsLost = true
		case grid.IsComment(line):
			comments = append(comments, line)
		default:
			others = append(others, line)
		}
	}
	var kept []string
	for _, name := range strings.FieldsFunc(header, func(r rune) bool { return strings.ContainsRune(",;\t|", r) }) {
		name = strings.Trim(name, ` "`)
		if !slices.Contains(c.before.ignoredColumns, name) {
			kept = append(kept, name)
		}
	}
	c.addAll(false, "the column", "the columns", c.before.ignoredColumns)
	c.addAll(false, "the skipped line", "the skipped lines", others)
	c.addAll(false, "the comment", "the comments", comments)
	sameHeadings := strings.HasPrefix(c.after.header()+",", strings.Join(kept, ",")+",") && strings.Contains(header, ",")
	if header == "" || headerIsLost && !sameHeadings {
		c.add(false, "its own headings, units and layout")
	}
	if c.before.Partial && !slices.ContainsFunc(c.losses, func(l Loss) bool { return !l.Shown }) {
		c.add(false, "what was ignored when it was read")
	}
}

// otherLines returns the lines of a table that are neither jobs nor blank.
func (c contents) otherLines() (others []string) {
	number := int32(0)
	for line := range strings.Lines(c.text) {
		number++
		_, isJob := slices.BinarySearch(c.lines, number)
		line = strings.TrimSpace(line)
		if !isJob && line != "" {
			others = append(others, line)
		}
	}
	return others
}

// header returns the line above a table's first job that has the most cells, or nothing.
func (c contents) header() (header string) {
	most := -1
	number := int32(0)
	for line := range strings.Lines(c.text) {
		number++
		if len(c.lines) > 0 && number >= c.lines[0] {
			break
		}
		separators := strings.Count(line, ",") + strings.Count(line, ";") + strings.Count(line, "\t")
		if separators > most && !grid.IsComment(line) {
			header, most = strings.TrimSpace(line), separators
		}
	}
	return header
}
