package tui

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/recovery"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/worker"
)

// arrived is the message that a frame of the timeline in use is ready.
type arrived struct {
	frame *model.Frame
	at    model.Cursor // as it was asked for
	ask   bool         // predict its step before it shows
}

func endOf(arrival int) model.Cursor { return model.Cursor{Arrival: arrival, Step: model.End} }

// begin starts work on a scenario that was opened with some options. Only the ways of drawing carry over from the last one.
func (a *app) begin(f *model.Frame, o scenarios.Options) {
	look := scene.NewLook()
	look.Manner = a.look.Manner
	look.Fractions = a.look.Fractions
	look.Presenting = a.look.Presenting
	a.forgetRecovered()
	a.session = session{look: look, view: view.Lines, history: model.NewHistory(f.Scenario)}
	a.identity = recovery.Identity(f.Scenario.Path, f.Scenario.Name)
	a.picker = nil
	a.playing = false
	tuneCollector(f.Len())
	a.show(f, model.Cursor{})
	a.rule.restart(f.Scenario.Rule)
	a.file = fileWatch{seen: f.Scenario.Source(), options: o, settled: f.Scenario.Options}
	if len(f.Scenario.Notices) > 0 {
		a.say(strings.Join(f.Scenario.Notices, "; "))
	}
	a.offerRecovery()
}

// show puts a frame on screen, or its arrival's summary if the cursor that led to it says so.
// A lesson's note brings its view and its job with it.
func (a *app) show(f *model.Frame, at model.Cursor) {
	old := a.frame
	a.frame = f
	a.moved = time.Now()
	a.summing = at.Step == model.End && f.Arrival > 0
	if old == nil || old.Timeline != f.Timeline || old.Arrival != f.Arrival {
		a.results.Forget()
	}
	note := f.Note()
	fresh := old == nil && note != nil || old != nil && old.Timeline == f.Timeline && note != old.Note()
	if fresh && f.Scenario.Departure(f.Arrival) == "" {
		a.follow(note)
	}
}

// follow turns to a note's view and job. With no note, it turns back to the plain ones.
func (a *app) follow(note *scenarios.Note) {
	a.view = view.Lines
	a.look.Selected = schedule.None
	if note != nil && note.View != "" {
		a.view = view.Named(note.View)
	}
	if note != nil && note.Select != "" {
		a.look.Selected = a.frame.Scenario.Index(note.Select)
	}
}

// fetch goes to c, and asks first what its step will show if ask is set.
func (a *app) fetch(c model.Cursor, ask bool) {
	f := a.frame
	if c.Arrival == f.Arrival {
		a.arrive(arrived{f.At(c.Step), c, ask})
		return
	}
	jumps := max(c.Arrival-f.Arrival, f.Arrival-c.Arrival) > 1
	if jumps && a.crowded() {
		a.results.DropChecks()
	}
	a.do(fmt.Sprint("Going to arrival ", min(c.Arrival, f.Len())), func(tick worker.Tick) (tea.Msg, error) {
		reach := f.Timeline.Frame
		if jumps && c.Arrival > checksAtOnce {
			reach = f.FrameAndNext // a jump is waited for anyway, and the step after it then need not be
		}
		next, err := reach(c, tick)
		return arrived{next, c, ask}, err
	})
}

func (a *app) arrive(msg arrived) {
	if msg.ask && msg.at.Step != model.End {
		a.predict(msg.frame)
		return
	}
	a.show(msg.frame, msg.at)
	if a.atVeryEnd() {
		a.playing = false
	}
}

func (a *app) atVeryEnd() bool { return a.scene().Here() == endOf(a.frame.Len()) }

// seek goes to c, and stops any play.
func (a *app) seek(c model.Cursor) {
	a.playing = false
	a.fetch(c, false)
}

func (a *app) forward() {
	a.playing = false
	a.fetch(a.scene().Next(), a.quiz.On)
}

func (a *app) nextArrival() {
	n := a.frame.Arrival
	if a.scene().Finished() {
		n++
	}
	a.seek(endOf(n))
}

func (a *app) goTo(text string) error {
	n, err := strconv.Atoi(text)
	if err != nil || n < 0 || n > a.frame.Len() {
		return fmt.Errorf("there is no arrival %s; they run from 0 to %d", num.Quote(text), a.frame.Len())
	}
	a.seek(endOf(n))
	return nil
}
