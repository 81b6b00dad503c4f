package document

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"dualstep/scenarios"
	"dualstep/tui/internal/lesson"
)

// storedProgress is the content of a progress file.
type storedProgress struct {
	Version int    `json:"version"`
	Lesson  string `json:"lesson"` // its identity
	lesson.Progress
}

const progressVersion = 1

// ProgressFile keeps a student's place and answers in one lesson.
type ProgressFile struct {
	identity string
	file     scenarios.File // as it was when last read or written
	latest   string         // what Store was last given, whether or not it could be written
}

// ProgressOf names the progress file of a lesson in a folder, which is the state folder if empty.
// It returns nil for a lesson that came through a pipe, since that cannot be known again.
func ProgressOf(sc scenarios.Scenario, folder string) *ProgressFile {
	id := identity(sc.Path, sc.Name)
	_, builtin := scenarios.Builtin(id)
	if !builtin && !isFile(id) {
		return nil
	}
	name := fmt.Sprintf("progress-%.8x.json", sha256.Sum256([]byte(id)))
	if folder == "" {
		folder = stateFolder()
	}
	return &ProgressFile{identity: id, file: scenarios.File{Path: filepath.Join(folder, name)}}
}

// Load reads the progress. With no file, that is the first page and no answers.
// So it is with a file that cannot be read, which is moved out of the way; the error then says where to.
func (f *ProgressFile) Load() (lesson.Progress, error) {
	path := f.file.Path
	f.file = scenarios.Look(path)
	if !f.file.Exists() || !trusted(filepath.Dir(path)) {
		return lesson.Progress{}, nil
	}
	progress, err := readProgress(path)
	if err == nil {
		return progress, nil
	}
	moved := path + ".unreadable"
	notMoved := os.Rename(path, moved)
	if notMoved != nil {
		return lesson.Progress{}, fmt.Errorf("%s: %w", path, err)
	}
	f.file = scenarios.Look(path)
	return lesson.Progress{}, fmt.Errorf("%w; the file is kept as %s", err, moved)
}

func readProgress(path string) (lesson.Progress, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return lesson.Progress{}, err
	}
	var stored storedProgress
	err = json.Unmarshal(text, &stored)
	if stored.Version > progressVersion {
		return lesson.Progress{}, errors.New("a later version of dualstep wrote them")
	}
	impossible := func(page lesson.PageRecord) bool { return !page.Possible() }
	if err != nil || stored.Version != progressVersion || slices.ContainsFunc(stored.Pages, impossible) {
		return lesson.Progress{}, errors.New("their file is damaged")
	}
	return stored.Progress, nil
}

// content leaves out what is typed but not yet given, so that typing writes nothing.
func (f *ProgressFile) content(r *lesson.Reader) string {
	text, _ := json.MarshalIndent(storedProgress{progressVersion, f.identity, r.Progress()}, "", "  ") // it holds only texts and whole numbers
	return string(text) + "\n"
}

// Store writes a reader's progress, if that has changed. The reader first takes up any answers that another window has stored meanwhile.
func (f *ProgressFile) Store(r *lesson.Reader) error {
	if f.content(r) == f.latest {
		return nil
	}
	if !f.file.Same(scenarios.Look(f.file.Path)) {
		other, _ := f.Load() // a file that cannot be read has nothing to add
		r.Merge(other)
	}
	return f.Replace(r)
}

// Replace writes a reader's progress in place of whatever is stored, whole or not at all. A lesson that was only opened gets no file.
func (f *ProgressFile) Replace(r *lesson.Reader) error {
	f.latest = f.content(r)
	path := f.file.Path
	if !r.Started() && !scenarios.Look(path).Exists() {
		return nil
	}
	err := makeFolder(filepath.Dir(path))
	if err != nil {
		return err
	}
	err = scenarios.WriteFile(path, func(w io.Writer) error {
		_, err := io.WriteString(w, f.latest)
		return err
	})
	if err == nil {
		f.file = scenarios.Look(path)
	}
	return err
}
