// Package lp formulates the time-indexed linear program of a frame's jobs.
// With x_jt for the rate of job j in slot t, from First(j) on, it is
//
//	min Σ Cost(j, t)·x_jt
//	Σ_t x_jt ≥ Size(j)         for each job j
//	Σ_j Demand(j, i)·x_jt ≤ 1  for each slot t and resource i.
package lp

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// maxVariables keeps the program's file to some 200 MB.
const maxVariables = 4_000_000

// Program is a linear program whose coefficients are worked out on demand.
type Program struct {
	Jobs, Slots, Resources int
	Slower                 float64 // the machine is so many times slower than the algorithm's

	machine     *schedule.Instance // the jobs as that machine sees them
	plan        *schedule.Plan
	top, bottom float64 // a slot's length, as a fraction
}

// New returns the program of the jobs that have arrived. With slow, it is that of the machine α(1+ε) times slower.
func New(f *model.Frame, slow bool) (*Program, error) {
	plan := f.After.Plan
	if plan.N == 0 {
		return nil, errors.New("there are no jobs to make an LP of")
	}
	p := &Program{Jobs: plan.N, Resources: 1, Slower: 1, machine: plan.Instance, plan: plan}
	if plan.Objective == schedule.Packing {
		p.Resources = len(plan.Jobs[0].Demands)
	}
	advice := "use --first, or rounder times"
	if slow {
		advice = "use --first, rounder times or a rounder --eps"
		p.Slower = num.Mul(num.Add(1, f.Eps), f.Report().Alpha)
		machine, err := plan.Slowed(plan.N, p.Slower)
		if err != nil {
			return nil, err
		}
		p.machine = machine
	}
	if err := p.cutSlots(); err != nil {
		return nil, fmt.Errorf("the LP's grid is too large: %w; %s", err, advice)
	}
	return p, nil
}

// SlotLength returns the length of a slot.
func (p *Program) SlotLength() float64 { return p.top / p.bottom }

// First returns the slot in which job j is released.
func (p *Program) First(j int) int { return int(p.slots(p.plan.Release[j])) }

// Cost returns δ_j ∫ g over slot t.
func (p *Program) Cost(j, t int) float64 {
	age := func(t int) float64 { return p.plan.Age(j, float64(t)*p.top/p.bottom) }
	job := p.plan.Jobs[j]
	return num.Mul(num.Div(job.Weight, job.Size), p.machine.Cost(j).Area(age(t), age(t+1)))
}

// Size returns job j's size, in slots.
func (p *Program) Size(j int) float64 { return num.Div(num.Mul(p.plan.Jobs[j].Size, p.bottom), p.top) }

// Demand returns the share of resource i that job j takes at rate 1.
func (p *Program) Demand(j, i int) float64 {
	demand := 1.0
	if p.plan.Objective == schedule.Packing {
		demand = p.plan.Jobs[j].Demands[i]
	}
	return num.Mul(p.Slower, demand)
}

// slots returns a time in slots.
func (p *Program) slots(t float64) float64 { return math.Round(t * p.bottom / p.top) }

// cutSlots sets the length of a slot, and as many slots as it takes to complete every job.
func (p *Program) cutSlots() (err error) {
	p.top, p.bottom, err = grid(p.machine, p.Jobs)
	if err != nil {
		return err
	}
	slots, variables := 0.0, 0.0
	for j := range p.Jobs {
		slots = max(slots, p.slots(p.machine.Release[j])) + p.slots(p.machine.Length[j])
	}
	for _, release := range p.plan.Release[:p.Jobs] {
		variables += slots - p.slots(release)
	}
	if variables > maxVariables {
		return fmt.Errorf("%d jobs on %.0f slots of length %s make %.0f variables, and the limit is %d",
			p.Jobs, slots, num.Text(p.SlotLength()), variables, maxVariables)
	}
	p.Slots = int(slots)
	return nil
}

// grid returns the longest slot of which every release and every length is a whole multiple.
// The best schedule of one machine then changes jobs only between slots, so the LP is a relaxation of it.
func grid(p *schedule.Instance, n int) (top, bottom float64, err error) {
	gcd, lcm := new(big.Int), big.NewInt(1)
	for i, x := range slices.Concat(p.Release[:n], p.Length[:n]) {
		a, b, ok := num.Fraction(x, 1_000_000)
		if !ok {
			return 0, 0, fmt.Errorf("job %s has the time %s, which needs more than 1000000 slots to a unit of time; the limit is %d variables",
				num.Quote(p.Jobs[i%n].ID), num.Text(x), maxVariables)
		}
		gcd.GCD(nil, nil, gcd, big.NewInt(a))
		lcm.Mul(lcm, big.NewInt(b/new(big.Int).GCD(nil, nil, lcm, big.NewInt(b)).Int64()))
		if lcm.BitLen() > 500 {
			break // far past the limit already
		}
	}
	top, _ = gcd.Float64()
	bottom, _ = lcm.Float64()
	return top, bottom, nil
}
