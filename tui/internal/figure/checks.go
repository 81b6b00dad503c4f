package figure

import (
	"dualstep/model/check"
	"dualstep/tui/internal/words"
)

// CheckMark is a verdict with its sign, and with that sign spelled out for where there is room.
type CheckMark struct {
	check.Verdict
	Sign, Spelled string
	Tone          Tone // Good, Open or Bad
}

// MarkOf says how a check fares.
func (v View) MarkOf(verdict check.Verdict) CheckMark {
	switch {
	case verdict.Failed && v.FaultTone() == Bad:
		return CheckMark{verdict, "✗", "✗", Bad}
	case verdict.Failed:
		return CheckMark{verdict, "open", "open", Open}
	case verdict.Undecided:
		return CheckMark{verdict, "?", "undecided", Open}
	case verdict.Sampled:
		return CheckMark{verdict, "✓~", "✓ (sampled)", Good}
	}
	return CheckMark{verdict, "✓", "✓", Good}
}

// CheckMarks marks each check that is listed. A page has the bound only if it asks for it.
func (v View) CheckMarks() (marks []CheckMark) {
	for _, verdict := range words.Listed(v.Checked) {
		if verdict.Check != check.Bound || v.Picture.Shows("bound") {
			marks = append(marks, v.MarkOf(verdict))
		}
	}
	return marks
}
