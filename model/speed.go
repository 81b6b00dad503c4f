package model

import (
	"context"
	"math"
	"sort"

	"dualstep/model/check"
	"dualstep/procedures/progress"
	"dualstep/scenarios/num"
)

// Speeds is what is known of one state's ratio at each speed advantage s. The ratio is the
// integral cost over the optimum of a machine that is s times slower, or αs times for packing.
type Speeds struct {
	Needed  float64        // the dual proves a ratio exactly at the speeds above this; +Inf if at none
	Invalid *check.Verdict // the failing check, if one leaves the dual no lower bound
	Last    float64        // the greatest speed that is worth a look

	// TheoremFrom is the least speed that the theorem speaks of, or +Inf if it does not cover the schedule.
	TheoremFrom float64

	proof      check.Proof
	cost       float64
	fixedRatio float64 // the theorem's ratio, if the schedule is made for one ε; else 0
}

// Speeds reads the ratios off a report on this setup.
func (s *Setup) Speeds(r *check.Report) Speeds {
	p := Speeds{Needed: r.Proof.Speed, TheoremFrom: math.Inf(1), proof: r.Proof, cost: r.Integral}
	p.Invalid = r.Verdict(r.Proof.Check)
	p.Last = max(3, math.Ceil(1.25*(1+s.Eps)))
	if num.Finite(p.Needed) {
		p.Last = max(p.Last, math.Ceil(1.5*p.Needed))
	}
	switch {
	case !s.underTheorem():
	case s.Method.Policy.Eps() != 0: // the schedule is made for one ε
		p.TheoremFrom = 1 + s.Eps
		p.fixedRatio = r.Beta
	default:
		p.TheoremFrom = 1
	}
	return p
}

// underTheorem reports whether one of the paper's theorems is about this method, policy and cost.
func (s *Setup) underTheorem() bool {
	m := s.Method
	return m.Theorem != 0 && s.Rule == nil && s.Instance.Policy == m.Policy && len(m.Unmet(s.Instance)) == 0
}

// Proved is the ratio that the dual proves at speed s, or +Inf.
func (p Speeds) Proved(s float64) float64 { return p.proof.Ratio(s) }

// Theorem is the ratio that the theorem promises at speed s, or +Inf. It is (1+ε)/ε with s = 1+ε.
// Section 6's schedule depends on ε, so its ratio starts at that one speed, and more speed keeps it.
func (p Speeds) Theorem(s float64) float64 {
	switch {
	case s < p.TheoremFrom:
		return math.Inf(1)
	case p.fixedRatio > 0:
		return p.fixedRatio
	}
	return s / (s - 1)
}

// Optima is what the same jobs cost at best on ever slower machines. A list that cannot be had is nil.
type Optima struct {
	Speeds    []float64 // how many times slower, ascending from 1
	Costs     []float64 // the exact optimum
	BestDuals []float64 // the greatest value of the dual
}

// optimaSteps is the number of steps from speed 1 to the last. Each costs an exact optimum and a run of HDF.
const optimaSteps = 16

// OptimaContext solves the first n jobs at speeds from 1 to the last that is worth a look.
// It stops short at a machine so slow that the cost has no value there, or is no longer linear.
func (t *Timeline) OptimaContext(ctx context.Context, n int) (*Optima, error) {
	whyNoOptimum := t.CanOptimize(n)
	if whyNoOptimum != nil && !t.HasBestDual() {
		return nil, whyNoOptimum
	}
	r, err := t.CheckContext(ctx, n)
	if err != nil {
		return nil, err
	}
	last := t.Speeds(r).Last
	var o Optima
	for i := range optimaSteps + 1 {
		share := float64(i) / optimaSteps
		speed := 1 + (last-1)*share*share // closer together near 1, where the ratio bends most
		solved := t.solveAt(progress.Part(ctx, i, optimaSteps+1), &o, n, speed)
		if err := progress.Report(ctx, i+1, optimaSteps+1); err != nil {
			return nil, err
		}
		if !solved {
			break
		}
	}
	return &o, nil
}

// solveAt adds one speed to o, and reports whether it could.
func (t *Timeline) solveAt(ctx context.Context, o *Optima, n int, speed float64) bool {
	best, hasBest, err := t.BestDualContext(ctx, n, speed)
	if err != nil {
		return false
	}
	if t.CanOptimize(n) == nil {
		cost, _, err := t.optimum(ctx, n, speed)
		if err != nil || !num.Finite(cost) {
			return false
		}
		o.Costs = append(o.Costs, cost)
	} else if !hasBest {
		return false
	}
	if hasBest {
		o.BestDuals = append(o.BestDuals, best)
	}
	o.Speeds = append(o.Speeds, speed)
	return true
}

// True is the true ratio at speed s, which must lie among two or more speeds of o.Costs.
func (p Speeds) True(o *Optima, s float64) float64 { return p.ratioTo(o.Costs, o.Speeds, s) }

// Best is the least ratio that any λ proves at speed s, which must lie among two or more speeds of o.BestDuals.
func (p Speeds) Best(o *Optima, s float64) float64 { return p.ratioTo(o.BestDuals, o.Speeds, s) }

// ratioTo divides the cost by a value that is known at some speeds, and is taken to be a straight line between them.
func (p Speeds) ratioTo(values, speeds []float64, s float64) float64 {
	i := min(max(sort.SearchFloat64s(speeds, s), 1), len(values)-1)
	share := (s - speeds[i-1]) / (speeds[i] - speeds[i-1])
	value := (1-share)*values[i-1] + share*values[i]
	if value == p.cost { // both may be 0
		return 1
	}
	return p.cost / value
}
