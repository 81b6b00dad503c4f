package terminal

import "syscall"

// HangUp has SIGHUP's number. Go has no name for it in a browser, where no signal ever comes.
const HangUp = syscall.Signal(1)
