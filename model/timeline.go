// Package model is the timeline of arrivals and steps, and all that is asked
// of it: totals and checks, edits and undo, the optimum, comparisons and the
// hunt. It knows nothing of terminals.
package model

import (
	"context"
	"slices"
	"sync"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios"
)

// Timeline gives a scenario's state at any arrival and step. It works each out
// when asked, and keeps only the last few. Goroutines may share it.
type Timeline struct {
	Setup
	solver *procedures.Solver
	states *cache[procedures.State]
	walks  *cache[procedures.Walk]
	optima *cache[Optimum]

	mu       sync.Mutex
	readings map[Probe]Reading
}

// Open makes a scenario's timeline, loading the rule that it names.
func Open(sc scenarios.Scenario) (*Timeline, error) { return OpenContext(context.Background(), sc) }

// OpenContext is Open, but it can be cancelled.
func OpenContext(ctx context.Context, sc scenarios.Scenario) (*Timeline, error) {
	if sc.Rule == "" {
		return NewContext(ctx, sc, nil)
	}
	rule, err := procedures.LoadRuleContext(ctx, sc.Rule)
	if err != nil {
		return nil, err
	}
	return NewContext(ctx, sc, rule)
}

// New makes a scenario's timeline with a rule that is already loaded, or nil.
func New(sc scenarios.Scenario, rule *procedures.Rule) (*Timeline, error) {
	return NewContext(context.Background(), sc, rule)
}

// NewContext is New, but it can be cancelled.
func NewContext(ctx context.Context, sc scenarios.Scenario, rule *procedures.Rule) (*Timeline, error) {
	setup, err := newSetup(ctx, sc, rule)
	if err != nil {
		return nil, err
	}
	t := &Timeline{
		Setup:    setup,
		solver:   procedures.NewSolver(setup.Method, setup.Instance, setup.Eps),
		states:   newCache[procedures.State](2), // a frame also needs the state before its own
		walks:    newCache[procedures.Walk](1),
		optima:   newCache[Optimum](maxOptimumJobs),
		readings: map[Probe]Reading{},
	}
	t.noteMisplaced(ctx)
	return t, nil
}

// StateContext returns the method's state after n arrivals, without nudges.
func (t *Timeline) StateContext(ctx context.Context, n int) (*procedures.State, error) {
	return t.states.get(n, func() (*procedures.State, error) { return t.solver.StateContext(ctx, n) })
}

// statesAround returns the states before and after arrival n. At arrival 0 they are the same.
func (t *Timeline) statesAround(ctx context.Context, n int) (before, after *procedures.State, err error) {
	before, err = t.StateContext(ctx, max(n-1, 0))
	if err != nil {
		return nil, nil, err
	}
	after, err = t.StateContext(ctx, n)
	return before, after, err
}

// nudgesAt returns the overridden heights at arrival n, by job.
func (t *Timeline) nudgesAt(n int) map[int]float64 {
	byID := map[string]float64{}
	for _, nudge := range t.Scenario.Nudges {
		if nudge.Arrival == n {
			byID[nudge.Job] = nudge.Lambda
		}
	}
	if len(byID) == 0 {
		return nil
	}
	heights := map[int]float64{}
	for j := range n {
		if lambda, ok := byID[t.ID(j)]; ok {
			heights[j] = lambda / t.Instance.Scale(j)
		}
	}
	return heights
}

// nudged returns a state's λ with the nudges of its arrival.
func (t *Timeline) nudged(s *procedures.State) []float64 {
	return overridden(s.Lambda, t.nudgesAt(s.N))
}

// overridden returns λ with some of its heights replaced, in a copy.
func overridden(lambda []float64, heights map[int]float64) []float64 {
	if len(heights) == 0 {
		return lambda
	}
	lambda = slices.Clone(lambda)
	for j, height := range heights {
		lambda[j] = height
	}
	return lambda
}

func (s *Setup) input(plan *schedule.Plan, lambda []float64) check.Input {
	claim := s.Method.Claim
	return check.Input{Plan: plan, Lambda: lambda, Eps: s.Eps, Relaxed: claim == procedures.Fitting, BoundOnly: claim == procedures.BoundOnly}
}

// CheckContext returns the totals and verdicts at the end of arrival n.
func (t *Timeline) CheckContext(ctx context.Context, n int) (*check.Report, error) {
	s, err := t.StateContext(ctx, n)
	if err != nil {
		return nil, err
	}
	return t.judge(s), nil
}

// judge checks a state, with the nudges of its arrival.
func (t *Timeline) judge(s *procedures.State) *check.Report {
	return check.Run(t.input(s.Plan, t.nudged(s)))
}

// Row is one job at the end of an arrival.
type Row struct {
	Completion       float64 // on the user's clock
	Pending, Nudged  bool
	Lambda, Increase float64 // z's λ increases from 0
	Set              int     // the representative, or schedule.None
}

// RowsContext returns the released jobs at the end of arrival n.
func (t *Timeline) RowsContext(ctx context.Context, n int) ([]Row, error) {
	before, s, err := t.statesAround(ctx, n)
	if err != nil {
		return nil, err
	}
	var sets []int
	if t.Method.HasSets {
		sets = procedures.Representatives(s.Plan)
	}
	rows := make([]Row, n)
	for j, height := range t.nudged(s) {
		r := Row{Completion: s.Clock(s.Completion[j]), Pending: s.Pending(j), Nudged: height != s.Lambda[j], Lambda: height * s.Scale(j), Set: schedule.None}
		r.Increase = r.Lambda
		if s.Own != nil && !r.Pending && !r.Nudged {
			r.Increase = 0 // its integrals have ended; two quadratures of them differ in the last digits
		} else if j < n-1 {
			r.Increase = (height - before.Lambda[j]) * s.Scale(j)
		}
		if sets != nil {
			r.Set = sets[j]
		}
		rows[j] = r
	}
	return rows, nil
}
