//go:build unix

package scenarios

import (
	"os"
	"syscall"
)

// canStandIn gives a draft the owner and the group of the file that it is for, and reports whether
// it can then take that file's place. It cannot if that fails, or if the file has a second hard link.
func canStandIn(draft *os.File, old os.FileInfo) bool {
	info, err := draft.Stat()
	if err != nil {
		return false
	}
	want, have := old.Sys().(*syscall.Stat_t), info.Sys().(*syscall.Stat_t)
	if want.Nlink > 1 {
		return false
	}
	if have.Uid != want.Uid || have.Gid != want.Gid {
		err = draft.Chown(int(want.Uid), int(want.Gid))
	}
	return err == nil
}
