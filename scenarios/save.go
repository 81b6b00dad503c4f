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
	yaml      string   // its text, if it is a scenario file
	layout    []string // for a table, what it has that WriteCSV would not write
	bom, crlf bool
	basis     *basis // nil if it has no notes
}

// Source returns the scenario's file, as it stood when it was read.
func (s Scenario) Source() File { return s.source.file }

// layoutOf lists what a table with so many jobs has that WriteCSV would not write.
func layoutOf(text string, jobs int) (extras []string) {
	first, _, _ := strings.Cut(text, "\n")
	if others := strings.Count(strings.TrimRight(text, "\n"), "\n") - jobs; others > 0 {
		extras = append(extras, fmt.Sprintf("%d line(s) of titles, comments or gaps", others))
	}
	if !strings.HasPrefix(first+",", "id,release,size,weight,") {
		extras = append(extras, "its own headings and separators")
	}
	return extras
}

// Save writes the scenario as CSV or native YAML, by the ending of path.
func (s Scenario) Save(path string) error {
	write, _, err := s.Draft(path)
	if err != nil {
		return err
	}
	return WriteFile(path, write)
}

// Draft returns what Save would write, and names what that lacks of the scenario's own file.
// A scenario file keeps its comments and its layout, wherever it is saved.
func (s Scenario) Draft(path string) (write func(io.Writer) error, lost []string, err error) {
	ending := strings.ToLower(filepath.Ext(path))
	switch {
	case IsCSV(path):
		return s.source.encoded(s.WriteCSV), s.source.layout, nil
	case ending != ".yaml" && ending != ".yml":
		return nil, nil, fmt.Errorf("%s: the name must end in .yaml or .csv", path)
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
		return nil, nil, err
	}
	text := fresh.String()
	if s.source.yaml != "" {
		text, lost = amend(s.source.yaml, text)
	}
	return s.source.encoded(func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}), lost, nil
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
