package edit

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"dualstep/model/certify"
	"dualstep/scenarios"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// OwnLambda is the λ that the method gives the selected job, whatever the nudges.
func OwnLambda(s scene.Scene) float64 {
	return s.After.Lambda[s.Selected] * s.Instance.Scale(s.Selected)
}

// Nudge sets the selected job's λ, for this arrival only.
func Nudge(s scene.Scene, lambda float64) (Edit, error) {
	j := s.Selected
	if height := lambda / s.Instance.Scale(j); math.Abs(height) > 1e150 {
		return Edit{}, errors.New("that λ is too large")
	}
	return inPlace(s, s.Nudge(j, lambda), "the nudge of "+s.Voice().Sub("λ", j)), nil
}

// NudgeBy moves it up (+1) or down (−1) by a round step, about a thirtieth of the method's own value.
func NudgeBy(s scene.Scene, sign float64) (Edit, error) {
	own := OwnLambda(s)
	lambda, step := own, 0.1
	if j := s.Selected; s.Nudged(j) {
		lambda = s.Height(j) * s.Instance.Scale(j)
	}
	if math.Abs(own) > 1e-200 {
		step = figure.Round(math.Abs(own) / 50)
	}
	return Nudge(s, own+step*math.Round((lambda-own)/step+sign))
}

// Mend makes the solution nearest to the present λ this arrival's nudges. It reports whether any λ moves.
func Mend(s scene.Scene, answer *certify.Answer, present []float64) (Edit, bool) {
	moved := 0
	sc := s.Scenario
	sc.Nudges = slices.DeleteFunc(slices.Clone(sc.Nudges), func(n scenarios.Nudge) bool { return n.Arrival == s.Arrival })
	for j, lambda := range answer.Nearest {
		if lambda != present[j] {
			moved++
		}
		if !certify.Same(lambda, s.After.Lambda[j]) {
			sc.Nudges = append(sc.Nudges, scenarios.Nudge{Arrival: s.Arrival, Job: s.ID(j), Lambda: lambda})
		}
	}
	e := inPlace(s, sc, "the move to a solution")
	e.Say = fmt.Sprintf("Moved %d λ, and %s hold. u goes back.", moved, words.Claim(answer.Claim))
	if !s.AtEnd() {
		e.At = scene.EndOf(s.Arrival)
	}
	return e, moved > 0
}
