package figure

import (
	"slices"
	"sort"

	"dualstep/model/check"
	"dualstep/procedures/schedule"
)

// beside is how far from a jump its two sides are read, as a share of the curve's length.
const beside = 1e-9

// breaks lists, ascending, the times in the window at which anything made of the jobs' curves may jump or turn:
// the releases, the ends of the runs and of the envelope's pieces, and the kinks of the costs.
// A kind of break that is too dense to be seen is left out.
func (s *sketch) breaks() (times []float64) {
	most := 4 * s.Columns
	releases := s.Instance.Release[:s.Arrival]
	releases = releases[sort.SearchFloat64s(releases, s.From):sort.SearchFloat64s(releases, s.To)]
	if len(releases) <= most {
		times = append(times, releases...)
	}
	for _, run := range s.runs {
		times = append(times, run.Start, run.End)
	}
	var pieces []check.Piece
	if s.Checked != nil {
		pieces = thin(s.Checked.Envelope, s.Window, s.Columns)
	}
	jobs := slices.Clone(s.jobs)
	for _, p := range pieces {
		times = append(times, p.Start, p.End)
		jobs = append(jobs, p.Job)
	}
	slices.Sort(jobs)
	var kinks []float64
	for _, j := range slices.Compact(jobs) {
		if j != schedule.None && len(kinks) <= most {
			kinks = s.Instance.Cost(j).Kinks(kinks, s.Instance.Birth(j), s.From, s.To)
		}
	}
	times = append(times, kinks[:min(len(kinks), most)]...)
	slices.Sort(times)
	return slices.Compact(times)
}

// withJumps returns the curve with a point on each side of each break, so that its polyline is upright at a jump.
// Its ends are read from within, since it may jump there too. The breaks must be ascending.
func (c Curve) withJumps(breaks []float64) Curve {
	gap := beside * (c.To - c.From)
	first, last, at := c.From+gap, c.To-gap, c.At
	c.At = func(t float64) float64 { return at(min(max(t, first), last)) }
	for _, t := range breaks[sort.SearchFloat64s(breaks, first):] {
		if t >= last {
			break
		}
		c.Kinks = append(c.Kinks, t-gap, t+gap)
	}
	return c
}
