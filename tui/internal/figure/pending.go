package figure

import "dualstep/procedures/schedule"

// pendingPart is the part of a page's picture that draws N(t), the number of pending jobs.
const pendingPart = "pending"

// mostPending returns the greatest N(t) in the window.
func (s *sketch) mostPending() float64 {
	count := s.PendingCount()
	most := count.At(s.From)
	for _, t := range count.Changes(s.From, s.To) {
		most = max(most, count.At(t))
	}
	return float64(most)
}

// addPending draws N(t) across the window, on the scale of the jobs' curves.
func (s *sketch) addPending() {
	count := s.PendingCount()
	c := Curve{Job: schedule.None, Role: Ceiling, Label: "N", From: s.From, To: s.To, Straight: true}
	c.At = func(t float64) float64 { return s.clip(float64(count.At(t))) }
	s.Curves = append(s.Curves, c.withJumps(count.Changes(s.From, s.To)))
}
