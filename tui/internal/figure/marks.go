package figure

import (
	"slices"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/words"
)

// markPoints marks the points that are named and, at the arrival's end, the worst place of a check that fails.
func (s *sketch) markPoints() {
	rounding := 1e-8 * (s.High - s.Low)
	mark := func(p Point, failed bool) {
		if s.Window.Holds(p.T) && p.Y >= s.Low-rounding && p.Y <= s.High+rounding {
			s.Marks = append(s.Marks, Mark{Point{p.T, s.clip(p.Y)}, failed})
		}
	}
	for _, p := range s.about.Points {
		mark(p, false)
	}
	if v := s.failure(); v != nil {
		mark(Point{v.Witness.Time, max(v.Witness.Low, s.Low)}, true)
	}
}

// selection lists the selected job, if there is one.
func (v View) selection() []int {
	if v.Selected == schedule.None || v.Selected >= v.Arrival {
		return nil
	}
	return []int{v.Selected}
}

// pointedAt lists the jobs that the subject, the user or a failed check points at.
func (s *sketch) pointedAt() []int {
	jobs := slices.Concat(s.about.Jobs, s.selection())
	if v := s.failure(); v != nil && !s.Picture.hasSubject() {
		jobs = append(jobs, v.Witness.Job, v.Witness.Other)
	}
	slices.Sort(jobs)
	return slices.DeleteFunc(slices.Compact(jobs), func(j int) bool { return j == schedule.None })
}

// isLit reports whether anything points at job j. A lift lights its whole set, however large.
func (s *sketch) isLit(j int) bool {
	if j == s.Selected || slices.Contains(s.lit, j) {
		return true
	}
	step := s.Current()
	return s.followsStep() && step.Kind == procedures.Lift && s.Walk.SetOf(s.Step, j) == step.Job
}

// move returns how far job j's curve has just moved: by a nudge, in this step or, in a summary, in the whole arrival.
func (v View) move(j int) float64 {
	switch {
	case v.Settled:
		return 0
	case v.Nudged(j):
		return words.Less(v.Height(j), v.Walk.Lambda(v.Step, j))
	case v.SumsUpChange(j):
		return v.Height(j) - v.Before.Lambda[j]
	case v.Summing || v.Step == 1 || j == v.Arrival-1 && !v.Walk.Touched(v.Step-1, j):
		return 0
	}
	return words.Less(v.Height(j), v.Walk.Lambda(v.Step-1, j))
}
