package tui

import (
	"context"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// arrived is the message that a frame of the timeline in use is ready.
type arrived struct {
	frame *model.Frame
	at    model.Cursor // as it was asked for
	ask   bool         // predict its step before it shows
	say   string       // once it shows
}

// fetch goes to c, and asks first what its step will show if ask is set.
func (a *app) fetch(c model.Cursor, ask bool) {
	f := a.display.Frame
	if c.Arrival == f.Arrival {
		a.arrive(arrived{frame: f.At(c.Step), at: c, ask: ask})
		return
	}
	a.do(fmt.Sprint("Going to arrival ", min(c.Arrival, f.Len())), func(ctx context.Context) (tea.Msg, error) {
		next, err := f.Timeline.FrameContext(ctx, c)
		return arrived{frame: next, at: c, ask: ask}, err
	})
}

func (a *app) arrive(msg arrived) {
	if msg.ask && msg.at.Step != model.End {
		a.predict(msg.frame)
		return
	}
	a.display.Show(msg.frame, msg.at)
	if msg.say != "" {
		a.say(msg.say)
	}
	if a.display.AtVeryEnd() {
		a.player.stop()
	}
}

// seek goes to c, and stops any play.
func (a *app) seek(c model.Cursor) {
	a.player.stop()
	a.fetch(c, false)
}

func (a *app) forward() {
	a.player.stop()
	a.fetch(a.display.Next(), a.display.Quiz.On)
}

// seekJob selects a job, and goes on to its arrival or pans to its completion.
func (a *app) seekJob(j int) {
	d := &a.display
	d.Selected = j
	if j >= d.Arrival {
		a.seek(scene.EndOf(j + 1))
	} else {
		d.Look = d.Reveal(d.After.Completion[j])
	}
}

// seekPeak goes to the next peak of the queue.
func (a *app) seekPeak() {
	s := a.scene()
	a.player.stop()
	a.do("Looking for a peak", func(ctx context.Context) (tea.Msg, error) {
		peak, err := s.NextPeak(ctx)
		if err != nil {
			return nil, err
		}
		if peak.Arrival == 0 {
			return arrived{frame: s.Frame, at: s.Here(), say: words.NoPeak}, nil
		}
		at := scene.EndOf(peak.Arrival)
		there, err := s.Timeline.FrameContext(ctx, at)
		return arrived{frame: there, at: at, say: words.Peak(peak.Arrival, peak.Pending)}, err
	})
}
