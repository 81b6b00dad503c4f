package procedures

import (
	"iter"
	"slices"

	"dualstep/procedures/internal/script"
	"dualstep/procedures/schedule"
)

// Walk is the record of one arrival: its steps, numbered from 1, and λ after
// each of them. It keeps what changed, not a copy of λ for each step.
type Walk struct {
	*schedule.Plan
	listing []Line
	before  []float64 // λ at the previous arrival, without z
	without []float64 // the completions in the plan without z
	lambda  []float64 // λ now
	quiet   bool      // only the final λ is wanted

	steps   []record
	log     []change
	latest  []int32 // for each job of the busy period, 1 + the index of its last change
	fallen  []float64
	scripts []script.Step
	members []member // for each job of the busy period, once Procedure 2 has begun
}

type record struct {
	value      float64
	job, other int32
	firstEntry int32 // in log
	kind       Kind
}

// change sets one λ. If falling, the job is in Procedure 5's set A, and its λ
// goes on down with Walk.fallen until its next change.
type change struct {
	value           float64
	step, job, prev int32
	falling         bool
}

// newWalk starts the record of the plan's last arrival. Of scratch, it uses only the current busy period.
func newWalk(plan *schedule.Plan, before, scratch []float64, listing []Line) *Walk {
	busy := plan.N - plan.First
	w := &Walk{
		Plan:    plan,
		listing: listing,
		before:  before,
		lambda:  scratch,
		steps:   make([]record, 0, busy+busy/64+8),
		log:     make([]change, 0, busy),
		latest:  make([]int32, busy),
	}
	clear(scratch[plan.First:])
	copy(scratch[plan.First:], before[plan.First:])
	w.step(Release, plan.N-1, schedule.None, 0)
	return w
}

// newQuietWalk starts a walk that records nothing but the final λ.
func newQuietWalk(plan *schedule.Plan, before []float64) *Walk {
	w := &Walk{Plan: plan, before: before, lambda: make([]float64, plan.N), quiet: true}
	copy(w.lambda, before)
	return w
}

// step starts a step; the calls of set that follow belong to it.
func (w *Walk) step(kind Kind, job, other int, value float64) {
	if !w.quiet {
		w.steps = append(w.steps, record{value, int32(job), int32(other), int32(len(w.log)), kind})
	}
}

func (w *Walk) set(j int, value float64) { w.note(j, value, false) }

func (w *Walk) note(j int, value float64, falling bool) {
	w.lambda[j] = value
	if !w.quiet {
		w.log = append(w.log, change{value, int32(len(w.steps)), int32(j), w.latest[j-w.First], falling})
		w.latest[j-w.First] = int32(len(w.log))
	}
}

// gamma is γ_j(t) under the current λ.
func (w *Walk) gamma(j int, t float64) float64 { return w.lambda[j] - w.Paid(j, t) }

func (w *Walk) reorder() {
	ahead := schedule.None
	if place := w.Place(w.N - 1); place > w.Done {
		ahead = int(w.Order[place-1])
	}
	w.step(Reorder, w.N-1, ahead, 0)
}

// Len returns the number of steps.
func (w *Walk) Len() int { return len(w.steps) }

// Kind returns the kind of step i.
func (w *Walk) Kind(i int) Kind { return w.steps[i-1].kind }

// Step returns step i.
func (w *Walk) Step(i int) Step {
	r := w.steps[i-1]
	s := Step{Kind: r.kind, Job: int(r.job), Other: int(r.other), Value: r.value}
	s.Line = slices.IndexFunc(w.listing, func(l Line) bool { return slices.Contains(l.kinds, r.kind) })
	if r.kind == Script {
		call := w.scripts[int(r.value)]
		s.Line = len(arrivalLines) + call.Line - 1
		s.Reason = call.Reason
		s.Value = 0
	}
	return s
}

// lastEntry returns 1 + the index in log of job j's last change, or 0 if it has none.
func (w *Walk) lastEntry(j int) int32 {
	if j < w.First {
		return 0
	}
	return w.latest[j-w.First]
}

// last returns job j's last change up to step i, or nil.
func (w *Walk) last(i, j int) *change {
	for at := w.lastEntry(j); at > 0; at = w.log[at-1].prev {
		if c := &w.log[at-1]; int(c.step) <= i {
			return c
		}
	}
	return nil
}

// Lambda returns the height of job j's curve after step i: λ_j, or λ′_j for packing. It is 0 until it is set.
func (w *Walk) Lambda(i, j int) float64 {
	switch c := w.last(i, j); {
	case c != nil && c.falling:
		return c.value - (w.fallen[i-1] - w.fallen[c.step-1])
	case c != nil:
		return c.value
	case j < len(w.before):
		return w.before[j]
	}
	return 0
}

// Touched reports whether some step up to i has set λ_j.
func (w *Walk) Touched(i, j int) bool { return w.last(i, j) != nil }

// Falling reports whether job j is in Procedure 5's set A after step i.
func (w *Walk) Falling(i, j int) bool {
	c := w.last(i, j)
	return c != nil && c.falling
}

// Moves reports whether step i sets λ_j, or lowers it.
func (w *Walk) Moves(i, j int) bool {
	if s := w.steps[i-1]; s.kind == Join || s.kind == Leave {
		return s.value > 0 && w.Falling(i-1, j)
	}
	c := w.last(i, j)
	return c != nil && int(c.step) == i && !c.falling
}

// Moved yields the jobs whose λ step i sets or lowers.
func (w *Walk) Moved(i int) iter.Seq[int] {
	return func(yield func(int) bool) {
		if k := w.Kind(i); k == Join || k == Leave {
			for _, j := range w.Queue() {
				if w.Moves(i, int(j)) && !yield(int(j)) {
					return
				}
			}
			return
		}
		for _, c := range w.log[w.steps[i-1].firstEntry:] {
			if int(c.step) != i || !c.falling && !yield(int(c.job)) {
				return
			}
		}
	}
}

// Peak returns the greatest value that λ_j takes in this arrival.
func (w *Walk) Peak(j int) float64 {
	peak := w.Lambda(w.Len(), j)
	if j < len(w.before) {
		peak = max(peak, w.before[j])
	}
	for at := w.lastEntry(j); at > 0; at = w.log[at-1].prev {
		peak = max(peak, w.log[at-1].value)
	}
	return peak
}

// Version is the same for two steps if no λ is set between them.
func (w *Walk) Version(i int) int {
	if i < len(w.steps) {
		return int(w.steps[i].firstEntry)
	}
	return len(w.log)
}
