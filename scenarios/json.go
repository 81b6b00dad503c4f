package scenarios

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/layout"
	"dualstep/scenarios/num"
)

// jsonTree reads JSON into the nodes that YAML gives, so that one schema serves both.
type jsonTree struct {
	*json.Decoder
	text         string
	offset, line int // of the last token
}

// parseJSON reads one value or, as a list, several in a row. On an error it returns the line.
func parseJSON(text string) (root *yaml.Node, line int, err error) {
	t := &jsonTree{Decoder: json.NewDecoder(strings.NewReader(text)), text: text, line: 1}
	t.UseNumber()
	list := &yaml.Node{Kind: yaml.SequenceNode, Line: 1}
	for len(list.Content) == 0 || t.More() {
		n, err := t.value(0)
		if err != nil {
			return nil, t.line, err
		}
		list.Content = append(list.Content, n)
	}
	if _, err := t.next(); err != io.EOF {
		return nil, t.line, cmp.Or(err, errors.New("there is text after its end"))
	}
	if len(list.Content) == 1 {
		return list.Content[0], 0, nil
	}
	return list, 0, nil
}

func (t *jsonTree) next() (json.Token, error) {
	token, err := t.Token()
	end := int(t.InputOffset())
	t.line += strings.Count(t.text[t.offset:end], "\n")
	t.offset = end
	return token, err
}

func (t *jsonTree) value(depth int) (*yaml.Node, error) {
	token, err := t.next()
	if err == io.EOF {
		err = errors.New("it ends too soon")
	}
	if err != nil {
		return nil, err
	}
	n := &yaml.Node{Kind: yaml.ScalarNode, Line: t.line}
	switch token := token.(type) {
	case nil:
		n.Tag = "!!null"
	case json.Delim:
		return n, t.children(n, token, depth)
	default:
		n.Value = fmt.Sprint(token)
	}
	return n, nil
}

func (t *jsonTree) children(n *yaml.Node, opening json.Delim, depth int) error {
	if depth > maxYAMLDepth {
		return fmt.Errorf("nested deeper than the limit of %d levels", maxYAMLDepth)
	}
	n.Kind = yaml.SequenceNode
	if opening == '{' {
		n.Kind = yaml.MappingNode
	}
	for t.More() {
		child, err := t.value(depth + 1)
		if err != nil {
			return err
		}
		n.Content = append(n.Content, child)
	}
	_, err := t.next()
	if err == io.EOF {
		return errors.New("it ends too soon")
	}
	return err
}

func isListOfRecords(n *yaml.Node) bool {
	return n.Kind == yaml.SequenceNode && len(n.Content) > 0 && n.Content[0].Kind != yaml.ScalarNode
}

// foreign reads JSON that has no version, and so is some other program's: its jobs are read as the same table would be.
func (d *document) foreign(root *yaml.Node) {
	if root.Kind == yaml.SequenceNode {
		d.records(root)
		return
	}
	own := &yaml.Node{Kind: root.Kind, Line: root.Line}
	var others, lists []string
	jobs := valueOf(root, "jobs")
	for i := 0; i < len(root.Content); i += 2 {
		key, n := root.Content[i], root.Content[i+1]
		switch name := normalKey(key.Value); {
		case n == jobs:
		case slices.Contains(scenarioKeys, name):
			own.Content = append(own.Content, key, n)
		case isListOfRecords(n) && keyAt(root, "jobs") < 0:
			lists = append(lists, key.Value)
			jobs = n
		default:
			others = append(others, key.Value)
		}
	}
	switch {
	case len(lists) > 1:
		d.check(root, fmt.Errorf("the lists %s could each be the jobs; name the right one \"jobs\"", heading.List(lists)))
	case jobs.Kind == 0 && others != nil:
		d.check(root, fmt.Errorf("there is no list of jobs among the keys %s; write {\"jobs\": [{\"release\": 0, \"size\": 3}]}", heading.List(others)))
	case jobs.Kind != 0 && jobs.Tag != "!!null":
		d.records(jobs)
	}
	if lists != nil {
		d.notice("the list " + heading.List(lists) + " was read as the jobs")
	}
	if others != nil {
		d.notice("ignored the key(s) " + heading.List(others))
	}
	if d.err == nil {
		d.scenario(own)
	}
}

// recordTable gathers records as rows, with a column for each key that any of them has.
type recordTable struct {
	headings []string
	place    map[string]int
}

// mostKeys bounds the width of such a table.
const mostKeys = 1000

func (t *recordTable) set(row []string, key string, n *yaml.Node) ([]string, error) {
	i, known := t.place[key]
	if !known {
		i = len(t.headings)
		t.place[key] = i
		t.headings = append(t.headings, key)
	}
	if i >= mostKeys {
		return nil, fmt.Errorf("the jobs have more than %d different keys", mostKeys)
	}
	row = append(row, make([]string, max(0, i+1-len(row)))...)
	if row[i] != "" {
		return nil, fmt.Errorf("the key %s is repeated", num.Quote(key))
	}
	row[i] = n.Value
	if n.Kind != yaml.ScalarNode {
		row[i] = "[...]"
	}
	return row, nil
}

// row returns a record's cells. A list of demands has a column for each.
func (t *recordTable) row(record *yaml.Node) (row []string, err error) {
	switch record.Kind {
	case yaml.ScalarNode:
		return nil, errors.New(`a job must be an object, such as {"release": 0, "size": 3}`)
	case yaml.SequenceNode:
		for _, n := range record.Content {
			row = append(row, n.Value)
		}
		return row, nil
	}
	for i := 0; i < len(record.Content) && err == nil; i += 2 {
		key, n := record.Content[i].Value, record.Content[i+1]
		if normalKey(key) != "demands" || n.Kind != yaml.SequenceNode {
			row, err = t.set(row, key, n)
			continue
		}
		for k := 0; k < len(n.Content) && err == nil; k++ {
			row, err = t.set(row, fmt.Sprint("b", k+1), n.Content[k])
		}
	}
	return row, err
}

// records reads a list of objects, or of lists under a header or --columns.
func (d *document) records(list *yaml.Node) {
	items := d.list(list, "jobs")
	t := recordTable{place: map[string]int{}}
	var rows [][]string
	for _, item := range items {
		row, err := t.row(item)
		d.check(item, err)
		if d.err != nil {
			return
		}
		rows = append(rows, row)
	}
	if len(rows) == 0 {
		return
	}
	if t.headings == nil && layout.Values(rows[0]) == 0 {
		t.headings, rows, items = rows[0], rows[1:], items[1:]
	}
	switch {
	case d.columns != nil:
		t.headings = d.columns
	case len(t.headings) == 0:
		d.check(list, errors.New("the jobs have no keys; name their columns by position, such as --columns release,size,weight"))
		return
	}
	d.err = d.convertRecords(t.headings, rows, items, list.Line)
}

func (d *document) convertRecords(headings []string, rows [][]string, items []*yaml.Node, line int) error {
	c, err := d.newConverter(headings, rows[:min(len(rows), 60)], line)
	if err != nil {
		return err
	}
	c.exact = true
	for i, row := range rows {
		job, err := c.job(row, items[i].Line)
		if len(row) > len(headings) {
			err = fmt.Errorf("this job has %d values, but there are %d columns", len(row), len(headings))
		}
		if err != nil {
			return d.fail(items[i].Line, err)
		}
		if err := d.add(items[i].Line, job); err != nil {
			return err
		}
	}
	return c.finish(false)
}
