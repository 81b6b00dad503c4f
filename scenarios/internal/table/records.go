package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/layout"
	"dualstep/scenarios/num"
)

// ReadRecords reads the items of a list of JSON or YAML that starts on a line. They are objects,
// or lists under a header. Columns, if not nil, stands in for their keys.
func ReadRecords(out Sink, items []*yaml.Node, line int, columns []string) error {
	t := recordTable{place: map[string]int{}, given: map[string]bool{}}
	var rows [][]string
	for _, item := range items {
		row, err := t.row(item)
		if err != nil {
			return out.Fail(item.Line, err)
		}
		rows = append(rows, row)
	}
	if len(rows) == 0 {
		return nil
	}
	if t.headings == nil && layout.Values(rows[0]) == 0 && !heading.TimesIn(columns).AreBlank(rows[0]) {
		t.headings, rows, items = rows[0], rows[1:], items[1:]
	}
	switch {
	case columns != nil:
		t.headings = columns
	case len(t.headings) == 0:
		return out.Fail(line, errors.New("the jobs have no keys. "+heading.HowToName))
	}
	found := layout.Table{Headings: t.headings, Line: line, Named: columns != nil}
	times := heading.TimesIn(t.headings)
	for i, row := range rows {
		if len(found.Sample) < layout.Sampled && !times.AreBlank(row) {
			found.Sample = append(found.Sample, row)
			found.SampleLines = append(found.SampleLines, items[i].Line)
		}
	}
	c, err := newConverter(out, found, slices.Values(rows))
	if err != nil {
		return err
	}
	c.exact = true
	for i, row := range rows {
		var job Job
		err := c.readJob(&job, row, items[i].Line)
		if len(row) > len(t.headings) {
			err = fmt.Errorf("this job has %d values, but there are %d columns", len(row), len(t.headings))
		}
		if err != nil {
			err = c.reject(items[i].Line, &job, err)
		} else {
			err = c.add(items[i].Line, &job)
		}
		if err != nil {
			return err
		}
	}
	return c.finish(false)
}

// recordTable gathers records as rows, with a column for each key that any of them has.
type recordTable struct {
	headings []string
	place    map[string]int
	given    map[string]bool // the keys of the record in hand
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
	if t.given[key] {
		return nil, fmt.Errorf("the key %s is repeated", num.Quote(key))
	}
	t.given[key] = true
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
	clear(t.given)
	for i := 0; i < len(record.Content) && err == nil; i += 2 {
		key, n := record.Content[i].Value, record.Content[i+1]
		if strings.ToLower(key) != "demands" || n.Kind != yaml.SequenceNode {
			row, err = t.set(row, key, n)
			continue
		}
		for k := 0; k < len(n.Content) && err == nil; k++ {
			row, err = t.set(row, fmt.Sprint("b", k+1), n.Content[k])
		}
	}
	return row, err
}
