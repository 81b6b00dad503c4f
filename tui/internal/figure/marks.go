package figure

import (
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/words"
)

// failure returns the check to mark: one that fails at the arrival's end.
func (s *sketch) failure() *check.Verdict {
	if s.Checked == nil || !s.AtEnd() {
		return nil
	}
	return s.Checked.Failure()
}

// markStep points at where the step joins two curves.
func (s *sketch) markStep() {
	step, p := s.Current(), s.After
	j, t := step.Job, math.NaN()
	switch step.Kind {
	case procedures.Anchor, procedures.Meet, procedures.Floor, procedures.File:
		t = p.Completion[j]
	case procedures.Touch:
		t = step.Value
	case procedures.Cap:
		t = p.End()
	case procedures.Join, procedures.Leave:
		if step.Other != schedule.None {
			t = p.Turn(step.Other)
		}
	}
	if t >= s.From && t <= s.To {
		y, rounding := s.Gamma(j, t), 1e-9*(s.High-s.Low)
		if y >= s.Low-rounding && y <= s.High+rounding {
			s.Marks = append(s.Marks, Mark{Point: Point{t, s.clip(y)}})
		}
	}
}

// markFailures marks every stretch in which a check fails and, at the arrival's end, the worst place of each.
func (s *sketch) markFailures() {
	if s.Checked == nil {
		return
	}
	s.markStretches()
	for _, v := range s.Checked.Verdicts {
		if w := v.Witness; v.Failed && s.AtEnd() && w.Job != schedule.None && s.Window.Holds(w.Time) {
			s.Marks = append(s.Marks, Mark{Point{w.Time, s.clip(w.Low)}, true})
		}
	}
}

func (s *sketch) markStretches() {
	verb, tone := " open", Open
	if s.AtEnd() {
		verb, tone = " fails", Bad
	}
	for _, stretch := range s.Checked.Stretches(s.From, s.To, 8*s.Columns) {
		w := Window{max(stretch.Start, s.From), min(stretch.End, s.To)}
		s.Faults = append(s.Faults, Fault{w, stretch.Name + verb, tone})
	}
}

// light picks the jobs that the step is about.
func (s *sketch) light() {
	step := s.Current()
	switch {
	case s.Summing:
		s.lit = []int{s.Arrival - 1}
		return
	case step.Kind == procedures.File:
		s.lit = []int{step.Job, step.Other}
		return
	case step.Kind == procedures.Lift:
		s.lit = []int{step.Job}
	}
	for j := range s.Walk.Moved(s.Step) {
		s.lit = append(s.lit, j)
		if len(s.lit) == few/2 {
			break
		}
	}
	if step.Job != schedule.None && len(s.lit) == 0 {
		s.lit = append(s.lit, step.Job)
	}
}

// isLit reports whether the user or the step points at job j. A lift lights its whole set, however large.
func (s *sketch) isLit(j int) bool {
	if j == s.Selected || slices.Contains(s.lit, j) {
		return true
	}
	step := s.Current()
	return !s.Settled && !s.Summing && step.Kind == procedures.Lift && s.Walk.SetOf(s.Step, j) == step.Job
}

// move returns how far job j's curve has just moved: by a nudge, in this step or, in a summary, in the whole arrival.
func (s *sketch) move(j int) float64 {
	switch {
	case s.Settled:
		return 0
	case s.Nudged(j):
		return words.Less(s.Height(j), s.Walk.Lambda(s.Step, j))
	case s.Summing && j < s.Arrival-1 && s.Changed(j):
		return s.Height(j) - s.Before.Lambda[j]
	case s.Summing || s.Step == 1 || j == s.Arrival-1 && !s.Walk.Touched(s.Step-1, j):
		return 0
	}
	return words.Less(s.Height(j), s.Walk.Lambda(s.Step-1, j))
}

// moveLabel writes a move as an arrow and an amount.
func (s *sketch) moveLabel(move float64) string {
	switch {
	case move > 0:
		return "↑" + s.Num(move)
	case move < 0:
		return "↓" + s.Num(-move)
	}
	return ""
}
