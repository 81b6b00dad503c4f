package scenarios

import (
	"bytes"
	"fmt"
	"io"
	"path/filepath"
	"strings"
)

// IsCSV reports whether Save would write this path as CSV.
func IsCSV(path string) bool { return strings.EqualFold(filepath.Ext(path), ".csv") }

// source is what a save needs to know of the file that a scenario was read from.
type source struct {
	file      File
	yaml      string // its text, if it is a scenario file
	table     string // its text, if it is a table
	readWith  Options
	bom, crlf bool
	basis     *basis     // nil if it has no notes and no pages
	selection *selection // nil until options are applied
}

// Source returns the scenario's file, as it stood when it was read.
func (s Scenario) Source() File { return s.source.file }

// Save writes the scenario as CSV or native YAML, by the ending of path.
func (s Scenario) Save(path string) error {
	write, err := s.Writer(path)
	if err != nil {
		return err
	}
	return WriteFile(path, write)
}

// Writer returns what Save would write. A scenario file keeps its comments and its layout, wherever it is saved,
// and so does a table in our own layout. First and Load only choose what is shown: the scenario's own file keeps
// the hidden jobs and the true releases, and so does a YAML copy of a file that sets those options itself.
func (s Scenario) Writer(path string) (write func(io.Writer) error, err error) {
	ending := strings.ToLower(filepath.Ext(path))
	if ending != ".yaml" && ending != ".yml" && ending != ".csv" {
		return nil, fmt.Errorf("%s: the name must end in .yaml or .csv", path)
	}
	sel := s.source.selection
	if SameFile(s.Path, path) || !IsCSV(path) && sel != nil && sel.byFile() {
		s = s.whole()
	}
	if IsCSV(path) {
		text, ok := s.amendTable(s.source.table)
		if !ok {
			return s.source.encoded(s.WriteCSV), nil
		}
		return s.source.encodedText(text), nil
	}
	if s.Rule != "" { // a file names its rule from its own folder
		folder, _ := filepath.Abs(filepath.Dir(path))
		s.Rule, _ = filepath.Abs(s.Rule)
		if relative, err := filepath.Rel(folder, s.Rule); err == nil {
			s.Rule = relative
		}
	}
	var fresh strings.Builder
	if err := s.WriteYAML(&fresh); err != nil {
		return nil, err
	}
	text := fresh.String()
	if s.source.yaml != "" {
		text = amend(s.source.yaml, text)
	}
	return s.source.encodedText(text), nil
}

func (src source) encodedText(text string) func(io.Writer) error {
	return src.encoded(func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

// encoded gives some text the source's byte-order mark and line ends.
func (src source) encoded(write func(io.Writer) error) func(io.Writer) error {
	return func(w io.Writer) error {
		if src.bom {
			if _, err := io.WriteString(w, "\ufeff"); err != nil {
				return err
			}
		}
		if src.crlf {
			w = crlfWriter{w}
		}
		return write(w)
	}
}

type crlfWriter struct{ io.Writer }

func (w crlfWriter) Write(text []byte) (int, error) {
	_, err := w.Writer.Write(bytes.ReplaceAll(text, []byte("\n"), []byte("\r\n")))
	return len(text), err
}
