//go:build !unix

package scenarios

import "os"

// canStandIn reports whether a draft can take a file's place. Links and owners are looked at only on Unix.
func canStandIn(*os.File, os.FileInfo) bool { return true }
