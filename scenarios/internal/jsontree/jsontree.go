// Package jsontree reads JSON into the nodes that YAML gives, so that one schema serves both.
package jsontree

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"go.yaml.in/yaml/v3"
)

var errEnded = errors.New("it ends too soon")

type parser struct {
	*json.Decoder
	text         string
	offset, line int // of the last token
	maxDepth     int
}

// Parse reads one value or, as a list, several in a row. On an error it returns the line.
func Parse(text string, maxDepth int) (root *yaml.Node, line int, err error) {
	p := &parser{Decoder: json.NewDecoder(strings.NewReader(text)), text: text, line: 1, maxDepth: maxDepth}
	p.UseNumber()
	list := &yaml.Node{Kind: yaml.SequenceNode, Line: 1}
	for len(list.Content) == 0 || p.More() {
		n, err := p.value(0)
		if err != nil {
			return nil, p.line, err
		}
		list.Content = append(list.Content, n)
	}
	if _, err := p.next(); err != errEnded {
		return nil, p.line, cmp.Or(err, errors.New("there is text after its end"))
	}
	if len(list.Content) == 1 {
		return list.Content[0], 0, nil
	}
	return list, 0, nil
}

func (p *parser) next() (json.Token, error) {
	token, err := p.Token()
	end := int(p.InputOffset())
	p.line += strings.Count(p.text[p.offset:end], "\n")
	p.offset = end
	if err == io.EOF {
		return nil, errEnded
	}
	return token, err
}

func (p *parser) value(depth int) (*yaml.Node, error) {
	token, err := p.next()
	if err != nil {
		return nil, err
	}
	n := &yaml.Node{Kind: yaml.ScalarNode, Line: p.line}
	switch token := token.(type) {
	case nil:
		n.Tag = "!!null"
	case json.Delim:
		return n, p.children(n, token, depth)
	default:
		n.Value = fmt.Sprint(token)
	}
	return n, nil
}

func (p *parser) children(n *yaml.Node, opening json.Delim, depth int) error {
	if depth > p.maxDepth {
		return fmt.Errorf("nested deeper than the limit of %d levels", p.maxDepth)
	}
	n.Kind = yaml.SequenceNode
	if opening == '{' {
		n.Kind = yaml.MappingNode
	}
	for p.More() {
		child, err := p.value(depth + 1)
		if err != nil {
			return err
		}
		n.Content = append(n.Content, child)
	}
	_, err := p.next()
	return err
}
