//go:build !js

package scenarios

import "fmt"

// The limits that are lower in a browser.
const (
	MaxJobs = 5_000_000

	maxFileBytes = 512 << 20   // also after unzipping
	maxLines     = 3 * MaxJobs // leaves room for blank lines and comments
	maxYAMLBytes = 16 << 20    // the YAML parser takes some 40 times the file in memory
)

func tooManyJobs(limit int) error {
	return fmt.Errorf("more jobs than the limit of %d; use --first, with at most %d", limit, limit/10*9)
}
