package tui

import (
	"context"
	"fmt"

	"dualstep/model"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// fetch goes to c, and asks first what its step will show if ask is set.
func (a *app) fetch(c model.Cursor, ask bool) {
	f := a.display.Frame
	if c.Arrival == f.Arrival {
		a.arrive(f.At(c.Step), c, ask)
		return
	}
	a.do(fmt.Sprint("Going to arrival ", min(c.Arrival, f.Len())), func(ctx context.Context) (followUp, error) {
		next, err := f.Timeline.FrameContext(ctx, c)
		return func() { a.arrive(next, c, ask) }, err
	})
}

// arrive shows the frame that was fetched for c.
func (a *app) arrive(f *model.Frame, c model.Cursor, ask bool) {
	if ask && c.Step != model.End {
		a.predict(f)
		return
	}
	a.display.Show(f, c)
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
	a.do("Looking for a peak", func(ctx context.Context) (followUp, error) {
		peak, err := s.NextPeak(ctx)
		if err != nil || peak.Arrival == 0 {
			return func() { a.say(words.NoPeak) }, err
		}
		at := scene.EndOf(peak.Arrival)
		there, err := s.Timeline.FrameContext(ctx, at)
		return func() {
			a.display.Show(there, at)
			a.say(words.Peak(peak.Arrival, peak.Pending))
		}, err
	})
}
