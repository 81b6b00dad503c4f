//go:build !unix

package document

import "os"

// isPrivate is always true, since Windows gives each user a temporary folder of their own.
func isPrivate(os.FileInfo) bool { return true }
