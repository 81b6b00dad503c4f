package document

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
)

// recoveryFolders returns the folders for recovery files, best first: the user's for state, that for caches, and a temporary one.
func recoveryFolders() []string {
	var folders []string
	state := os.Getenv("XDG_STATE_HOME")
	home, err := os.UserHomeDir()
	switch {
	case filepath.IsAbs(state):
		folders = append(folders, filepath.Join(state, "dualstep"))
	case err == nil && runtime.GOOS != "windows" && runtime.GOOS != "darwin":
		folders = append(folders, filepath.Join(home, ".local", "state", "dualstep"))
	}
	cache, err := os.UserCacheDir()
	if err == nil {
		folders = append(folders, filepath.Join(cache, "dualstep"))
	}
	return slices.Compact(append(folders, temporaryFolder()))
}

// stateFolder is where a student's progress is kept.
func stateFolder() string { return recoveryFolders()[0] }

// makeFolder makes one of those folders if it is missing, and refuses one that is not to be trusted.
func makeFolder(folder string) error {
	err := os.MkdirAll(folder, 0o700)
	if err == nil && !trusted(folder) {
		return fmt.Errorf("%s is not private", folder)
	}
	return err
}

func temporaryFolder() string {
	return filepath.Join(os.TempDir(), fmt.Sprintf("dualstep-unsaved-%d", os.Getuid()))
}

// trusted reports whether a recovery folder may be used. Anyone could have made the temporary one,
// to read the edits or to plant some, so that one must be the user's alone.
func trusted(folder string) bool {
	if folder != temporaryFolder() {
		return true
	}
	info, err := os.Lstat(folder)
	return err == nil && info.IsDir() && isPrivate(info)
}
