package scenarios

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/internal/jsontree"
	"dualstep/scenarios/internal/table"
	"dualstep/scenarios/internal/yamltext"
)

var (
	fence       = regexp.MustCompile("(?m)^```\\w* *$") // left round text that was copied from Markdown
	commentLine = regexp.MustCompile(`(?m)^[ \t]*//.*`) // cannot be within a string of JSON
)

// openingBytes is how much of a large file is parsed first. A parser takes some hundred times a file's size
// in memory, so a file that is wrong from its start should be refused there.
const openingBytes = 64 << 10

// tree reads JSON or YAML.
func (r *reader) tree(text string) error {
	if len(text) > maxYAMLBytes {
		return fmt.Errorf("%s: it is larger than the limit of %d MiB for YAML and JSON; use CSV for this many jobs", r.file, maxYAMLBytes>>20)
	}
	text = fence.ReplaceAllString(text, "")
	if len(text) > 4*openingBytes {
		// A fault that the cut has made would not be the same at two cuts.
		first, second := r.faultInOpening(text, openingBytes), r.faultInOpening(text, 2*openingBytes)
		if first != nil && second != nil && first.Error() == second.Error() {
			return first
		}
	}
	root, isJSON, err := r.parse(text)
	if err != nil {
		return err
	}
	return (&document{reader: r, isJSON: isJSON}).read(root)
}

// faultInOpening returns what is wrong with the content of about the first so many bytes, if anything.
func (r *reader) faultInOpening(text string, bytes int) error {
	text = text[:max(0, strings.LastIndexAny(text[:bytes], "\n,"))]
	if at := strings.LastIndexByte(text, '\n'); at > bytes/2 {
		text = strings.TrimSuffix(text[:at], ",")
	}
	var closers []byte
	for i := range len(text) {
		if at := strings.IndexByte("[{", text[i]); at >= 0 {
			closers = append(closers, "]}"[at])
		} else if len(closers) > 0 && text[i] == closers[len(closers)-1] {
			closers = closers[:len(closers)-1]
		}
	}
	slices.Reverse(closers)
	trial := &reader{file: r.file, columns: r.columns, limit: r.limit}
	root, isJSON, err := trial.parse(text + string(closers))
	if err != nil {
		return nil
	}
	err = (&document{reader: trial, isJSON: isJSON, opening: true}).read(root)
	if errors.Is(err, table.ErrMissing) && trial.count > 0 { // the cut may have taken it
		return nil
	}
	return err
}

// parse tries JSON, and then YAML, whose escapes differ.
func (r *reader) parse(text string) (root *yaml.Node, isJSON bool, err error) {
	bare := commentLine.ReplaceAllString(text, "")
	start := strings.TrimSpace(bare)
	if !strings.HasPrefix(start, "{") && !strings.HasPrefix(start, "[") {
		root, err = r.parseYAML(text)
		return root, false, err
	}
	root, line, jsonErr := jsontree.Parse(bare, maxYAMLDepth)
	if jsonErr == nil {
		return root, true, nil
	}
	root, err = r.parseYAML(text)
	if err != nil && !strings.HasSuffix(r.file, "ml") {
		err = r.Fail(line, fmt.Errorf("bad JSON: %w", jsonErr))
	}
	return root, false, err
}

func (r *reader) parseYAML(text string) (*yaml.Node, error) {
	var root, second yaml.Node
	in := yamltext.NewDecoder(text)
	err := in.Decode(&root)
	if err == io.EOF {
		return nil, fmt.Errorf("%s: it is empty", r.file)
	}
	if err == nil {
		err = in.Decode(&second)
		if err == nil && second.Content[0].Tag != "!!null" {
			return nil, r.Fail(second.Line, errors.New("a second YAML document starts here; a file holds one scenario"))
		}
	}
	if err == nil || err == io.EOF {
		return root.Content[0], nil
	}
	line, why := yamltext.FaultLine(text), yamltext.Reason(err)
	advice := textAdvice(yamltext.Line(text, line), why)
	if strings.Contains(text, "\n\t") && text[0] != '{' {
		why += " (YAML is indented with spaces, not tabs)"
	} else if strings.Contains(text, "\u00a0") {
		why += " (the file has no-break spaces, which YAML does not take for spaces)"
	} else if advice != "" {
		why += " (" + advice + ")"
	}
	return nil, r.Fail(line, errors.New("bad YAML: "+why))
}

// read takes up a tree. Our own format, which is any mapping of YAML, or of JSON with a version, is strict about its keys.
func (d *document) read(root *yaml.Node) error {
	budget := maxAliased
	d.measure(root, 0, false, &budget)
	switch {
	case d.err != nil:
	case root.Kind == yaml.SequenceNode || d.isJSON && keyAt(root, "version") < 0:
		d.foreign(root)
	case d.columns != nil:
		return fmt.Errorf("%s: --columns is for tables, and this is a scenario file", d.file)
	default:
		d.scenario(root)
	}
	return d.err
}
