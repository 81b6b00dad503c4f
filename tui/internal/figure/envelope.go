package figure

import (
	"cmp"
	"slices"
	"sort"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// pieces returns the checker's envelope. While that is pending, it takes the highest of the jobs present in each column.
func (s *sketch) pieces() []check.Piece {
	if s.followsStep() && s.Current().Kind == procedures.Marginal && s.Arrival <= few { // z's curve joins it at the next step
		return check.Within(s.At(s.Step-1).Report().Envelope, s.From, s.To)
	}
	if s.Checked != nil {
		return check.Within(s.Checked.Envelope, s.From, s.To)
	}
	return s.SampledEnvelope(s.jobs, s.From, s.To, s.Columns)
}

// envelope adds the highest curve at each time, and the band under it.
func (s *sketch) envelope() {
	pieces := s.pieces()
	s.Bands = []Shade{} // not nil, even while no curve is above 0
	if len(pieces) > max(s.Columns/2, 2*few) {
		s.outline(pieces)
		return
	}
	first := len(s.Curves)
	for _, p := range s.favourRunner(pieces, pieces) {
		if p.Job == schedule.None {
			continue
		}
		s.trace(Curve{Job: p.Job, Role: Envelope, Lit: s.isLit(p.Job), From: p.Start, To: p.End}, s.Height(p.Job))
		over := schedule.Run{Job: p.Job, Start: max(p.Start, s.From), End: min(p.End, s.To, s.reaches(p.Job, s.Height(p.Job), s.High))}
		if over.Start < over.End { // here it is above the figure
			top := flat(over, s.High)
			top.Lit = s.isLit(p.Job)
			s.band(top)
		}
	}
	for _, c := range s.Curves[first:] {
		s.band(c)
	}
	slices.SortStableFunc(s.Bands, func(a, b Shade) int { return cmp.Compare(a.Top.From, b.Top.From) })
}

// favourRunner gives the running job those parts of some pieces in which its curve is as high as the envelope.
// Jobs of one density may share a line, and the band should then stand on its own run.
func (s *sketch) favourRunner(pieces, envelope []check.Piece) (out []check.Piece) {
	for _, p := range pieces {
		for _, run := range check.Within(s.runs, p.Start, p.End) {
			run.Start, run.End = max(run.Start, p.Start), min(run.End, p.End)
			t := (run.Start + run.End) / 2
			top := topOf(envelope, t)
			if run.Job == p.Job || top == schedule.None || !s.CurvesMeet(top, run.Job, t) {
				continue
			}
			if run.Start > p.Start {
				out = append(out, check.Piece{Job: p.Job, Start: p.Start, End: run.Start})
			}
			out = append(out, run)
			p.Start = run.End
		}
		if p.End > p.Start {
			out = append(out, p)
		}
	}
	return out
}

func (s *sketch) band(top Curve) {
	if top.Job == schedule.None {
		return
	}
	top.Label = s.Name(top.Job)
	s.Bands = append(s.Bands, Shade{top, flat(schedule.Run{Start: top.From, End: top.To}, s.clip(0))})
}

// topOf returns the job whose piece holds time t, or schedule.None.
func topOf(pieces []check.Piece, t float64) int {
	i := sort.Search(len(pieces), func(i int) bool { return pieces[i].End > t })
	if i == len(pieces) || t < pieces[i].Start {
		return schedule.None
	}
	return pieces[i].Job
}

// heightOf returns the envelope that some pieces make, within the figure's bounds.
func (s *sketch) heightOf(pieces []check.Piece) func(t float64) float64 {
	return func(t float64) float64 {
		j := topOf(pieces, t)
		if j == schedule.None {
			return s.clip(0)
		}
		return s.clip(s.Gamma(j, max(t, s.Instance.Release[j])))
	}
}

// outline draws pieces that are too short to tell apart as one unbroken curve.
func (s *sketch) outline(pieces []check.Piece) {
	c := Curve{Job: schedule.None, Role: Envelope, From: max(pieces[0].Start, s.From), To: min(pieces[len(pieces)-1].End, s.To), Straight: true}
	c.At = s.heightOf(pieces)
	breaks := s.breaks()
	for _, p := range s.favourRunner(thin(pieces, s.Window, s.Columns), pieces) {
		top := Curve{Job: p.Job, Lit: p.Job != schedule.None && s.isLit(p.Job), From: p.Start, To: p.End, At: c.At, Straight: true}
		s.band(top.withJumps(breaks))
	}
	for x := range 2 * s.Columns {
		c.Kinks = append(c.Kinks, c.From+(c.To-c.From)*float64(x)/float64(2*s.Columns))
	}
	s.Curves = append(s.Curves, c.withJumps(breaks))
}
