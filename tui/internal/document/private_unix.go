//go:build unix

package document

import (
	"os"
	"syscall"
)

// isPrivate reports whether a folder is the user's, and closed to everyone else.
func isPrivate(folder os.FileInfo) bool {
	stat, ok := folder.Sys().(*syscall.Stat_t)
	return ok && int(stat.Uid) == os.Getuid() && folder.Mode().Perm()&0o077 == 0
}
