//go:build unix

package terminal

import (
	"os"
	"time"

	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/unix"
)

// openKeyboard returns standard input, or the controlling terminal if the jobs came that way. It returns nil if there is none.
func openKeyboard() *os.File {
	if term.IsTerminal(os.Stdin.Fd()) {
		return os.Stdin
	}
	tty, err := os.Open("/dev/tty")
	if err != nil {
		return nil
	}
	return tty
}

// readableWithin waits for input. It uses select, because poll does not work on a terminal in macOS.
func readableWithin(f *os.File, limit time.Duration) bool {
	fd := int(f.Fd())
	deadline := time.Now().Add(limit)
	for time.Now().Before(deadline) {
		var files unix.FdSet
		files.Set(fd)
		timeout := unix.NsecToTimeval(max(time.Until(deadline), 0).Nanoseconds())
		ready, err := unix.Select(fd+1, &files, nil, nil, &timeout)
		if err != unix.EINTR {
			return err == nil && ready > 0
		}
	}
	return false
}
