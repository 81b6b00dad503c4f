package figure

import (
	"slices"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
)

// FaultTone is the tone of what fails. A failure is only open until the arrival ends.
func (v View) FaultTone() Tone {
	if v.AtEnd() {
		return Bad
	}
	return Open
}

// failure returns the check to point at: one that fails at the arrival's end, at some job's curve.
func (s *sketch) failure() *check.Verdict {
	if s.Checked == nil || !s.AtEnd() || !s.Picture.Shows("failures") {
		return nil
	}
	v := s.Checked.Failure()
	if v == nil || v.Witness.Job == schedule.None {
		return nil
	}
	return v
}

// addFaults lists every stretch of the window in which a check fails.
func (s *sketch) addFaults() {
	if s.Checked == nil {
		return
	}
	for _, stretch := range s.Checked.Stretches(s.From, s.To, 8*s.Columns) {
		w := Window{max(stretch.Start, s.From), min(stretch.End, s.To)}
		s.Faults = append(s.Faults, Fault{w, stretch.Check, s.faultText(stretch.Check, w), s.FaultTone()})
	}
}

// faultText says in a few words why a check fails in a stretch of time.
func (s *sketch) faultText(id check.ID, w Window) string {
	name := id.String()
	job, over := s.culprits(id, w)
	if job == schedule.None {
		return name
	}
	curve := func(j int) string { return s.Shape() + " " + s.Name(j) }
	if !s.HasLambda(job) {
		return name + ": job " + s.Name(job) + " has no " + s.Shape() + " yet"
	}
	switch id {
	case check.P1, check.P2, check.Q1, check.Q2:
		if over == schedule.None {
			return name + ": " + curve(job) + " is below 0"
		}
		if s.Profile().Levels {
			return name + ": " + curve(over) + " sticks out"
		}
		if !s.runsAlone(job, w) {
			return name + ": the wrong " + s.Shape() + " is on top"
		}
		return name + ": " + curve(over) + " is over " + curve(job)
	case check.P3, check.Q3:
		return name + ": " + curve(job) + " ends above 0"
	case check.Price:
		return name + ": " + curve(job) + " is over G/k"
	case check.Nonnegative:
		return s.Lambda(job) + " is below 0"
	}
	return name + ": job " + s.Name(job)
}

// runsAlone reports whether no job but j runs in a stretch, apart from its very ends.
func (s *sketch) runsAlone(j int, w Window) bool {
	margin := beside * w.Span()
	runs := check.Within(s.Plan().Runs, w.From+margin, w.To-margin)
	return !slices.ContainsFunc(runs, func(run schedule.Run) bool { return run.Job != j })
}

// culprits returns the job that fails a check in a stretch, and the job whose curve is over it, or schedule.None.
// It reads them at the check's worst place if that is in the stretch, and otherwise at the middle.
func (s *sketch) culprits(id check.ID, w Window) (job, over int) {
	worst := s.Checked.Verdict(id).Witness
	if w.Holds(worst.Time) {
		return worst.Job, worst.Other
	}
	t := w.Middle()
	runner, top := s.Plan().Running(t), topOf(s.Checked.Envelope, t)
	if id == check.P3 || id == check.Q3 {
		return topOf(s.Checked.Envelope, w.From+beside*w.Span()), schedule.None
	}
	if runner == schedule.None || top == schedule.None || top == runner {
		return runner, schedule.None
	}
	if s.Profile().Levels && s.Gamma(top, t) <= s.Height(runner) {
		return runner, schedule.None
	}
	return runner, top
}
