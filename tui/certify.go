package tui

import (
	"context"
	"errors"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/model/certify"
	"dualstep/procedures/progress"
	"dualstep/scenarios"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/words"
	"dualstep/tui/internal/worker"
)

func (a *app) toggleCertify() {
	if a.view == view.Certify {
		a.setView(view.Lines)
		return
	}
	a.results.Forget()
	a.setView(view.Certify)
}

// stopCertifying cancels the decision. A failure on screen would start it again, so it is put down as tried.
func (a *app) stopCertifying() {
	a.keep(a.idle.need, worker.Done{Err: worker.ErrCancelled})
	a.dropIdle()
	if a.view == view.Certify {
		a.setView(view.Lines)
	}
	a.say("Cancelled. C starts it again.")
}

// solution is the message that the λ nearest to the present one has been looked for.
type solution struct {
	*certify.Answer
	present []float64
}

// mend looks for a solution near λ as it stands at the end of this arrival.
func (a *app) mend() {
	f := a.frame.At(model.End)
	a.playing = false
	a.do("Looking for a solution", func(tick worker.Tick) (tea.Msg, error) {
		present := f.Input().Lambda
		answer, err := certify.Decide(progress.Observe(context.Background(), tick), certify.Question{Plan: f.After.Plan, Claim: f.Method.Claim, Present: present})
		return solution{answer, present}, err
	})
}

// takeSolution makes a solution this arrival's nudges, in one edit.
func (a *app) takeSolution(msg solution) {
	f := a.frame
	claim := words.Claim(msg.Claim)
	if !msg.Exists() {
		a.fail(errors.New("no λ meets " + claim + " on this schedule; C shows why"))
		return
	}
	moved := 0
	sc := f.Scenario
	sc.Nudges = slices.DeleteFunc(slices.Clone(sc.Nudges), func(n scenarios.Nudge) bool { return n.Arrival == f.Arrival })
	for j, lambda := range msg.Nearest {
		if lambda != msg.present[j] {
			moved++
		}
		if !certify.Same(lambda, f.After.Lambda[j]) {
			sc.Nudges = append(sc.Nudges, scenarios.Nudge{Arrival: f.Arrival, Job: f.ID(j), Lambda: lambda})
		}
	}
	if moved == 0 {
		a.say("λ meets " + claim + " already, at the end of this arrival.")
		return
	}
	at := a.here()
	if !f.AtEnd() {
		at = endOf(f.Arrival)
	}
	a.change(edit{scenario: sc, what: "the move to a solution", at: at, say: fmt.Sprintf("Moved %d λ, and %s hold. u goes back.", moved, claim)})
}
