package scenarios

// Limits on input, set well above real use. docs/limits.md lists them.
const (
	// MaxJobsInBrowser is the value that MaxJobs has in a browser.
	MaxJobsInBrowser = 20_000

	maxLineBytes = 16 << 20 // JSON may be all one line
	maxPages     = 1000
	maxID        = 1000
	maxYAMLDepth = 32
	maxAliased   = 1_000_000 // values reached through YAML aliases
)
