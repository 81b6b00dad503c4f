package figure

import (
	"math"
	"slices"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// smallPart is the share of the plot's height in which all that matters must fit for the plot to zoom in.
const smallPart = 0.5

// mostLikeSteps bounds the steps that share one frame, and so the work of finding it.
const mostLikeSteps = 128

// stage returns the kind of step that stands for all those that share a frame with this kind.
func stage(kind procedures.Kind) procedures.Kind {
	switch kind {
	case procedures.Reorder, procedures.Delay:
		return procedures.Release
	case procedures.Envelope:
		return procedures.Marginal
	case procedures.Meet, procedures.Touch, procedures.Floor:
		return procedures.Anchor
	case procedures.Lift:
		return procedures.File
	case procedures.Join, procedures.Leave:
		return procedures.Gather
	}
	return kind
}

// likeSteps returns the view at each step that shares this one's axes. Unless the scale holds, that is a run of steps of one stage
// that, in Procedure 5, are about one block. A long run is cut at fixed step numbers, and among many jobs into short parts.
func (v View) likeSteps() (views []View) {
	if v.holdsScale() && v.fitsWhole() {
		return v.heldSteps()
	}
	if !v.followsStep() {
		return []View{v}
	}
	most := mostLikeSteps
	if v.Arrival > few {
		most = few / 2
	}
	continues := func(step int) bool {
		return (step-1)%most != 0 && stage(v.Walk.Kind(step)) == stage(v.Walk.Kind(step-1)) && v.blockAt(step) == v.blockAt(step-1)
	}
	first := v.Step
	for continues(first) {
		first--
	}
	for step := first; step == first || step <= v.Steps() && continues(step); step++ {
		other := v
		other.Frame = v.At(step)
		views = append(views, other)
	}
	return views
}

// blockAt returns the job whose block Procedure 5 has last named at a step, or schedule.None outside its loop.
func (v View) blockAt(step int) int {
	for ; stage(v.Walk.Kind(step)) == procedures.Gather; step-- {
		s := v.Walk.Step(step)
		if s.Kind == procedures.Gather {
			return s.Job
		}
		if s.Other != schedule.None {
			return s.Other
		}
	}
	return schedule.None
}

// interval is the least stretch that holds some numbers.
type interval struct{ low, high float64 }

func emptyInterval() interval { return interval{math.Inf(1), math.Inf(-1)} }

func (i *interval) add(x float64) {
	if num.Finite(x) {
		i.low, i.high = min(i.low, x), max(i.high, x)
	}
}

// Span returns the window that the view shows: the user's, or else one that holds the times that are named.
func (v View) Span() Window {
	if v.Window != (Window{}) {
		return v.Window
	}
	usual := v.usualWindow()
	named := v.namedTimes()
	w := usual
	margin := (max(named.high, w.To) - min(named.low, w.From)) / 25
	if named.low < w.From {
		w.From = max(named.low-margin, 0)
	}
	if named.high > w.To {
		w.To = named.high + margin
	}
	if v.Arrival <= few || w.Span() <= 2*usual.Span() {
		return w
	}
	length := named.high - named.low // they are far from τ, so leave τ behind
	margin = max(length/25, (usual.Span()-length)/2)
	return Window{max(named.low-margin, 0), named.high + margin}
}

// usualWindow returns the window for a step that names nothing outside it.
func (v View) usualWindow() Window {
	w := Follow(v.After.Plan)
	if v.Method.Claim == procedures.BoundOnly && v.Arrival <= few {
		w.To = max(w.To, min(v.lastCurveEnd(), w.To+w.Span()))
	}
	if v.Optimum != nil {
		w.To = max(w.To, v.Optimum.SlowPlan.End()*1.02)
	}
	return w
}

// lastCurveEnd returns the time by which every curve is down to 0. The dual subtracts the area under them, even after the work ends.
func (v View) lastCurveEnd() (end float64) {
	for j, height := range v.After.Lambda {
		if height > 0 {
			end = max(end, v.reaches(j, height, 0))
		}
	}
	return end
}

// namedTimes returns the times that the like steps name, with one at which each named job is pending.
func (v View) namedTimes() interval {
	times := emptyInterval()
	for _, step := range v.likeSteps() {
		subject := step.subject()
		focus := v.After.Now
		for _, t := range subject.Times {
			times.add(t)
			focus = t
		}
		for _, p := range subject.Points {
			times.add(p.T)
			focus = p.T
		}
		for _, j := range subject.Jobs {
			release, completion := v.Instance.Release[j], v.After.Completion[j]
			times.add(min(max(focus, release), completion-v.Instance.Length[j]/2))
		}
		for _, j := range subject.Levels {
			times.add(v.After.Completion[j] - v.Instance.Length[j]/100)
		}
	}
	return times
}

// frameHeights sets the heights, so that they hold what the like steps name. It reports whether it has zoomed in.
func (s *sketch) frameHeights() (zoomed bool) {
	if s.Profile().Levels {
		return s.frameBlocks()
	}
	steps := s.likeSteps()
	usual, named := s.usualHeights(steps), s.namedHeights(steps)
	low, high := usual.low, max(usual.high, named.high)
	if top := 1.25 * named.high; top > low && top-low < s.zoomShare()*(high-low) {
		high, zoomed = top, true
	}
	if rounding := 1e-9 * high; named.low < low-rounding {
		low = named.low - (high-named.low)/10
		if named.low >= -rounding {
			low = max(low, 0)
		}
	}
	s.Low, s.High = Widen(low, high)
	return zoomed
}

// zoomShare returns the share of the height under which the plot zooms in, or 0 where the whole picture is wanted.
func (s *sketch) zoomShare() float64 {
	if !s.followsStep() || s.userZoomed || s.holdsScale() {
		return 0
	}
	switch stage(s.Current().Kind) {
	case procedures.Release, procedures.Sets, procedures.Convert, procedures.Price, procedures.Marginal,
		procedures.Share, procedures.Finish, procedures.Charge:
		return 0
	}
	return smallPart
}

// namedHeights returns the heights that some steps name within the window. A named curve counts by its
// top, before and after the step.
func (s *sketch) namedHeights(steps []View) interval {
	in := s.Instance
	heights := emptyInterval()
	for _, step := range steps {
		subject := step.subject()
		for _, p := range subject.Points {
			if s.Window.Holds(p.T) {
				heights.add(p.Y)
			}
		}
		for _, j := range slices.Concat(subject.Jobs, s.selection()) {
			if !step.HasLambda(j) || in.Release[j] > s.To || s.After.Completion[j] < s.From {
				continue
			}
			now := step.Gamma(j, max(in.Release[j], s.From))
			if s.IsMarginal() && now < 0 { // it has passed through the plot by then
				continue
			}
			heights.add(now)
			heights.add(max(now, now-step.move(j)))
		}
	}
	return heights
}

// usualHeights returns the heights that hold every job's curve, at both ends of the arrival and of some like steps.
func (s *sketch) usualHeights(steps []View) interval {
	in := s.Instance
	first, last := steps[0], steps[len(steps)-1]
	low, high := math.Inf(1), 0.0
	for _, j := range s.jobs {
		if in.Release[j] >= s.To {
			continue
		}
		most := max(first.Height(j), last.Height(j))
		if !s.Settled {
			most = max(most, s.After.Lambda[j])
		}
		if !s.Settled && j < s.Arrival-1 {
			most = max(most, s.Before.Lambda[j])
		}
		high = max(high, most-in.Paid(j, max(s.From, in.Release[j])))
	}
	for _, run := range thin(s.After.Runs, s.Window, s.Columns) {
		least := s.After.Lambda[run.Job]
		if run.Job < s.Arrival-1 && run.Start < s.Before.Completion[run.Job] {
			least = min(least, s.Before.Lambda[run.Job])
		}
		low = min(low, least-in.Paid(run.Job, min(run.End, s.After.Completion[run.Job])))
	}
	high = max(high, s.usualCeiling(high))
	if s.Picture.asksFor(pendingPart) {
		low, high = 0, max(high, s.mostPending())
	}
	if low < high/2 || low >= high || s.To > s.After.End() { // leave 0 out only where it is far below all that is shown
		low = 0
	}
	return interval{low, high}
}

// note says what the reader might look for in vain, or else how the frame differs from the usual one.
func (s *sketch) note(zoomedIn bool) string {
	if s.Checked != nil && Miss(s.Checked) > 0 && len(s.Faults) == 0 && s.Picture.Shows("failures") {
		return s.Checked.Failure().Name + " misses out of sight"
	}
	for _, j := range slices.Concat(s.selection(), s.about.Jobs) {
		drawn := slices.ContainsFunc(s.Curves, func(c Curve) bool { return c.Job == j })
		if s.HasLambda(j) && !drawn && (s.userZoomed || j == s.Selected) {
			return "job " + s.Name(j) + " is out of sight"
		}
	}
	if miss := s.smallMiss(); miss != "" {
		return miss
	}
	switch {
	case zoomedIn:
		return "zoomed in"
	case s.holdsScale() && s.fitsWhole():
		return ""
	case s.Low < 0:
		return "zoomed out below 0"
	case s.userZoomed || s.Window == s.usualWindow():
		return ""
	case !s.Window.Holds(s.Now):
		return "moved away from τ"
	}
	return "zoomed out in time"
}
