package check

import (
	"math"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// integrated is the relative error allowed in section 6, whose schedule comes from quadrature.
const integrated = 1e-6

// manyCurves is the number of curves from which one slice is long enough to report progress.
const manyCurves = 16

// sharedCapacity checks that no rate is negative, that the rates add up to at
// most 1, and that each of the jobs lo to hi−1 receives its size.
func (c *curves) sharedCapacity(v *Verdict, lo, hi int, slices []schedule.Slice) {
	received := make([]float64, hi-lo)
	for i, s := range slices {
		if c.progress.stopped(i) {
			return
		}
		total := 0.0
		length := s.End - s.Start
		for i, work := range s.Work {
			total += work
			if work < 0 {
				v.fail(Witness{int(s.Jobs[i]), schedule.None, s.Start, 0, work})
			}
			if j := int(s.Jobs[i]); lo <= j && j < hi { // any other job is a flaw that feasible reports
				received[j-lo] += work
			}
		}
		if total-length > c.overfill(s) {
			v.fail(Witness{schedule.None, schedule.None, s.Start, total / length, 1})
		}
	}
	for first := lo; first < hi; {
		next, end := c.period(first)
		usual, steep := c.inherited(first, next, end)
		for j := first; j < min(next, hi); j++ {
			missing := c.Length[j] - received[j-lo]
			inherits := next-first > 1 && c.Completion[j] == end
			switch allowed := integrated*c.Length[j] + 4*clockError*c.Completion[j]; {
			case missing <= allowed:
			case inherits && missing <= allowed+usual+steep:
				v.doubt(missing)
			default:
				v.fail(Witness{j, schedule.None, c.Completion[j], c.Length[j], received[j-lo]})
			}
		}
		first = next
	}
}

// totalWork is the share of a busy period by which quadrature may miss the work of all its jobs together.
const totalWork = 1e-11

// inherited bounds the errors in the work of the jobs lo to hi−1, which make up a busy period. The period ends when
// its sizes say, so its last jobs take up those errors, however small they are. The usual part is from quadrature
// and the clock. The steep part is from section 6's rates: a k-th power loses k last digits.
func (c *curves) inherited(lo, hi int, end float64) (usual, steep float64) {
	length := end - c.Release[lo]
	return totalWork*length + float64(hi-lo)*4*clockError*end, c.k * num.ULP * length
}

// overfill is the work beyond a slice's length that quadrature and rounding may explain.
func (c *curves) overfill(s schedule.Slice) float64 {
	return integrated*max(s.End-s.Start, c.Length[s.Jobs[0]]) + 4*clockError*s.End
}

// identity checks (k+1) Σ λ_j p_j = 𝓕.
func identity(paid, cost, now float64) Verdict {
	var v Verdict
	if !(math.Abs(paid-cost) <= integrated*cost) {
		v.fail(Witness{schedule.None, schedule.None, now, max(paid, cost), min(paid, cost)})
	}
	return v
}

// price checks λ_j − δ_j g_j(t − r_j) ≤ G(t)/k for all t ≥ r_j. Between events
// both sides fall, so the left at an interval's start and the right at its end
// bound it; an interval that this does not clear is halved.
//
// It checks the slices first to last−1, which begin with job next. It takes and
// returns live, the released jobs whose left side is still above 0.
func (c *curves) price(v *Verdict, live []int, next, first, last int) []int {
	for i := first; i < last; i++ {
		s := c.Slices[i]
		if c.progress.stopped(i) || len(live) >= manyCurves && c.progress.report() {
			return nil
		}
		for ; next < c.N && c.Release[next] <= s.Start; next++ {
			live = append(live, next)
			v.Sampled = v.Sampled || c.Cost(next).Sampled || !c.Cost(next).Concave
		}
		ceiling := func(t float64) (g float64) {
			for _, j := range s.Jobs {
				g += c.Urgency(int(j), t-c.Release[j])
			}
			return g / c.k
		}
		end := s.End - 4*clockError*s.End // G may drop at the end itself
		atEnd := ceiling(end)
		idles := i+1 == len(c.Slices) || c.Slices[i+1].Start > s.End
		kept := live[:0]
		for _, j := range live {
			budget := 200
			if end > s.Start {
				c.halve(v, j, ceiling, s.Start, end, atEnd, &budget)
			}
			if left := c.at(j, s.End); left > integrated*c.lambda[j] {
				kept = append(kept, j)
				if idles {
					v.fail(Witness{j, schedule.None, s.End, left, 0})
				}
			}
		}
		live = kept
	}
	return live
}

func (c *curves) halve(v *Verdict, j int, ceiling func(float64) float64, from, to, atEnd float64, budget *int) {
	allowed := integrated * math.Abs(c.lambda[j])
	if c.at(j, from) <= atEnd+allowed {
		return
	}
	mid := (from + to) / 2
	atMid := ceiling(mid)
	if left := c.at(j, mid); left > atMid+allowed {
		v.fail(Witness{j, schedule.None, mid, left, atMid})
		return
	}
	*budget--
	if *budget < 0 {
		v.Sampled = true
		return
	}
	c.halve(v, j, ceiling, from, mid, atMid, budget)
	c.halve(v, j, ceiling, mid, to, atEnd, budget)
}
