//go:build !linux

package child

import "os"

func executable() (string, error) { return os.Executable() }

// resident is unknown here, so only the child's own watch limits its memory.
func resident(int) int64 { return 0 }
