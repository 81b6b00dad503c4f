package scenarios

// Limits on input, set well above real use. docs/limits.md lists them.
const (
	MaxJobs = 5_000_000

	maxFileBytes = 512 << 20   // also after unzipping
	maxLines     = 3 * MaxJobs // leaves room for blank lines and comments
	maxLineBytes = 16 << 20    // JSON may be all one line
	maxPages     = 1000
	maxID        = 1000
	maxYAMLBytes = 16 << 20 // the YAML parser takes some 40 times the file in memory
	maxYAMLDepth = 32
	maxAliased   = 1_000_000 // values reached through YAML aliases
)
