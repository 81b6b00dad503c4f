package child

import (
	"encoding/gob"
	"os"
	"os/signal"
	"runtime"
)

// roleVariable tells a copy of the program that it is a child, and of what kind.
const roleVariable = "DUALSTEP_CHILD"

// Possible is false in a browser, which has no processes.
const Possible = runtime.GOOS != "js"

// Is reports whether this process was started by Start(role).
func Is(role string) bool { return os.Getenv(roleVariable) == role }

// Serve is the whole life of a child: it answers the parent's requests, and never returns.
// It reads on while it answers, so even a busy child ends as soon as its input closes.
func Serve[Request, Reply any](answer func(Request) Reply) {
	signal.Ignore(os.Interrupt) // ctrl+c reaches both, and the parent decides what it means
	requests := make(chan Request)
	go func() {
		input := gob.NewDecoder(os.Stdin)
		for {
			var request Request
			exitOn(input.Decode(&request))
			requests <- request
		}
	}()
	output := gob.NewEncoder(os.Stdout)
	for request := range requests {
		exitOn(output.Encode(answer(request)))
	}
}

func exitOn(err error) {
	if err != nil {
		os.Exit(1)
	}
}
