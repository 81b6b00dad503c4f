package script

import (
	"math"
	"runtime"
	"runtime/debug"

	"dualstep/procedures/internal/child"
)

const (
	role    = "dualstep-rule" // the child's name in a list of processes
	threads = 2               // one for the script, and one for its guard
)

// A child is entered here and never reaches main, so any program that imports this package can run rules.
func init() {
	if !child.Possible || !child.Is(role) {
		return
	}
	runtime.GOMAXPROCS(threads)
	debug.SetGCPercent(-1) // see heap
	debug.SetMemoryLimit(math.MaxInt64)
	debug.SetMaxStack(maxStack)
	go child.Serve(new(interpreter).answerWithinLimits) // init is locked to its thread, which makes waking it slow
	select {}
}
