package tui

import (
	"fmt"
	"strings"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

const noJobYet = "No job has arrived yet: press → first."

func (a *app) setView(v *view.View) {
	a.view = v
	a.look.Presenting = false
}

func (a *app) togglePresenting() {
	a.view = view.Lines
	a.look.Presenting = !a.look.Presenting
}

// nextManner goes from the shaded envelope to braille, to plain lines, and back.
func (a *app) nextManner() {
	a.look.Manner = (a.look.Manner + 1) % (plot.PlainLines + 1)
	if a.look.Manner == plot.Braille && a.ASCII {
		a.look.Manner = plot.PlainLines
		a.say("Braille is not ASCII, so these are plain lines.")
	}
}

// needJob returns the job in focus and selects it, or says that there is none.
func (a *app) needJob() (j int, ok bool) {
	j = a.scene().Focus()
	a.look.Selected = j
	if j == schedule.None {
		a.say(noJobYet)
	}
	return j, j != schedule.None
}

// selectNext moves the selection, which starts at the step's job.
func (a *app) selectNext(by int) {
	s := a.scene()
	switch {
	case a.view == view.Results:
		rows := len(words.Results())
		a.look.Row = (s.Row + by + rows) % rows
	case s.Arrival == 0:
		a.say(noJobYet)
	case s.Chosen() != schedule.None:
		a.look.Selected = min(max(s.Selected+by, 0), s.Arrival-1)
	default:
		a.look.Selected = s.Focus()
	}
}

// search selects the job with this id, or else the next whose id holds the text.
func (a *app) search(text string) error {
	jobs := a.frame.Scenario.Jobs
	j := a.frame.Scenario.Index(text)
	for i := 0; j < 0 && i < len(jobs); i++ {
		at := (a.look.Selected + 1 + i) % len(jobs)
		if strings.Contains(strings.ToLower(jobs[at].ID), strings.ToLower(text)) {
			j = at
		}
	}
	if j < 0 {
		return fmt.Errorf("no job's id holds %s", num.Quote(text))
	}
	a.look.Selected = j
	if j >= a.frame.Arrival {
		a.seek(endOf(j + 1))
	} else {
		a.look = a.scene().Reveal(a.frame.After.Completion[j])
	}
	return nil
}

// pointAt shows where a check fails.
func (a *app) pointAt(w check.Witness) {
	a.view = view.Lines
	a.look.Selected = w.Job
	a.look = a.scene().Reveal(w.Time)
}

// back undoes the innermost way of looking.
func (a *app) back() {
	switch look := &a.look; {
	case a.playing:
		a.playing = false
	case a.idle != nil && a.idle.need.Kind == scene.Certifying:
		a.stopCertifying()
	case a.quiz.On:
		a.togglePredict()
	case look.Presenting || a.view != view.Lines:
		a.setView(view.Lines)
	case look.HasCursor || look.Selected != schedule.None:
		look.HasCursor = false
		look.Selected = schedule.None
	case look.Zoomed() || look.WithOptimum:
		*look = look.Unzoomed()
		look.WithOptimum = false
	case a.fromPicker:
		a.pick()
	}
}
