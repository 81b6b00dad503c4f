// Package child runs work in a second copy of the program. Go cannot stop a
// goroutine or survive a failed allocation, but it can kill a process.
//
// The parent holds a [Process], and the child runs [Serve]. Requests and
// replies are gobs on the child's standard input and output. The child ends
// when its input closes, so it never outlives its parent, however that ends.
package child

import (
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"time"

	"dualstep/procedures/progress"
)

// reportInterval is how often a waiting parent reports progress: too short for a person to notice.
const reportInterval = 10 * time.Millisecond

// The ways in which a child is lost.
var (
	ErrGone   = errors.New("the process had already ended")
	ErrMemory = errors.New("the process ran out of memory")
	ErrStack  = errors.New("the process ran out of stack")
	ErrEnded  = errors.New("the process ended")
)

// Process is a child, which takes one request at a time.
type Process struct {
	cmd      *exec.Cmd
	requests *gob.Encoder
	replies  *gob.Decoder
	stderr   strings.Builder // Go's report, if the child crashes
}

// Start runs the program again, with Is(role) true in it.
func Start(role string) (*Process, error) {
	path, err := executable()
	if err != nil {
		return nil, err
	}
	p := &Process{cmd: exec.Command(path)}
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

func executable() (string, error) {
	if runtime.GOOS == "linux" {
		return "/proc/self/exe", nil // the running program, even once its file has been replaced
	}
	return os.Executable()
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
	ticker := time.NewTicker(reportInterval)
	defer ticker.Stop()
	for {
		select {
		case err := <-done:
			if err == ErrEnded {
				return p.causeOfCrash()
			}
			answered = err == nil
			return err
		case <-ticker.C:
			if err := progress.Report(ctx, 0, 0); err != nil {
				return err
			}
		}
	}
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

// causeOfCrash reads the reason that Go prints before the stacks.
func (p *Process) causeOfCrash() error {
	p.Kill()
	report := p.stderr.String()
	switch {
	case report == "":
		return fmt.Errorf("%w (%v)", ErrEnded, p.cmd.ProcessState)
	case strings.Contains(report, "stack exceeds"):
		return ErrStack
	case strings.Contains(report, "out of memory"), strings.Contains(report, "cannot allocate memory"):
		return ErrMemory
	}
	firstLine, _, _ := strings.Cut(report, "\n")
	return fmt.Errorf("%w (%s)", ErrEnded, firstLine)
}

// Kill ends the child and waits for it. Both steps fail only if it is gone already.
func (p *Process) Kill() {
	_ = p.cmd.Process.Kill()
	_ = p.cmd.Wait()
}
