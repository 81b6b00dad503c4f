package model

import (
	"context"
	"maps"
	"math"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// End, as a Cursor's Step, is the last step of the arrival.
const End = math.MaxInt

// Cursor is a place in a timeline. Steps count from 1; arrival 0, before any job, has only step 0.
type Cursor struct{ Arrival, Step int }

// Frame is all that is known at a cursor. It never changes.
type Frame struct {
	*Timeline
	Cursor
	Before, After *procedures.State
	Walk          *procedures.Walk // nil at arrival 0
	nudges        map[int]float64
}

// FrameContext returns the frame at c, or at the nearest place that exists.
func (t *Timeline) FrameContext(ctx context.Context, c Cursor) (*Frame, error) {
	n := max(0, min(c.Arrival, t.Len()))
	f := &Frame{Timeline: t, Cursor: Cursor{Arrival: n}, nudges: t.nudgesAt(n)}
	var err error
	f.Before, f.After, err = t.statesAround(ctx, n)
	if err != nil {
		return nil, err
	}
	if n == 0 {
		return f, nil
	}
	f.Walk, err = t.walks.get(n, func() (*procedures.Walk, error) { return t.solver.WalkContext(ctx, f.Before, f.After) })
	if err != nil {
		return nil, err
	}
	return f.At(c.Step), nil
}

// At returns the frame at another step of the same arrival.
func (f *Frame) At(step int) *Frame {
	other := *f
	other.Step = min(max(step, 1), f.Steps())
	return &other
}

// WithHeights returns the frame with some jobs' curves at other heights, as if they had been nudged there.
func (f *Frame) WithHeights(heights map[int]float64) *Frame {
	other := *f
	other.nudges = map[int]float64{}
	maps.Copy(other.nudges, f.nudges)
	maps.Copy(other.nudges, heights)
	return &other
}

// Steps returns the number of steps in the arrival.
func (f *Frame) Steps() int {
	if f.Walk == nil {
		return 0
	}
	return f.Walk.Len()
}

// AtEnd reports whether the arrival's last step is done.
func (f *Frame) AtEnd() bool { return f.Step == f.Steps() }

// Current returns the step just taken. At arrival 0 it concerns no job and no line.
func (f *Frame) Current() procedures.Step {
	if f.Walk == nil {
		return procedures.Step{Job: schedule.None, Other: schedule.None, Line: -1}
	}
	return f.Walk.Step(f.Step)
}

// Next returns the cursor one step on; at the very end it stays.
func (f *Frame) Next() Cursor {
	switch {
	case !f.AtEnd():
		return Cursor{f.Arrival, f.Step + 1}
	case f.Arrival < f.Len():
		return Cursor{f.Arrival + 1, 1}
	}
	return f.Cursor
}

// Previous returns the cursor one step back; at the very start it stays.
func (f *Frame) Previous() Cursor {
	if f.Step > 1 {
		return Cursor{f.Arrival, f.Step - 1}
	}
	return Cursor{max(f.Arrival-1, 0), End}
}

// Skip returns the cursor at the end of the next run of like steps or, going
// back, at the end of the run before this one.
func (f *Frame) Skip(forward bool) Cursor {
	family := func(i int) procedures.Kind {
		switch k := f.Walk.Kind(i); k {
		case procedures.Join, procedures.Leave:
			return procedures.Gather
		case procedures.Floor:
			return procedures.Touch
		default:
			return k
		}
	}
	i := f.Step
	switch {
	case forward && f.AtEnd():
		return f.Next()
	case forward:
		for i++; i < f.Steps() && family(i+1) == family(i); {
			i++
		}
		return Cursor{f.Arrival, i}
	case i <= 1:
		return f.Previous()
	}
	for i > 1 && family(i) == family(f.Step) {
		i--
	}
	return Cursor{f.Arrival, i}
}

// Plan returns the plan in force: at the moment of release it is still the old one, without z.
func (f *Frame) Plan() *schedule.Plan {
	if f.Step == 1 {
		return f.Before.Plan
	}
	return f.After.Plan
}

// Height returns the height of job j's curve at its birth: λ_j, or λ′_j for packing.
func (f *Frame) Height(j int) float64 {
	if height, ok := f.nudges[j]; ok {
		return height
	}
	if f.AtEnd() {
		return f.After.Lambda[j]
	}
	return f.Walk.Lambda(f.Step, j)
}

// Gamma returns γ_j(t).
func (f *Frame) Gamma(j int, t float64) float64 { return f.Height(j) - f.Instance.Paid(j, t) }

// HasLambda reports whether job j has a λ yet; only z can lack one.
func (f *Frame) HasLambda(j int) bool {
	return j < f.Arrival-1 || j == f.Arrival-1 && (f.AtEnd() || f.Nudged(j) || f.Walk.Touched(f.Step, j))
}

// Nudged reports whether the user has overridden λ_j at this arrival.
func (f *Frame) Nudged(j int) bool {
	_, ok := f.nudges[j]
	return ok
}

// Version is equal for two frames of one timeline whose Reports are equal.
func (f *Frame) Version() Cursor {
	switch {
	case f.AtEnd():
		return Cursor{f.Arrival, End}
	case f.Step == 1 && len(f.Scenario.Nudges) == 0: // z is in no plan yet
		return Cursor{f.Arrival - 1, End}
	case f.Step == 1:
		return Cursor{f.Arrival, -1}
	}
	return Cursor{f.Arrival, f.Walk.Version(f.Step)}
}

// Input returns what the checker is given at this step. A job with no λ yet has 0.
func (f *Frame) Input() check.Input {
	if f.AtEnd() {
		return f.input(f.After.Plan, overridden(f.After.Lambda, f.nudges))
	}
	lambda := make([]float64, f.Plan().N)
	for j := range lambda {
		lambda[j] = f.Height(j)
	}
	return f.input(f.Plan(), lambda)
}

// Report checks this step.
func (f *Frame) Report() *check.Report { return check.Run(f.Input()) }

// ReportContext is Report, but it reports its progress and can be cancelled.
func (f *Frame) ReportContext(ctx context.Context) (*check.Report, error) {
	return check.RunContext(ctx, f.Input())
}
