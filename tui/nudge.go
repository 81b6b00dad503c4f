package tui

import (
	"errors"
	"math"

	"dualstep/scenarios/cost"
	"dualstep/tui/internal/figure"
)

func (a *app) nudge(j int, lambda float64) error {
	if height := lambda / a.frame.Instance.Scale(j); math.Abs(height) > 1e150 {
		return errors.New("that λ is too large")
	}
	a.change(edit{scenario: a.frame.Nudge(j, lambda), what: "the nudge of " + a.scene().Voice().Sub("λ", j), at: a.here()})
	return nil
}

// nudgeBy moves λ by a round step, about a thirtieth of the method's own value.
func (a *app) nudgeBy(sign float64) {
	j, ok := a.needJob()
	if !ok {
		return
	}
	f := a.frame
	own := f.After.Lambda[j] * f.Instance.Scale(j)
	lambda, step := own, 0.1
	if f.Nudged(j) {
		lambda = f.Height(j) * f.Instance.Scale(j)
	}
	if math.Abs(own) > 1e-200 {
		step = figure.Round(math.Abs(own) / 50)
	}
	if err := a.nudge(j, own+step*math.Round((lambda-own)/step+sign)); err != nil {
		a.fail(err)
	}
}

func (a *app) askLambda() *prompt {
	j, ok := a.needJob()
	if !ok {
		return nil
	}
	own := a.frame.After.Lambda[j] * a.frame.Instance.Scale(j)
	p := newPrompt(a.scene().Voice().Sub("λ", j), "", func(text string) error {
		if text == "" {
			return a.nudge(j, own)
		}
		lambda, err := cost.Evaluate(text)
		if err != nil {
			return err
		}
		return a.nudge(j, lambda)
	})
	p.Help = "A number or a sum, for this arrival only. Leave it empty for the method's own value, " + a.scene().Voice().Num(own) + "."
	return p
}
