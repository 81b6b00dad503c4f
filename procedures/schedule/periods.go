package schedule

import (
	"iter"

	"dualstep/scenarios/num"
)

// Period is a busy period: a stretch of time in which the machine is never idle.
type Period struct {
	First, Next int // its jobs are First to Next−1
	End         float64
}

// busyUntil returns when the work runs out once job j has arrived, if it ran out at end without j. No policy changes that.
func (in *Instance) busyUntil(end float64, j int) float64 {
	return num.Add(max(end, in.Release[j]), in.Length[j])
}

// periods yields the busy periods of the first n jobs. extend returns a period's end once job j has joined it.
func (in *Instance) periods(n int, extend func(end float64, j int) float64) iter.Seq[Period] {
	return func(yield func(Period) bool) {
		for j := 0; j < n; {
			first := j
			end := extend(0, j)
			for j++; j < n && in.Release[j] < end; j++ {
				end = extend(end, j)
			}
			if !yield(Period{first, j, end}) {
				return
			}
		}
	}
}

// Periods yields the plan's busy periods. Each ends at the last completion of its jobs, as the plan has rounded it.
func (p *Plan) Periods() iter.Seq[Period] {
	return p.periods(p.N, func(end float64, j int) float64 { return max(end, p.Completion[j]) })
}

// LongestPeriod returns the most of the first n jobs in one busy period, which is the same for every policy.
func (in *Instance) LongestPeriod(n int) (most int) {
	for period := range in.periods(n, in.busyUntil) {
		most = max(most, period.Next-period.First)
	}
	return most
}
