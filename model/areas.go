package model

import (
	"dualstep/model/check"
	"dualstep/procedures/schedule"
)

// AreasWithin measures one job's two areas between two times, or every job's for schedule.None. Over job j's runs,
// the primal area is ∫ δ_j·g and the dual area is ∫ (λ_j − γ). r is the frame's Report.
// Shared rates have no runs, and give 0.
func (f *Frame) AreasWithin(r *check.Report, job int, from, to float64) (primal, dual float64) {
	in := f.Instance
	underCost := func(j int, from, to float64) float64 {
		return in.Slope[j] * in.Cost(j).Area(in.Age(j, from), in.Age(j, to))
	}
	for _, run := range check.Within(f.Plan().Runs, from, to) {
		if job != schedule.None && run.Job != job {
			continue
		}
		start, end := max(run.Start, from), min(run.End, to)
		primal += underCost(run.Job, start, end)
		if !f.HasLambda(run.Job) {
			continue
		}
		dual += f.Height(run.Job) * (end - start)
		for _, top := range check.Within(r.Envelope, start, end) {
			if top.Job != schedule.None {
				left, right := max(top.Start, start), min(top.End, end)
				dual -= f.Height(top.Job)*(right-left) - underCost(top.Job, left, right)
			}
		}
	}
	return primal, dual
}

// PendingWeight returns the weight of the jobs that are pending at time t, and the part of it whose work remains.
// For g(x) = x, the areas under the two are the integral and the fractional cost.
func (f *Frame) PendingWeight(t float64) (whole, remaining float64) {
	p := f.Plan()
	for j := range p.N {
		if p.Release[j] <= t && t < p.Completion[j] {
			whole += p.Jobs[j].Weight
		}
	}
	remaining = whole
	for s := range p.Service(0, t) {
		if t < p.Completion[s.Job] {
			remaining -= p.Jobs[s.Job].Weight * s.Work / p.Length[s.Job]
		}
	}
	return whole, remaining
}
