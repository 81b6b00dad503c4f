package procedures

import (
	"context"
	"math"
	"slices"
	"sort"

	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

var jobCostLines = []Line{
	arrivalLines[0],
	line("Section 6", "j's share is ν_j = (G_j^k − G_before^k) / G^k", Share),
	line("Section 6", "find when each pending job completes", Finish),
	line("Section 6", "(k+1) λ_j p_j = ∫ ν_j G_j + ∫ w_j g′_j Σν_before", Charge),
	line("Section 6", "check that λ_j − δ_j g_j(t − r_j) ≤ G(t)/k", Price),
}

// jobCosts narrates section 6 from the integrals that the state holds. A
// completed job's λ is final, since its integrals end at its completion.
func jobCosts(w *Walk, after *State, eps float64) {
	_, rates := FirstShares(w.Plan, eps)
	w.step(Share, w.N-1, schedule.None, rates[len(rates)-1])
	for _, j := range w.Queue() {
		w.step(Finish, int(j), schedule.None, 0)
	}
	for _, j := range w.Queue() {
		w.step(Charge, int(j), schedule.None, 0)
		w.set(int(j), after.Lambda[j])
	}
	w.step(Price, w.N-1, schedule.None, 0)
}

// Shares returns the jobs pending at t under section 6's plan, their rates ν_j(t), and G(t).
func Shares(p *schedule.Plan, eps, t float64) (jobs []int32, rates []float64, total float64) {
	i := sort.Search(len(p.Slices), func(i int) bool { return p.Slices[i].End > t })
	if i == len(p.Slices) || p.Slices[i].Start > t {
		return nil, nil, 0
	}
	jobs = p.Slices[i].Jobs
	urgency := make([]float64, len(jobs))
	rates = make([]float64, len(jobs))
	for i, j := range jobs {
		urgency[i] = p.Urgency(int(j), t-p.Release[j])
		total += urgency[i]
	}
	schedule.Section6(eps)(urgency, rates)
	return jobs, rates, total
}

// FirstShares returns the pending jobs and their rates just after the plan's last arrival.
func FirstShares(p *schedule.Plan, eps float64) (jobs []int32, rates []float64) {
	jobs, rates, _ = Shares(p, eps, p.Now+1e-9*p.Length[p.N-1])
	return jobs, rates
}

// shared is section 6's schedule up to an arrival.
type shared struct {
	now, busyEnd float64
	first        int
	rough        bool
	fractional   num.Sum // the cost of the jobs that are done
	pending      []schedule.Account
	done         *chain[schedule.Account]
	slices       *chain[schedule.Slice]
}

// play returns the schedule after play has moved a sharer on from s.
func (s shared) play(in *schedule.Instance, eps float64, play func(*schedule.Sharer)) shared {
	sharer := schedule.Sharer{Instance: in, Rates: schedule.Section6(eps), Now: s.now, BusyEnd: s.busyEnd, Pending: slices.Clone(s.pending),
		OnDone: func(a schedule.Account) {
			s.done = s.done.with(a)
			s.fractional.Add(a.Fractional)
		},
		OnSlice: func(slice schedule.Slice) { s.slices = s.slices.with(slice) },
	}
	play(&sharer)
	s.now = sharer.Now
	s.busyEnd = sharer.BusyEnd
	s.pending = sharer.Pending
	s.rough = s.rough || sharer.Rough
	return s
}

func (s *Solver) admit(past shared, n int) (shared, error) {
	next := past.play(s.in, s.eps, func(sharer *schedule.Sharer) { sharer.Admit(n - 1) })
	if len(next.pending) == 1 {
		next.first = n - 1
	}
	return next, nil
}

// sharedPeriods is periods for section 6. It plays the first n jobs to the end, and sets λ_j = (own + delay) / ((k+1) p_j).
func (s *Solver) sharedPeriods(ctx context.Context, first, n int) (*State, error) {
	past, err := s.shared.at(ctx, n, s.admit)
	if err != nil {
		return nil, err
	}
	all := past.play(s.in, s.eps, func(sharer *schedule.Sharer) { sharer.PlayTo(math.Inf(1)) })
	plan := &schedule.Plan{
		Instance:   s.in,
		N:          n,
		Now:        past.now,
		First:      past.first,
		Done:       n - len(past.pending),
		Completion: make([]float64, n-first),
		Slices:     all.slices.latest(func(slice schedule.Slice) bool { return slice.Start >= s.in.Release[first] }),
		Rates:      schedule.Section6(s.eps),
		Fractional: all.fractional.Value(),
		Rough:      all.rough,
	}
	state := &State{Plan: plan, Lambda: make([]float64, n-first), Own: make([]float64, n-first)}
	for _, a := range all.done.latest(func(a schedule.Account) bool { return a.Job >= first }) {
		per := (schedule.Exponent(s.eps) + 1) * s.in.Length[a.Job]
		plan.Order = append(plan.Order, int32(a.Job))
		plan.Completion[a.Job-first] = a.Completion
		state.Lambda[a.Job-first] = (a.Own + a.Delay) / per
		state.Own[a.Job-first] = a.Own / per
	}
	return state, nil
}
