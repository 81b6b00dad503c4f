package script

import (
	"errors"
	"fmt"

	"go.starlark.net/starlark"

	"dualstep/procedures/schedule"
)

// arrival is what one call of arrive sees and changes.
type arrival struct {
	*schedule.Plan
	before        []float64 // λ at the previous arrival, without z
	lambda        []float64 // λ now
	oldCompletion []float64 // in the plan without z
	record        bool      // keep the steps, and not only their count
	steps         []Step
	count         int
	text          int // bytes of the reasons so far
}

func newArrival(plan *schedule.Plan, before, oldCompletion []float64, record bool) *arrival {
	a := &arrival{Plan: plan, before: before, oldCompletion: oldCompletion, lambda: make([]float64, plan.N), record: record}
	copy(a.lambda, before)
	return a
}

// gamma is γ_j(t) under the current λ.
func (a *arrival) gamma(j int, t float64) float64 { return a.lambda[j] - a.Paid(j, t) }

// step notes a call of set_lambda or print.
func (a *arrival) step(thread *starlark.Thread, job int, value float64, reason string) error {
	reason = clip(reason)
	a.count++
	a.text += len(reason)
	if a.count > maxSteps {
		return fmt.Errorf("stopped at the step limit of %d calls of set_lambda and print in one arrival", maxSteps)
	}
	if a.text > maxTexts {
		return errors.New(overTexts)
	}
	if a.record {
		line := int(thread.CallFrame(1).Pos.Line)
		a.steps = append(a.steps, Step{job, value, line, reason})
	}
	return nil
}
