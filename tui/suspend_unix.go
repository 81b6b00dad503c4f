//go:build unix

package tui

import (
	"errors"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// stopper stops the process group, as ctrl+z does outside the app. tea.Suspend would wait for ever where the kernel ignores the stop.
type stopper struct{}

// stopDelay is ample for a stop to take hold. The clock runs on during one, so the wait for SIGCONT has two parts.
const stopDelay = 150 * time.Millisecond

func (stopper) Run() error {
	resumed := make(chan os.Signal, 1)
	signal.Notify(resumed, syscall.SIGCONT)
	defer signal.Stop(resumed)
	if err := syscall.Kill(0, syscall.SIGTSTP); err != nil {
		return err
	}
	for range 2 {
		select {
		case <-resumed:
			return nil
		case <-time.After(stopDelay):
		}
	}
	return errors.New("the stop was ignored")
}

func (stopper) SetStdin(io.Reader)  {}
func (stopper) SetStdout(io.Writer) {}
func (stopper) SetStderr(io.Writer) {}

var suspend = tea.Exec(stopper{}, func(err error) tea.Msg {
	if err != nil {
		return notSuspended{}
	}
	return tea.WindowSize()() // it may have changed meanwhile
})
