package figure

import (
	"slices"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// headroom is how much higher the plot is than its highest block, whose top would otherwise pass for a border.
const headroom = 1.08

// leastSeen is the least share of the plot's height that shows as a miss in a small terminal.
const leastSeen = 0.05

// onPage reports whether the view is the picture of a lesson's page.
func (v View) onPage() bool { return v.Picture.Only }

// holdsScale reports whether the steps of an arrival share their axes, and none zooms in on what it names.
// Blocks are compared from step to step, and so are the pages of a lesson.
func (v View) holdsScale() bool {
	return v.Arrival > 0 && !v.Settled && (v.Profile().Levels || v.onPage())
}

// fitsWhole reports whether one plot can show every step of the arrival. In a longer busy period it must travel.
func (v View) fitsWhole() bool {
	const mostSteps = 2 * mostLikeSteps // a rule may take any number
	return v.Arrival-v.After.First <= few && v.Steps() <= mostSteps
}

// isPastProcedure reports whether Procedure 4 or 5 is over. That is the one place in an arrival where a held scale may change.
func (v View) isPastProcedure() bool {
	if v.onPage() {
		return false
	}
	switch stage(v.Current().Kind) {
	case procedures.Sets, procedures.File, procedures.Repair:
		return true
	}
	return v.Summing
}

// everyStep returns the view at each step of the arrival, and at its summary. None has a page's own subject.
func (v View) everyStep() []View {
	views := make([]View, 0, v.Steps()+2)
	v.Picture.Jobs, v.Picture.Times = nil, nil
	for step := 1; step <= v.Steps(); step++ {
		v.Frame, v.Summing = v.At(step), false
		views = append(views, v)
	}
	v.Summing = true
	return append(views, v)
}

// heldSteps returns the views whose subjects a held scale must show: those on this side of the place where it may change.
func (v View) heldSteps() []View {
	past := v.isPastProcedure()
	views := slices.DeleteFunc(v.everyStep(), func(step View) bool { return step.isPastProcedure() != past })
	if v.Picture.hasSubject() {
		views = append(views, v)
	}
	return views
}

// frameBlocks sets the heights, so that they hold each block at its highest in the arrival.
// Once Procedure 4 or 5 is over, it zooms in if that at least doubles the scale, and reports so.
func (s *sketch) frameBlocks() (zoomed bool) {
	steps := s.likeSteps()
	heights := s.blockHeights(steps, s.Walk.Peak)
	switch {
	case s.Settled:
		heights = s.blockHeights(steps, s.Height)
	case s.isPastProcedure():
		// From here on, a λ moves at most once before the last step.
		latePeak := func(j int) float64 { return max(s.Walk.Lambda(1, j), s.Walk.Lambda(s.Steps()-1, j)) }
		late := s.blockHeights(steps, latePeak)
		if late.high < smallPart*heights.high {
			heights, zoomed = late, true
		}
	}
	if heights.low < -1e-9*heights.high {
		heights.low -= (heights.high - heights.low) / 10
	} else {
		heights.low = 0
	}
	s.Low, s.High = Widen(heights.low, headroom*heights.high)
	return zoomed
}

// blockHeights returns the heights that hold the blocks and the curves in the window, and the points that some steps name.
// peak gives the greatest λ of a job that must be shown, besides its final one.
func (s *sketch) blockHeights(steps []View, peak func(j int) float64) interval {
	in := s.Instance
	top := func(j int) float64 {
		if s.Nudged(j) {
			return max(peak(j), s.Height(j))
		}
		return max(peak(j), s.After.Lambda[j])
	}
	heights := interval{0, 0}
	for _, run := range thin(s.After.Runs, s.Window, s.Columns) {
		heights.add(max(top(run.Job), 0))
	}
	for _, j := range slices.Concat(s.jobs, s.selection()) {
		if in.Release[j] < s.To {
			heights.add(max(top(j)-in.Paid(j, max(s.From, in.Release[j])), 0))
		}
	}
	for _, step := range steps {
		for _, p := range step.subject().Points {
			if s.Window.Holds(p.T) {
				heights.add(p.Y)
			}
		}
	}
	return heights
}

// smallMiss gives the size of a miss of Q1–Q3 that is in the window but too small to see, or "".
func (s *sketch) smallMiss() string {
	if s.Checked == nil || !s.Picture.Shows("failures") {
		return ""
	}
	for _, verdict := range s.Checked.Verdicts {
		w := verdict.Witness
		ofBlocks := verdict.Check == check.Q1 || verdict.Check == check.Q2 || verdict.Check == check.Q3
		if !ofBlocks || !verdict.Failed || w.Job == schedule.None || !s.HasLambda(w.Job) || !s.Window.Holds(w.Time) {
			continue
		}
		if w.Margin() < leastSeen*(s.High-s.Low) {
			_, _, by := s.Excess(w.Low, w.High)
			return verdict.Name + " misses by " + by + ", too little to see"
		}
	}
	return ""
}
