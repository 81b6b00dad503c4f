package scenarios

import (
	"io"
	"strings"
)

// Write is WriteContext, but it is stopped by an error from proceed.
//
// Deprecated: Use File.WriteContext.
func (f File) Write(write func(io.Writer) error, proceed func() error) error {
	return f.write(write, proceed)
}

// Draft returns what Save would write, and names what that lacks of the scenario's own file as it was read, edits apart.
//
// Deprecated: use Writer, and Losses, which looks at the file that a save would replace.
func (s Scenario) Draft(path string) (write func(io.Writer) error, lost []string, err error) {
	write, err = s.Writer(path)
	own := s.source.yaml
	if IsCSV(path) {
		own = s.source.table
	}
	if err != nil || own == "" {
		return write, nil, err
	}
	before, err := readContents(path, strings.NewReader(own), s.source.readWith)
	if err != nil {
		return nil, nil, err
	}
	after, err := readDraft(path, write)
	if err != nil {
		return nil, nil, err
	}
	for _, loss := range s.compare(before, after) {
		if !loss.Shown {
			lost = append(lost, loss.What)
		}
	}
	return write, lost, nil
}
