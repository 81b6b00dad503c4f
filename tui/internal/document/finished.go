package document

import (
	"os"
	"path/filepath"
)

// finishedPath names the empty file that says that a built-in lesson has been read to its end.
func finishedPath(lesson string) string {
	return filepath.Join(recoveryFolders()[0], "finished-"+lesson)
}

// MarkFinished notes that a built-in lesson has been read to its end. The mark is only a convenience, so a failure is ignored.
func MarkFinished(lesson string) {
	path := finishedPath(lesson)
	folder := filepath.Dir(path)
	err := os.MkdirAll(folder, 0o700)
	if err == nil && trusted(folder) {
		_ = os.WriteFile(path, nil, 0o600)
	}
}

// Finished reports whether a built-in lesson has that mark.
func Finished(lesson string) bool {
	_, err := os.Stat(finishedPath(lesson))
	return err == nil
}
