// Package edit makes the changes that a user can ask for. Each is a function of a scene,
// which returns the new scenario, where to stand in it and what to say. Nothing here changes the app.
package edit

import (
	"context"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/tui/internal/document"
	"dualstep/tui/internal/scene"
)

// Edit is a change of scenario, with how to show it once it has been worked out.
type Edit struct {
	document.Change
	At      model.Cursor
	Say     string
	Selects *int           // nil keeps the selected job
	Point   *check.Witness // a failure to turn to, or nil
	// OfJobs makes the same edit in the same jobs under other options. It is nil for an edit that depends on the options.
	OfJobs func(scenarios.Scenario) scenarios.Scenario
}

// inPlace returns an edit that keeps the user's place.
func inPlace(s scene.Scene, sc scenarios.Scenario, what string) Edit {
	return Edit{Change: document.Change{Scenario: sc, What: what}, At: s.Here()}
}

// Redo returns the edit that makes an undone change again.
func Redo(s scene.Scene, c document.Change) Edit {
	e := Edit{Change: c, At: s.Here(), Say: "Redone: " + c.What + "."}
	if s.AtVeryEnd() {
		e.At.Arrival = len(c.Scenario.Jobs) // redoing a release goes to that job
	}
	return e
}

// Counterexample returns the edit that takes up what a hunt has found, so that undo leads back.
func Counterexample(find model.Find, say string) Edit {
	change := document.Change{Scenario: find.Scenario, What: "the hunt"}
	return Edit{Change: change, At: scene.EndOf(len(find.Scenario.Jobs)), Say: say + " u goes back.", Point: &find.Failure.Witness}
}

// Worst returns the edit that takes up the worst jobs that a search has found, so that undo leads back.
func Worst(worst model.Worst, say string) Edit {
	change := document.Change{Scenario: worst.Scenario, What: "the search"}
	return Edit{Change: change, At: scene.EndOf(len(worst.Scenario.Jobs)), Say: say + " u goes back.", Selects: new(schedule.None)}
}

// Done is an edit that has been worked out.
type Done struct {
	Edit
	Frame *model.Frame
}

// WorkOut finds the edit's frame, with as much of the old timeline's work as still holds. It may take long.
func (e Edit) WorkOut(ctx context.Context, old *model.Timeline) (Done, error) {
	if e.At.Arrival > len(e.Scenario.Jobs) { // that arrival is gone, and its step means nothing in the last one
		e.At.Step = model.End
	}
	t, err := successor(ctx, old, e.Scenario)
	if err != nil {
		return Done{}, err
	}
	f, err := t.FrameContext(ctx, e.At)
	return Done{e, f}, err
}

func successor(ctx context.Context, old *model.Timeline, sc scenarios.Scenario) (*model.Timeline, error) {
	was := old.Scenario
	sameJobs := len(sc.Jobs) == len(was.Jobs) && len(sc.Jobs) > 0 && &sc.Jobs[0] == &was.Jobs[0]
	switch {
	case sameJobs && sc.Options == was.Options:
		return old.Renudged(sc), nil
	case sc.Rule == was.Rule:
		return model.NewContext(ctx, sc, old.Rule)
	}
	return model.OpenContext(ctx, sc)
}

// Options analyses the same jobs with other options.
func Options(s scene.Scene, what string, o scenarios.Options) Edit {
	sc := s.Scenario
	sc.Nudges = nil
	sc, _ = sc.With(o) // only a load can be refused
	sc.Options = o     // With leaves cleared options as they were
	e := inPlace(s, sc, "the change of "+what)
	e.OptionsOnly = true
	o.Eps = s.Scenario.Eps // no λ depends on it
	if o == s.Scenario.Options {
		e.Scenario.Nudges = s.Scenario.Nudges
	} else if len(s.Scenario.Nudges) > 0 {
		e.Say = "The nudges belonged to the old " + what + "; u brings both back."
	}
	return e
}
