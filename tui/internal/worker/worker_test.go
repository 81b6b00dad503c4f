package worker

import (
	"errors"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestAPanicComesBackAsAnError(t *testing.T) {
	done := Start("Counting", func(Tick) (tea.Msg, error) { panic("oops") }).Wait().(Done)
	if done.Err == nil || !strings.Contains(done.Err.Error(), "internal error while Counting: oops") {
		t.Error(done.Err)
	}
}

func TestCancellingStopsTheWorkAtItsNextTick(t *testing.T) {
	task := Start("Counting", func(tick Tick) (tea.Msg, error) {
		for {
			if err := tick(3, 4); err != nil {
				return nil, err
			}
		}
	})
	task.Cancel()
	outcome := task.Wait().(Done)
	done, total := task.Progress()
	if !errors.Is(outcome.Err, ErrCancelled) || outcome.Task != task || done != 3 || total != 4 {
		t.Error(outcome, done, total)
	}
}
