package model

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/progress"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

// Measure is a number that a search makes as bad as it can. It is taken once every job has arrived.
type Measure string

// The measures.
const (
	WorstBound Measure = "bound" // the augmented dual for each unit of cost; here the least is the worst
	WorstSpeed Measure = "speed" // the speed that the dual needs
	WorstRatio Measure = "ratio" // the integral cost over that of the optimum at speed 1/(1+ε)
)

// Worst is the instance with the worst measure that a search has met.
type Worst struct {
	Measure  Measure
	Value    float64
	Tried    int
	Policy   string
	Eps      float64
	Scenario scenarios.Scenario // it names its method
	Notices  []string           // as for a Setup

	Proof check.Proof // what the dual proves on these jobs
	Beta  float64     // the ratio that the check bound asks for
	// LeastCovered is the least part of the cost that Σ λ_j p_j covered on any instance that was tried.
	LeastCovered float64
}

// WorstContext searches for the h.Jobs jobs with the worst measure, by many hill climbs.
// Climb i depends only on the seed and i, and of equal results the lowest i wins. So with
// a limit of tries and none of time, the result is the same on any number of cores.
//
// Cancelling ctx ends the search as its time limit does, with the best so far. Its progress is the
// number tried. If onRecord is not nil, it is told each value that beats all the earlier ones.
func (h Hunt) WorstContext(ctx context.Context, m Measure, onRecord func(value float64)) (Worst, error) {
	ballast := heapBallast()
	defer runtime.KeepAlive(ballast)
	u, err := h.prepare(ctx)
	if err != nil {
		return Worst{}, err
	}
	err = u.canMeasure(m)
	if err != nil {
		return Worst{}, err
	}
	s := &worstSearch{hunter: u, measure: m, onRecord: onRecord, record: math.Inf(-1), leastCovered: math.Inf(1)}
	err = s.run(ctx)
	if err != nil {
		return Worst{}, err
	}
	sc := scenarios.Scenario{Name: "worst-" + string(m), Options: u.Scenario.Options, Jobs: s.best.jobs}
	sc.Title = fmt.Sprintf("the worst %s found for %s (hunt seed %d)", m, u.Instance.Policy.Name, h.Seed)
	return Worst{
		Measure: m, Value: m.fromBadness(s.best.badness), Tried: int(s.tried.Load()),
		Policy: u.Instance.Policy.Name, Eps: u.Eps, Scenario: sc, Notices: u.Notices,
		Proof: s.best.totals.Proof, Beta: s.best.totals.Beta, LeastCovered: s.leastCovered,
	}, nil
}

// fromBadness turns a number that is greater for worse instances into the measure's own value.
func (m Measure) fromBadness(badness float64) float64 {
	if m == WorstBound {
		return -badness
	}
	return badness
}

// canMeasure says why the hunt's instances have no such measure, if they have none.
func (u *hunter) canMeasure(m Measure) error {
	switch {
	case u.Jobs < 1:
		return errors.New("a search needs at least 1 job")
	case m == WorstBound || m == WorstSpeed:
		return nil
	case m != WorstRatio:
		return scenarios.Unknown("measure", string(m), []string{string(WorstBound), string(WorstSpeed), string(WorstRatio)})
	case u.Jobs > maxOptimumJobs:
		return fmt.Errorf("the worst ratio needs the exact optimum, which is for up to %d jobs, not %d", maxOptimumJobs, u.Jobs)
	}
	err := u.CanOptimize(u.Jobs)
	if err != nil {
		return fmt.Errorf("there is no ratio to search for: %w", err)
	}
	return nil
}

// worstSearch is what the climbs of one search share.
type worstSearch struct {
	*hunter
	measure  Measure
	onRecord func(float64)
	tried    atomic.Int64

	mu           sync.Mutex
	record       float64  // the greatest badness so far, even of a climb that is under way
	best         measured // of the climbs that have ended
	bestClimb    int
	leastCovered float64
	refusal      error // why some instance could not be prepared
}

// run climbs on every core until the tries or the time are used up.
func (s *worstSearch) run(parent context.Context) error {
	ctx := parent
	if s.For > 0 {
		var release context.CancelFunc
		ctx, release = context.WithTimeout(ctx, s.For)
		defer release()
	}
	fault := s.shareOut(ctx, s.climbOnce)
	switch {
	case fault != nil || s.best.jobs != nil:
		return fault
	case s.tried.Load() == 0:
		return cmp.Or(parent.Err(), errors.New("the time ran out before one instance was measured; give it longer, or fewer jobs"))
	}
	return cmp.Or(s.refusal, fmt.Errorf("every instance that was tried costs 0, so none has a %s to compare", s.measure))
}

// climbOnce makes climb i, if any tries are left for it. The end of ctx is no error.
func (s *worstSearch) climbOnce(ctx context.Context, i int) (more bool, err error) {
	length := triesPerJob * s.Jobs
	left := cmp.Or(s.Tries, math.MaxInt/2) - i*length
	if left <= 0 {
		return false, nil
	}
	c := climb{worstSearch: s, rng: rand.New(rand.NewPCG(s.Seed, uint64(i)*seedStride)), leastCovered: math.Inf(1)}
	err = c.run(ctx, min(length, left))
	if err == nil && left >= length {
		err = c.simplify(ctx)
	}
	s.keepIfBest(&c, i)
	if ctx.Err() != nil {
		return false, nil
	}
	return true, err
}

// keepIfBest takes in the result of climb i.
func (s *worstSearch) keepIfBest(c *climb, i int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.leastCovered = min(s.leastCovered, c.leastCovered)
	top := c.top
	if top.jobs == nil {
		return
	}
	order := cmp.Or(cmp.Compare(top.height(), s.best.height()), cmp.Compare(s.bestClimb, i))
	if order > 0 {
		s.best = top
		s.bestClimb = i
	}
}

// announce passes a value on, if it is a record.
func (s *worstSearch) announce(badness float64) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.onRecord != nil && badness > s.record {
		s.record = badness
		s.onRecord(s.measure.fromBadness(badness))
	}
}

// measureJobs takes the measure of some jobs. It returns the zero value if they have none, as when their cost overflows.
func (s *worstSearch) measureJobs(ctx context.Context, jobs []scenarios.Job) (measured, error) {
	tried := int(s.tried.Load())
	err := progress.Report(ctx, tried, 0)
	if err != nil {
		return measured{}, err
	}
	ctx = progress.Part(ctx, tried, 0)
	setup := s.Setup
	setup.Scenario.Jobs = jobs
	setup.Instance, err = s.instance(jobs)
	if err == nil {
		err = setup.withinLimits()
	}
	if err != nil {
		s.refuse(err)
		return measured{}, nil
	}
	err = s.takeRulePriority(ctx, setup.Instance)
	if err != nil {
		return measured{}, err
	}
	state, err := procedures.NewSolver(s.Method, setup.Instance, s.Eps).StateContext(ctx, len(jobs))
	if err != nil {
		return measured{}, err
	}
	totals := check.Run(s.input(state.Plan, state.Lambda)).Totals
	if totals.Integral == 0 { // no speed makes a dual positive here, but there is nothing to prove
		return measured{}, nil
	}
	found := measured{jobs: jobs, totals: totals}
	switch {
	case s.measure == WorstSpeed:
		found.badness = totals.Proof.Speed
	case s.measure == WorstBound && totals.Proof.Obstacle == check.FailedCheck: // its value bounds nothing
		found.badness = math.Inf(1)
	case s.measure == WorstBound:
		found.badness = -totals.Augmented / totals.Integral
	default:
		slowCost, _, err := setup.optimum(ctx, len(jobs), num.Add(1, s.Eps))
		if err != nil {
			s.refuse(err)
			return measured{}, ctx.Err()
		}
		found.badness = totals.Integral / slowCost
	}
	return found, nil
}

// refuse notes why an instance has no measure.
func (s *worstSearch) refuse(why error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.refusal = why
}
