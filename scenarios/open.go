package scenarios

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"dualstep/scenarios/bulk"
	"dualstep/scenarios/num"
)

// Open reads a built-in scenario, a file, or stdin for "-".
func Open(name string, stdin io.Reader) (Scenario, error) {
	if name == "-" {
		return Read("stdin", stdin)
	}
	if s, ok := Builtin(name); ok {
		return s, nil
	}
	f, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return Scenario{}, fmt.Errorf("%s: no such file or built-in scenario%s (see dualstep list)", name, Suggest(name, Names()))
	} else if err != nil {
		return Scenario{}, fmt.Errorf("%s: %w", name, cause(err))
	}
	defer f.Close()
	info, _ := f.Stat() // before the read, so that a change during it counts as one
	s, err := Read(name, f)
	s.source.file = File{Path: name, seen: info}
	s.Path = name
	if s.Rule != "" && !filepath.IsAbs(s.Rule) {
		s.Rule = filepath.Join(filepath.Dir(name), s.Rule)
	}
	return s, err
}

// cause strips the operation and path from a file error, for messages that name the file themselves.
func cause(err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		return inner
	}
	return err
}

// Read reads a job table, an SWF log or a native YAML file; name is for messages.
func Read(name string, src io.Reader) (Scenario, error) {
	r := &reader{file: name, ascending: true}
	r.Name = filepath.Base(name)
	text, err := r.decode(src)
	if err != nil {
		return Scenario{}, err
	}
	switch formatOf(name, text) {
	case "yaml":
		err = r.yaml(text)
		r.source.yaml = text
	case "swf":
		err = r.swf(text)
	default:
		err = r.table(text)
		r.source.layout = layoutOf(text, len(r.Jobs))
	}
	if err == nil {
		err = r.uniqueIDs()
	}
	if err != nil {
		return Scenario{}, err
	}
	Sort(r.Jobs)
	return r.Scenario, nil
}

var looksLikeYAML = regexp.MustCompile(`(?m)\A\s*\{|^\s*["']?(version["']?\s*:\s*\d+\s*(#.*)?$|jobs["']?\s*:\s*(\[|#|$))`)

// formatOf trusts a known file ending, and otherwise looks at the text.
func formatOf(name, text string) string {
	switch filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz")) {
	case ".yaml", ".yml", ".json":
		return "yaml"
	case ".swf":
		return "swf"
	case ".csv", ".tsv", ".md":
		return "table"
	}
	head := text[:min(len(text), 1<<16)]
	if looksLikeYAML.MatchString(head) {
		return "yaml"
	}
	for line := range strings.Lines(head) {
		if fields := strings.Fields(line); len(fields) > 0 && !strings.ContainsAny(fields[0][:1], ";#") {
			if _, err := num.Parse(fields[0]); err == nil && len(fields) == swfFields {
				return "swf"
			}
			break
		}
	}
	return "table"
}

// reader gathers a scenario from one file.
type reader struct {
	Scenario
	file      string
	lines     []int32 // the line of each job
	ascending bool    // the ids so far count upwards, and so cannot repeat
}

func (r *reader) place(line int) string { return fmt.Sprintf("%s:%d", r.file, line) }

// fail names the file and line of a fault.
func (r *reader) fail(line int, err error) error { return fmt.Errorf("%s: %w", r.place(line), err) }

// notice tells the user of something in the file that the scenario does not hold as it stood.
func (r *reader) notice(text string) {
	r.Notices = append(r.Notices, r.file+": "+text)
	r.Partial = true
}

// reserve makes room for a job on each line of text that is long enough to hold one.
func (r *reader) reserve(text string) error {
	n := 0
	for line := range strings.Lines(text) {
		if len(line) > 2 && line[0] != '#' && line[0] != ';' {
			n++
		}
	}
	if n > MaxJobs+maxPreamble {
		return fmt.Errorf("%s: it has %d rows; the limit is %d jobs", r.file, n, MaxJobs)
	}
	r.Jobs = bulk.Make[Job](0, n)
	r.lines = make([]int32, 0, n)
	return nil
}

func (r *reader) add(line int, j Job) error {
	n := len(r.Jobs)
	if n == MaxJobs {
		return r.fail(line, fmt.Errorf("more jobs than the limit of %d", MaxJobs))
	}
	if j.ID == "" {
		j.ID = strconv.Itoa(n + 1)
	}
	if err := j.Check(); err != nil {
		return r.fail(line, err)
	}
	if n > 0 {
		last := &r.Jobs[n-1]
		if len(j.Demands) != len(last.Demands) {
			return r.fail(line, fmt.Errorf("this job has %d demand(s), but the one before has %d", len(j.Demands), len(last.Demands)))
		}
		r.ascending = r.ascending && (len(j.ID) > len(last.ID) || len(j.ID) == len(last.ID) && j.ID > last.ID)
	}
	r.Jobs = append(r.Jobs, j)
	r.lines = append(r.lines, int32(line))
	return nil
}

func (r *reader) uniqueIDs() error {
	if r.ascending {
		return nil
	}
	seen := make(map[string]int32, len(r.Jobs))
	for i, line := range r.lines {
		id := r.Jobs[i].ID
		if first, ok := seen[id]; ok {
			return r.fail(int(line), fmt.Errorf("the id %s is repeated; line %d has it too", num.Quote(id), first))
		}
		seen[id] = line
	}
	return nil
}
