// Package scene is what is on show: a frame, the way of looking at it, and the
// results that have come. A Scene is passed by value, so nothing that reads one can change the app.
package scene

import (
	"dualstep/model"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/words"
)

// Scene is all that a pane may know.
type Scene struct {
	*model.Frame
	Summing bool // the arrival's steps are over, and it is being summed up
	Look
	Modes
	Page    *lesson.Page   // the page of a lesson that is on show, or nil
	Picture figure.Picture // how the view is to be shown
	Pose    *figure.Pose   // where the plot stands in mid-glide; nil at rest
	Results Results
	Large   bool // the window has room for every pane at once
	Samples int  // how many arrivals a plot by arrival takes
}

// Modes is what the app is doing besides showing the frame.
type Modes struct {
	Edited    bool
	Speed     float64 // steps a second, while it plays by itself
	Quiz      Quiz
	Asking    string // to show in place of the step's sentence
	Watched   string // the id of the job whose λ stops a run
	RuleFault string // why the rule's file or the scenario's, as it stands, is not in use
}

// Quiz is the mode in which each result is asked for before it is shown.
type Quiz struct {
	On           bool
	Right, Asked int
	AtSecondTry  int // of those that were right
}

// Voice speaks of the frame.
func (s Scene) Voice() words.Voice {
	return words.Voice{Frame: s.Frame, Fractions: s.Fractions, Summing: s.Summing}
}

// Profile says what the method in use shows.
func (s Scene) Profile() *profile.Profile { return profile.Of(s.Method) }

// Seen returns the frame as the user sees it, for a plot so many columns wide.
func (s Scene) Seen(columns int) figure.View {
	v := figure.View{Voice: s.Voice(), Checked: s.Checked(), Selected: s.Chosen(), Picture: s.Picture, Pose: s.Pose, Columns: max(columns, 1)}
	if s.Zoomed() {
		now := s.After.Now
		from := now + s.zoom.offset
		v.Window = figure.Window{From: from, To: from + max(s.zoom.span, 1e-9*now)}
	}
	if s.WithOptimum {
		v.Optimum = s.Solved()
	}
	return v
}

// Chosen returns the selected job, if it is released.
func (s Scene) Chosen() int {
	if s.Selected >= s.Arrival {
		return schedule.None
	}
	return s.Selected
}

// Focus returns the job that is selected or that a page lights first, or else the one that the step is about. At arrival 0 it is schedule.None.
func (s Scene) Focus() int {
	if j := s.Chosen(); j != schedule.None {
		return j
	}
	if len(s.Picture.Jobs) > 0 && s.Picture.Jobs[0] < s.Arrival {
		return s.Picture.Jobs[0]
	}
	if s.Summing {
		return s.Arrival - 1
	}
	step := s.Current()
	if step.Kind == procedures.Lift {
		for j := range s.Walk.Moved(s.Step) {
			return j
		}
	}
	if step.Job != schedule.None {
		return step.Job
	}
	return s.Arrival - 1
}

// SeenFor is Seen with the job selected that a figure of this kind is about. If a page lights several, the areas are those of all jobs.
func (s Scene) SeenFor(kind figure.Kind, columns int) figure.View {
	v := s.Seen(columns)
	switch {
	case kind == figure.KindLambda:
		v.Selected = s.Focus()
	case kind == figure.KindAreas && len(s.Picture.Jobs) <= 1:
		v.Selected = min(s.Focus(), s.Plan().N-1) // z has no runs at its first step
	}
	return v
}

// Instant is the time cursor or the time that a page lights, or else τ.
func (s Scene) Instant() float64 {
	if s.HasCursor {
		return s.TimeCursor
	}
	if len(s.Picture.Times) > 0 {
		return s.Picture.Times[0]
	}
	return s.After.Now
}
