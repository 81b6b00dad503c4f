package document

import (
	"os"
	"path/filepath"
)

// finishedPath names the empty file that says that a built-in lesson has been read to its end.
func finishedPath(lesson string) string {
	return filepath.Join(stateFolder(), "finished-"+lesson)
}

// MarkFinished notes that a built-in lesson has been read to its end. The mark is only a convenience, so a failure is ignored.
func MarkFinished(lesson string) {
	err := makeFolder(stateFolder())
	if err == nil {
		_ = os.WriteFile(finishedPath(lesson), nil, 0o600)
	}
}

// UnmarkFinished takes that mark away, if it can.
func UnmarkFinished(lesson string) { _ = os.Remove(finishedPath(lesson)) }

// Finished reports whether a built-in lesson has that mark.
func Finished(lesson string) bool {
	_, err := os.Stat(finishedPath(lesson))
	return err == nil
}
