package figure

import (
	"cmp"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
)

// margin returns the margin of the checks at time t, against the envelope and the jobs that are drawn.
func (s *sketch) margin(t float64) float64 {
	return s.Margin(t, append([]int{topOf(s.Checked.Envelope, t)}, s.jobs...))
}

// Miss returns the most by which a curve is out of place, or 0 if none is.
func Miss(r *check.Report) (miss float64) {
	for _, v := range r.Verdicts {
		if v.Failed && v.Witness.Job != schedule.None {
			miss = max(miss, v.Witness.Margin())
		}
	}
	return miss
}

// Slack describes the margin of the checks over time, on a scale of its own. While a check fails it shows
// by how much, with the miss at the step before as a ghost; otherwise it shows the room to spare.
// The view must have been checked. So must before, which may be nil.
func (v View) Slack(before *View) Figure {
	miss, missed := Miss(v.Checked), 0.0
	if before != nil {
		missed = Miss(before.Checked)
	}
	if miss > 0 {
		v.Window = v.roundFaults()
	} else if missed > 0 {
		v.Window = before.roundFaults()
	}
	s := v.sketch()
	s.runsStrip()
	if miss == 0 && missed == 0 {
		s.room()
		return s.Figure
	}
	s.Title = "slack: the checks miss by up to " + v.Num(miss)
	if miss == 0 {
		s.Title = "slack: a miss of " + v.Num(missed) + " has closed"
	}
	s.Low, s.High = Widen(0, cmp.Or(miss, missed))
	s.addFaults()
	for _, top := range s.misses(&s.Figure) {
		s.Shades = append(s.Shades, Shade{top, flat(schedule.Run{Start: top.From, End: top.To}, 0)})
	}
	if missed > 0 {
		earlier := *before
		earlier.Window = v.Window
		ghost := earlier.sketch()
		ghost.addFaults()
		for _, c := range ghost.misses(&s.Figure) {
			c.Role = Ghost
			s.Curves = append(s.Curves, c)
		}
	}
	return s.Figure
}

// roundFaults returns the user's window or else, if the faults are a small part of the usual one, a window round them.
func (v View) roundFaults() Window {
	usual := v.Span()
	if v.Window != (Window{}) {
		return usual
	}
	faults := v.Checked.Stretches(usual.From, usual.To, 8*v.Columns)
	if len(faults) == 0 { // they are out of sight, so go to the worst
		t := v.Checked.Failure().Witness.Time
		return Window{max(0, t-usual.Span()/2), t + usual.Span()/2}
	}
	hull := Window{faults[0].Start, 0}
	for _, f := range faults {
		hull.To = max(hull.To, min(f.End, usual.To+usual.Span()))
	}
	if hull.Span() <= 1e-9*usual.To || hull.Span() > usual.Span()/4 {
		return usual
	}
	return Window{max(0, hull.From-hull.Span()), hull.To + hull.Span()}
}

// misses returns the miss over each of the sketch's faults, within a figure's bounds.
func (s *sketch) misses(within *Figure) (curves []Curve) {
	breaks := s.breaks()
	for _, f := range s.Faults {
		c := Curve{Job: schedule.None, Tone: f.Tone, From: f.From, To: f.To}
		c.At = func(t float64) float64 { return within.clip(-s.margin(t)) }
		curves = append(curves, c.withJumps(breaks))
	}
	return curves
}

// room shades the margin by which each run passes its check.
func (s *sketch) room() {
	s.Title = "slack: nothing misses; this is the room to spare"
	high := 0.0
	for x := range 2 * s.Columns {
		high = max(high, s.margin(s.From+s.Window.Span()*(float64(x)+0.5)/float64(2*s.Columns)))
	}
	s.Low, s.High = Widen(0, high)
	runs := s.runs
	if s.After.Shared() {
		s.Strips = nil
		runs = s.stretches(s.Plan())
	}
	breaks := s.breaks()
	for _, run := range runs {
		top := Curve{Job: run.Job, From: run.Start, To: run.End}
		top.At = func(t float64) float64 { return s.clip(s.margin(t)) }
		s.Shades = append(s.Shades, Shade{top.withJumps(breaks), flat(run, 0)})
	}
}
