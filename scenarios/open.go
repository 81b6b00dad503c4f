package scenarios

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"dualstep/scenarios/internal/heading"
	"dualstep/scenarios/internal/table"
)

// Open reads a built-in scenario, a file, or stdin for "-".
func Open(name string, stdin io.Reader) (Scenario, error) { return open(name, stdin, Options{}) }

// OpenWith is Open and then With, but it also heeds the options that bear on reading: Columns, SkipBad, and
// First for a file of more jobs than the limit.
func OpenWith(name string, stdin io.Reader, o Options) (Scenario, error) {
	s, err := open(name, stdin, o)
	if err != nil {
		return s, err
	}
	return s.With(o)
}

func open(name string, stdin io.Reader, o Options) (Scenario, error) {
	if name == "-" {
		return readWith("stdin", stdin, o)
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
	s, err := readWith(name, f, o)
	s.source.file = File{Path: name, seen: info}
	s.Path = name
	if s.Rule != "" && !filepath.IsAbs(s.Rule) {
		s.Rule = filepath.Join(filepath.Dir(name), s.Rule)
	}
	if s.source.basis != nil {
		s.source.basis.options.Rule = s.Rule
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

// Read reads a job table, an SWF log, JSON or a native YAML file; name is for messages.
func Read(name string, src io.Reader) (Scenario, error) { return readWith(name, src, Options{}) }

func readWith(name string, src io.Reader, o Options) (Scenario, error) {
	return newReader(name, o).read(src, o.Columns)
}

func newReader(name string, o Options) *reader {
	r := &reader{file: name, ascending: true, first: o.First, skipBad: o.SkipBad, limit: MaxJobs}
	r.source.readWith = o
	return r
}

func (r *reader) read(src io.Reader, columns string) (Scenario, error) {
	r.Name = filepath.Base(r.file)
	var err error
	if columns != "" {
		r.columns, err = heading.Parse(columns)
	}
	if err != nil {
		return Scenario{}, err
	}
	text, err := r.decode(src)
	if err != nil {
		return Scenario{}, err
	}
	if err := r.jobsFrom(text); err != nil {
		return Scenario{}, err
	}
	if err := r.uniqueIDs(); err != nil {
		return Scenario{}, err
	}
	Sort(r.Jobs)
	if len(r.Notes) > 0 || len(r.Pages) > 0 {
		r.source.basis = &basis{r.Options, r.Jobs, r.Notes, r.Nudges, r.Pages}
	}
	return r.Scenario, nil
}

// jobsFrom trusts a known file ending, and otherwise looks at the text.
func (r *reader) jobsFrom(text string) error {
	ending := filepath.Ext(strings.TrimSuffix(strings.ToLower(r.file), ".gz"))
	head := text[:min(len(text), 1<<16)]
	isTable := ending == ".csv" || ending == ".tsv" || ending == ".md" || ending == ".tex"
	var err error
	switch {
	case ending == ".yaml" || ending == ".yml" || ending == ".json" || !isTable && ending != ".swf" && looksLikeTree.MatchString(head):
		r.source.yaml = text
		return r.tree(text)
	case r.columns == nil && (ending == ".swf" || !isTable && table.LooksLikeSWF(head)):
		err = table.ReadSWF(r, text)
		r.Partial = true
		if ending != ".swf" && !strings.HasPrefix(strings.TrimSpace(head), ";") { // a log's own header leaves no doubt
			r.Remark("the format was a guess: rows of 18 numbers were read as an SWF log, with the 2nd as the release and the 4th as the size; if it is a table, use --columns")
		}
	default:
		err = table.Read(r, text, r.columns)
		r.source.table = text
	}
	if err == nil && len(r.Jobs) == 0 {
		r.Remark("it has no jobs")
	}
	return err
}

var looksLikeTree = regexp.MustCompile(`(?m)\A(\s*//.*\n)*\s*(\{|\[\s*[\[{\]])|^\s*["']?(version["']?\s*:\s*\d+\s*(#.*)?$|jobs["']?\s*:\s*(\[|#|$))`)
