//go:build !unix

package terminal

import (
	"os"
	"time"
)

// openKeyboard returns nil, so the terminal is not asked. On Windows, bubbletea reads the console's events and not its bytes.
func openKeyboard() *os.File { return nil }

func readableWithin(*os.File, time.Duration) bool { return false }
