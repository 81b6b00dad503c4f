// Package child runs work in a second copy of the program. Go cannot stop a
// goroutine or survive a failed allocation, but it can kill a process.
//
// Requests and replies are gobs on the child's standard input and output.
// While it works, the child sends a pulse on its standard error. An idle child
// ends when its input closes, and a busy one when a pulse cannot be sent, so
// neither outlives its parent, however that ends.
package child

import (
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"time"

	"dualstep/procedures/progress"
)

// poll is how often a waiting parent looks up: too short for a person to notice.
const poll = 10 * time.Millisecond

// The ways in which a child is lost.
var (
	ErrGone   = errors.New("the process had already ended")
	ErrMemory = errors.New("the process ran out of memory")
	ErrStack  = errors.New("the process ran out of stack")
	ErrSilent = errors.New("the process stopped answering")
	ErrEnded  = errors.New("the process ended")
)

// Bounds are what the parent enforces, should the child fail to watch itself.
type Bounds struct {
	Resident int64         // bytes; known only on Linux
	Silence  time.Duration // without a pulse
}

// Process is a child, which takes one request at a time.
type Process struct {
	cmd      *exec.Cmd
	bounds   Bounds
	requests *gob.Encoder
	replies  *gob.Decoder
	stderr   stderr
}

// Start runs the program again, with Is(role) true in it.
func Start(role string, bounds Bounds) (*Process, error) {
	path, err := executable()
	if err != nil {
		return nil, err
	}
	p := &Process{cmd: exec.Command(path), bounds: bounds}
	p.cmd.Args = []string{role}
	p.cmd.Env = append(os.Environ(), roleVariable+"="+role)
	p.cmd.Stderr = &p.stderr
	in, err := p.cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	out, err := p.cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	p.requests = gob.NewEncoder(in)
	p.replies = gob.NewDecoder(out)
	return p, p.cmd.Start()
}

// Ask sends a request and waits for the reply. Meanwhile it reports progress now
// and then, and gives up with the error of that. After any error the child is dead.
func (p *Process) Ask(ctx context.Context, request, reply any) error {
	answered := false
	defer func() { // also if the observer of progress panics
		if !answered {
			p.Kill()
		}
	}()
	done := make(chan error, 1)
	go func() { done <- p.exchange(request, reply) }()
	err := p.await(ctx, done)
	answered = err == nil
	return err
}

func (p *Process) exchange(request, reply any) error {
	if p.requests.Encode(request) != nil {
		return ErrGone
	}
	if p.replies.Decode(reply) != nil {
		return ErrEnded
	}
	return nil
}

func (p *Process) await(ctx context.Context, done <-chan error) error {
	ticker := time.NewTicker(poll)
	defer ticker.Stop()
	var silence time.Duration // counted in polls, so that time spent suspended is left out
	for {
		select {
		case err := <-done:
			if err == ErrEnded {
				return p.causeOfDeath()
			}
			return err
		case <-ticker.C:
		}
		if err := progress.Report(ctx, 0, 0); err != nil {
			return err
		}
		silence += poll
		if p.stderr.heard.Swap(false) {
			silence = 0
		}
		if silence > p.bounds.Silence {
			return ErrSilent
		}
		if resident(p.cmd.Process.Pid) > p.bounds.Resident {
			return ErrMemory
		}
	}
}

func (p *Process) causeOfDeath() error {
	p.Kill()
	if cause := p.stderr.cause(); cause != nil {
		return cause
	}
	return fmt.Errorf("%w (%v)", ErrEnded, p.cmd.ProcessState)
}

// Kill ends the child and waits for it. Both steps fail only if it is gone already.
func (p *Process) Kill() {
	_ = p.cmd.Process.Kill()
	_ = p.cmd.Wait()
}
