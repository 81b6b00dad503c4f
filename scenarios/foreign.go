package scenarios

import (
	"fmt"
	"slices"
	"strconv"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/table"
)

func isListOfRecords(n *yaml.Node) bool {
	return n.Kind == yaml.SequenceNode && len(n.Content) > 0 && n.Content[0].Kind != yaml.ScalarNode
}

// foreign reads JSON that has no version, and so is some other program's: its jobs are read as the same table would be.
func (d *document) foreign(root *yaml.Node) {
	if root.Kind == yaml.SequenceNode {
		d.records(root)
		return
	}
	if isColumns(root) {
		if !d.opening { // a cut would leave whole columns out
			d.records(recordsOf(root))
		}
		return
	}
	own := &yaml.Node{Kind: root.Kind, Line: root.Line}
	var others, lists []string
	jobs := valueOf(root, "jobs")
	for i := 0; i < len(root.Content); i += 2 {
		key, n := root.Content[i], root.Content[i+1]
		switch name := normalKey(key.Value); {
		case n == jobs:
		case name == "jobs":
			d.check(key, fmt.Errorf("the key %q is repeated", name))
		case slices.Contains(scenarioKeys, name) && name != "pages": // other programs have pages of their own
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
		d.Notice("the list " + heading.List(lists) + " was read as the jobs")
	}
	if others != nil {
		d.Notice("ignored the key(s) " + heading.List(others))
	}
	if d.err == nil {
		d.scenario(own)
	}
}

// isColumns reports an object with a key for each column, under which are that column's cells, as a list or by label.
func isColumns(root *yaml.Node) bool {
	nested := func(n *yaml.Node) bool { return n.Kind != yaml.ScalarNode }
	for i := 1; i < len(root.Content); i += 2 {
		cells := root.Content[i].Content
		if len(cells) == 0 || slices.ContainsFunc(cells, nested) {
			return false
		}
	}
	return len(root.Content) > 0 && keyAt(root, "jobs") < 0
}

// recordsOf turns such an object into a list with an object for each job.
func recordsOf(columns *yaml.Node) *yaml.Node {
	list := &yaml.Node{Kind: yaml.SequenceNode, Line: columns.Line}
	byLabel := map[string]*yaml.Node{}
	add := func(label string, key, cell *yaml.Node) {
		if byLabel[label] == nil {
			byLabel[label] = &yaml.Node{Kind: yaml.MappingNode, Line: cell.Line}
			list.Content = append(list.Content, byLabel[label])
		}
		byLabel[label].Content = append(byLabel[label].Content, key, cell)
	}
	for i := 0; i < len(columns.Content); i += 2 {
		key, column := columns.Content[i], columns.Content[i+1]
		for k, cell := range column.Content {
			if column.Kind == yaml.SequenceNode {
				add(strconv.Itoa(k), key, cell)
			} else if k%2 == 1 {
				add(column.Content[k-1].Value, key, cell)
			}
		}
	}
	return list
}

// records reads a list of objects, or of lists, as the jobs.
func (d *document) records(list *yaml.Node) {
	items := d.list(list, "jobs")
	d.skipBad = d.skipBad || d.opening // only the whole file can give the count of bad rows
	if d.err == nil {
		d.err = table.ReadRecords(d.reader, items, list.Line, d.columns)
	}
}
