package tui

import (
	"errors"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/worker"
)

func TestTheChecksOfAStepThatWasLeftAreCancelled(t *testing.T) {
	d := start(t, "figure2").press("n")
	moved := make(chan struct{})
	slow := worker.Start("Checking", func(tick worker.Tick) (tea.Msg, error) {
		<-moved
		return nil, tick(0, 1)
	})
	d.checking = &errand{slow, d.scene().Need(scene.Checking)}
	d.send(keyMsg("G"))
	d.until("the jump", func() bool { return d.busy == nil })
	close(moved)
	done := slow.Wait().(worker.Done)
	if !errors.Is(done.Err, worker.ErrCancelled) {
		t.Error("the checks of the first arrival ran on")
	}
}
