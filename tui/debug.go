package tui

import (
	"context"
	"errors"

	"dualstep/model"
	"dualstep/model/certify"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
)

// runOn goes on until an arrival leaves a check failing, or changes the watched λ.
func (a *app) runOn() {
	f, watched := a.display.Frame, a.display.WatchedJob()
	from := f.Arrival
	if f.AtEnd() {
		from++
	}
	a.player.stop()
	a.do("Running", func(ctx context.Context) (followUp, error) {
		stop, err := f.RunOnContext(ctx, from, watched)
		if err != nil {
			return nil, err
		}
		there, err := f.Timeline.FrameContext(ctx, scene.EndOf(stop.Arrival))
		return func() { a.say(a.display.ShowStop(there, stop)) }, err
	})
}

func (a *app) toggleWhy() {
	if a.display.View == view.Why {
		a.display.SetView(view.Lines)
	} else if a.selectFocus() {
		a.display.SetView(view.Why)
	}
}

// toggleCertify enters or leaves the view certify. On entry, a decision that was cancelled starts again.
func (a *app) toggleCertify() {
	reason := view.Certify.WhyEmpty(a.scene())
	switch {
	case a.display.View == view.Certify:
		a.display.SetView(view.Lines)
	case reason != "":
		a.say(reason)
	default:
		a.display.Results.Forget()
		a.display.SetView(view.Certify)
	}
}

// mend looks for a solution near λ as it stands at the end of this arrival.
func (a *app) mend() {
	reason := view.Certify.WhyEmpty(a.scene())
	if reason != "" {
		a.say(reason)
		return
	}
	f := a.display.At(model.End)
	a.player.stop()
	a.do("Looking for a solution", func(ctx context.Context) (followUp, error) {
		present := f.Input().Lambda
		answer, err := certify.Decide(ctx, certify.Question{Plan: f.After.Plan, Claim: f.Method.Claim, Present: present})
		return func() { a.takeSolution(answer, present) }, err
	})
}

func (a *app) takeSolution(answer *certify.Answer, present []float64) {
	claim := words.Claim(answer.Claim)
	if !answer.Exists() {
		a.fail(errors.New("no λ meets " + claim + " on this schedule; C shows why"))
		return
	}
	e, moves := edit.Mend(a.scene(), answer, present)
	if !moves {
		a.say("λ meets " + claim + " already, at the end of this arrival.")
		return
	}
	a.change(e)
}
