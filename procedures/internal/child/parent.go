package child

import (
	"encoding/gob"
	"os"
	"os/signal"
	"sync"
)

// roleVariable tells a copy of the program that it is a child, and of what kind.
const roleVariable = "DUALSTEP_CHILD"

// pulse is a byte that no report of a crash holds.
var pulse = []byte{0}

// Is reports whether this process was started by Start(role).
func Is(role string) bool { return os.Getenv(roleVariable) == role }

// Parent is the child's end of the pipes. Its methods end the process if the parent has gone.
type Parent struct {
	requests *gob.Decoder
	mu       sync.Mutex // held while a reply is written
	replies  *gob.Encoder
}

// Connect returns the parent of a child.
func Connect() *Parent {
	signal.Ignore(os.Interrupt) // ctrl+c reaches both, and the parent decides what it means
	return &Parent{requests: gob.NewDecoder(os.Stdin), replies: gob.NewEncoder(os.Stdout)}
}

// Receive waits for the next request.
func (p *Parent) Receive(request any) { exitOn(p.requests.Decode(request)) }

// Reply answers a request. Any goroutine may call it.
func (p *Parent) Reply(reply any) {
	p.mu.Lock()
	defer p.mu.Unlock()
	exitOn(p.replies.Encode(reply))
}

// Pulse says that the child is at work.
func (p *Parent) Pulse() {
	_, err := os.Stderr.Write(pulse)
	exitOn(err)
}

func exitOn(err error) {
	if err != nil {
		os.Exit(1)
	}
}
