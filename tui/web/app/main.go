//go:build js

// App is dualstep as it runs in the page that tui/web builds.
package main

import (
	"os"

	"dualstep/tui"
)

func main() {
	tui.RunInBrowser()
	os.Exit(1) // it returns only after an internal error
}
