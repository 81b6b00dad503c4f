package child

import (
	"fmt"
	"os"
)

// executable names the running program, even once its file has been replaced.
func executable() (string, error) { return "/proc/self/exe", nil }

// resident returns the bytes that a process holds in memory, or 0 if that is unknown.
func resident(pid int) int64 {
	text, err := os.ReadFile(fmt.Sprintf("/proc/%d/statm", pid))
	if err != nil {
		return 0
	}
	var mapped, pages int64
	if _, err := fmt.Sscan(string(text), &mapped, &pages); err != nil {
		return 0
	}
	return pages * int64(os.Getpagesize())
}
