package figure

import (
	"cmp"
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
)

// blocks stands a block of height λ_j on each of job j's runs. Q1–Q3 hold just when every curve
// is inside the blocks, and no job's curve sinks through the floor of its own.
func (s *sketch) blocks() {
	s.Bands, s.Blocks = nil, []Block{}
	for _, run := range s.blockRuns() {
		if s.HasLambda(run.Job) && run.Start < run.End {
			s.Blocks = append(s.Blocks, Block{Job: run.Job, From: run.Start, To: run.End, Height: s.Height(run.Job)})
		}
	}
	for _, j := range s.namedLevels() {
		for i, block := range slices.Backward(s.Blocks) {
			if block.Job == j {
				s.Blocks[i].Label = s.Lambda(j)
				break
			}
		}
	}
}

// blockRuns returns the runs that get a block. If there are too many to draw, each column has the one with the
// greatest λ, since the curves there must fit under that. It looks at a few runs a column, evenly spread.
func (s *sketch) blockRuns() (runs []schedule.Run) {
	const mostInColumn = 16
	all := check.Within(s.Plan().Runs, s.From, s.To)
	if len(all) <= 2*s.Columns {
		return s.runs
	}
	width := s.Window.Span() / float64(s.Columns)
	for x := range s.Columns {
		tallest := schedule.Run{Job: schedule.None, Start: s.From + float64(x)*width, End: s.From + float64(x+1)*width}
		inColumn := check.Within(all, tallest.Start, tallest.End)
		for i := 0; i < len(inColumn); i += len(inColumn)/mostInColumn + 1 {
			j := inColumn[i].Job
			if tallest.Job == schedule.None || s.Height(j) > s.Height(tallest.Job) {
				tallest.Job = j
			}
		}
		if tallest.Job != schedule.None {
			runs = append(runs, tallest)
		}
	}
	return runs
}

// drawnUntil returns the time up to which job j's curve, at the given height, is drawn among blocks. Below 0 it would seem
// to sink through the floor, so it goes there only until its job completes, or as far as a point that is named.
func (s *sketch) drawnUntil(j int, height float64) float64 {
	last := max(s.reaches(j, height, 0), s.After.Completion[j])
	for _, p := range s.about.Points {
		if p.Y < 0 {
			last = max(last, p.T)
		}
	}
	return last
}

// namedLevels returns the jobs whose λ the subject names, or else the one whose block a curve sticks out of in a failed check.
func (s *sketch) namedLevels() []int {
	v := s.failure()
	if len(s.about.Levels) == 0 && v != nil && v.Witness.Other != schedule.None {
		return []int{v.Witness.Job}
	}
	return s.about.Levels
}

// breaches finds the curves that are out of place in each fault of Q1–Q3. The checker alone decides where the faults are.
func (s *sketch) breaches() {
	for _, fault := range s.Faults {
		found := len(s.Breaches)
		switch fault.Check {
		case check.Q1, check.Q2:
			for _, run := range thin(s.Plan().Runs, fault.Window, s.Columns) {
				s.stickingOut(Window{run.Start, run.End}, s.Height(run.Job))
				s.sinking(run)
			}
		case check.Q3:
			s.stickingOut(fault.Window, 0) // the busy period has ended, so there is no block
		default:
			continue
		}
		if len(s.Breaches) == found { // it fails at one instant only
			s.breachAtWitness(fault)
		}
	}
}

// addBreach adds job j's curve between two times.
func (s *sketch) addBreach(j int, w Window, sinks bool) {
	g := s.Instance.Cost(j)
	at := func(t float64) float64 { return s.clip(s.Gamma(j, t)) }
	c := Curve{Job: j, Tone: s.FaultTone(), Lit: true, From: w.From, To: w.To, At: at}
	kinks := g.Kinks(nil, s.Instance.Birth(j), w.From, w.To)
	s.Breaches = append(s.Breaches, Breach{c.withJumps(kinks[:min(len(kinks), s.Columns)]), sinks})
}

// rounding returns a height by which job j's curve may pass a lid or a floor unmarked. The checker allows more.
func (s *sketch) rounding(j int) float64 {
	return 1e-12 * cmp.Or(math.Abs(s.Height(j)), s.Instance.Slope[j])
}

// lasts reports whether a stretch is longer than the rounding of its ends.
func lasts(w Window) bool { return w.Span() > 1e-12*w.To }

// stickingOut adds the stretches of a window in which curves are above a height. Among many jobs, it follows the envelope alone.
func (s *sketch) stickingOut(w Window, height float64) {
	pieces := thin(s.Checked.Envelope, w, s.Columns)
	if s.Arrival <= few {
		pieces = nil
		for j := range s.Plan().N {
			pieces = append(pieces, check.Piece{Job: j, Start: max(w.From, s.Instance.Release[j]), End: w.To})
		}
	}
	for _, p := range pieces {
		if p.Job == schedule.None {
			continue
		}
		inside := s.reaches(p.Job, s.Height(p.Job), height+s.rounding(p.Job))
		above := Window{p.Start, min(p.End, inside)}
		if lasts(above) {
			s.addBreach(p.Job, above, false)
		}
	}
}

// sinking adds the stretch of a run in which its job's curve is below 0.
func (s *sketch) sinking(run schedule.Run) {
	sunk := s.reaches(run.Job, s.Height(run.Job), -s.rounding(run.Job))
	below := Window{max(run.Start, sunk), run.End}
	if lasts(below) {
		s.addBreach(run.Job, below, true)
	}
}

// breachAtWitness adds the start of a fault, on the curve that its check names.
func (s *sketch) breachAtWitness(fault Fault) {
	job, over := s.culprits(fault.Check, fault.Window)
	instant := Window{fault.From, fault.From}
	switch {
	case over != schedule.None:
		s.addBreach(over, instant, false)
	case job != schedule.None:
		s.addBreach(job, instant, fault.Check != check.Q3)
	}
}
