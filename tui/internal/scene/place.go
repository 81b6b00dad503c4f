package scene

import (
	"dualstep/model"
)

// An arrival's summary comes after its last step. A cursor whose step is model.End stands for the summary.

// LastStep, as a cursor's step, is the step before the summary.
const LastStep = model.End - 1

// EndOf returns the cursor of an arrival's summary.
func EndOf(arrival int) model.Cursor { return model.Cursor{Arrival: arrival, Step: model.End} }

// Here returns the cursor, in a form that stays at an arrival's end when its steps change.
func (s Scene) Here() model.Cursor {
	switch {
	case s.Summing || s.Arrival == 0:
		return EndOf(s.Arrival)
	case s.AtEnd():
		return model.Cursor{Arrival: s.Arrival, Step: LastStep}
	}
	return s.Cursor
}

// Finished reports whether nothing of this arrival is left to show.
func (s Scene) Finished() bool { return s.Here().Step == model.End }

// AtVeryEnd reports whether nothing of the scenario is left to show.
func (s Scene) AtVeryEnd() bool { return s.Here() == EndOf(s.Len()) }

// NextArrival returns the cursor of the first summary that is still to come.
func (s Scene) NextArrival() model.Cursor {
	if s.Finished() {
		return EndOf(s.Arrival + 1)
	}
	return EndOf(s.Arrival)
}

// Next returns the cursor one step on; at the very end it stays.
func (s Scene) Next() model.Cursor {
	if s.AtEnd() && (!s.Finished() || s.Arrival == s.Len()) {
		return EndOf(s.Arrival)
	}
	return s.Frame.Next()
}

// Previous returns the cursor one step back.
func (s Scene) Previous() model.Cursor {
	if s.Summing {
		return s.Cursor
	}
	return s.Frame.Previous()
}

// Skip returns the cursor past a run of like steps.
func (s Scene) Skip(forward bool) model.Cursor {
	switch {
	case forward && s.AtEnd():
		return s.Next()
	case s.Summing:
		return s.Previous()
	}
	return s.Frame.Skip(forward)
}
