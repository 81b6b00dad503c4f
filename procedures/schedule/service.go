package schedule

import (
	"iter"

	"dualstep/scenarios/num"
)

// Service is the work that one job receives in a stretch of time.
type Service struct {
	Run
	Work float64
}

// Rate returns the job's mean share of the machine, which is 1 if it runs alone. The stretch must not be empty.
func (s Service) Rate() float64 { return s.Work / num.Sub(s.End, s.Start) }

// Service yields what the jobs receive between two times, in order of time, under any policy.
// Jobs that share the machine have the same stretch. Where from or to cuts a stretch, its work is cut in proportion.
func (p *Plan) Service(from, to float64) iter.Seq[Service] {
	return func(yield func(Service) bool) {
		for _, run := range p.Runs[p.RunAfter(from):] {
			part := Run{run.Job, max(run.Start, from), min(run.End, to)}
			if run.Start >= to || !yield(Service{part, num.Sub(part.End, part.Start)}) {
				return
			}
		}
		for _, slice := range p.Slices[p.sliceAfter(from):] {
			start, end := max(slice.Start, from), min(slice.End, to)
			share := 1.0
			if slice.End > slice.Start {
				share = (end - start) / (slice.End - slice.Start)
			}
			for i, j := range slice.Jobs {
				if slice.Start >= to || !yield(Service{Run{int(j), start, end}, share * slice.Work[i]}) {
					return
				}
			}
		}
	}
}
