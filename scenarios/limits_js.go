package scenarios

import "fmt"

// The limits in a browser, which has one slow thread and little storage.
const (
	MaxJobs = MaxJobsInBrowser

	maxFileBytes = 16 << 20
	maxLines     = maxFileBytes // the limit on jobs says more
	maxYAMLBytes = 2 << 20
)

func tooManyJobs(limit int) error {
	return fmt.Errorf("more jobs than the limit of %d in a browser; shorten the file, or run dualstep in a terminal", limit)
}
