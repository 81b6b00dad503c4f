//go:build !js

package terminal

import "syscall"

// HangUp is the signal that the terminal has been closed.
const HangUp = syscall.SIGHUP
