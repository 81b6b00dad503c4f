package model

import (
	"context"
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// Lemma is one of the steps by which the paper proves P2, tried on the current busy period.
type Lemma struct {
	Name   string
	Failed bool
	// Where it fails: at Job, held against Other, the value is Got, and Want is what it is compared with.
	Job, Other int
	Got, Want  float64
}

// arrival is a step of an arrival, as the lemmas see it.
type arrival struct {
	*schedule.Plan
	before, lambda []float64
}

var (
	everyShape = []func(arrival) Lemma{arrival.monotone, arrival.orderedRises}
	linesOnly  = []func(arrival) Lemma{arrival.riseFormula, arrival.criticalOrder, arrival.unbrokenStretches}
	// lemmasOf lists each method's lemmas, by its theorem.
	lemmasOf = map[int][]func(arrival) Lemma{1: slices.Concat(everyShape, linesOnly), 4: everyShape}
)

// hasLemmas reports whether the proof of the method in use has these lemmas.
func (s *Setup) hasLemmas() bool {
	return s.Method.Claim == procedures.Dominance && lemmasOf[s.Method.Theorem] != nil
}

func (s *Setup) lemmas(a arrival) (all []Lemma) {
	for _, lemma := range lemmasOf[s.Method.Theorem] {
		all = append(all, lemma(a))
	}
	return all
}

// Lemmas tries the method's lemmas on λ as it stands at this step. There are none until z is in the plan.
func (f *Frame) Lemmas() []Lemma {
	if !f.hasLemmas() || f.Step <= 1 {
		return nil
	}
	return f.lemmas(arrival{f.After.Plan, f.Before.Lambda, f.Input().Lambda})
}

// LemmasContext tries them at the end of the arrival.
func (v Visit) LemmasContext(ctx context.Context) (lemmas []Lemma, err error) {
	t := v.timeline
	if !t.hasLemmas() || v.Arrival == 0 {
		return nil, nil
	}
	before, after := v.before, v.after
	if v.states == nil {
		before, after, err = t.statesAround(ctx, v.Arrival)
		if err != nil {
			return nil, err
		}
	}
	return t.lemmas(arrival{after.Plan, before.Lambda, t.nudged(after)}), nil
}

func holds(name string) Lemma { return Lemma{Name: name, Job: schedule.None, Other: schedule.None} }

// rise is Δ_j.
func (a arrival) rise(j int) float64 { return a.lambda[j] - a.before[j] }

func (a arrival) slack(j int) float64 { return slackRounding * math.Abs(a.lambda[j]) }

// monotone is Lemma 1: no λ falls.
func (a arrival) monotone() Lemma {
	const name = "monotone"
	for j := a.First; j < a.N-1; j++ {
		if a.rise(j) < -a.slack(j) {
			return Lemma{name, true, j, schedule.None, a.lambda[j], a.before[j]}
		}
	}
	return holds(name)
}

// waiting yields the queue without z.
func (a arrival) waiting(yield func(int) bool) {
	for _, j := range a.Queue() {
		if int(j) != a.N-1 && !yield(int(j)) {
			return
		}
	}
}

// orderedRises is Claims 1 and 4: along the queue, Δ never rises.
func (a arrival) orderedRises() Lemma {
	const name = "ordered-rises"
	ahead := schedule.None
	for j := range a.waiting {
		if ahead != schedule.None && a.rise(j)-a.rise(ahead) > a.slack(j)+a.slack(ahead) {
			return Lemma{name, true, j, ahead, a.rise(j), a.rise(ahead)}
		}
		ahead = j
	}
	return holds(name)
}

// riseFormula is Δ_j = p_z · min(δ_j, δ_z), for each pending job.
func (a arrival) riseFormula() Lemma {
	const name = "rise-formula"
	z := a.N - 1
	for j := range a.waiting {
		want := a.Length[z] * min(a.Slope[j], a.Slope[z])
		clock := 0x1p-48 * a.End() * max(a.Slope[j], a.Slope[z]) // what the rounding of the times may add
		if math.Abs(a.rise(j)-want) > a.slack(j)+clock {
			return Lemma{name, true, j, z, a.rise(j), want}
		}
	}
	return holds(name)
}

// meets reports whether the lines of jobs j and b meet where j completes.
func (a arrival) meets(j, b int) bool {
	t := a.Completion[j]
	gap := a.lambda[j] - a.Paid(j, t) - (a.lambda[b] - a.Paid(b, t))
	clock := 0x1p-48 * t * max(a.Slope[j], a.Slope[b])
	return a.Release[b] <= t && math.Abs(gap) <= a.slack(j)+a.slack(b)+clock
}

// sets files each job of the busy period as the paper does, by λ and not by the schedule: a completed job
// goes with the job whose line it meets. One that meets none is in no set. Jobs count from the period's first.
func (a arrival) sets() []int {
	of := make([]int, a.N-a.First)
	searches := 100 // each looks at every job; a right λ needs none
	for i := a.N - 1; i >= a.First; i-- {
		j := int(a.Order[i])
		b := int(a.Successor[j])
		switch {
		case i >= a.Done:
			of[j-a.First] = j
			continue
		case a.meets(j, b):
			of[j-a.First] = of[b-a.First]
			continue
		}
		of[j-a.First] = schedule.None
		searches--
		for _, other := range a.Order[i+1:] {
			if searches < 0 {
				break
			}
			if a.meets(j, int(other)) {
				of[j-a.First] = of[int(other)-a.First]
				break
			}
		}
	}
	return of
}

// past returns the runs of the busy period that began before τ.
func (a arrival) past() []schedule.Run { return check.Within(a.Runs, a.Release[a.First], a.Now) }

// criticalOrder is Claim 2: the pending jobs of the critical sets, those with work before τ, complete in the reverse of their release order.
func (a arrival) criticalOrder() Lemma {
	const name = "critical-order"
	of := a.sets()
	critical := make([]bool, len(of))
	for _, run := range a.past() {
		if set := of[run.Job-a.First]; set != schedule.None {
			critical[set-a.First] = true
		}
	}
	ahead := schedule.None
	for j := range a.waiting {
		if !critical[j-a.First] {
			continue
		}
		if ahead != schedule.None && a.Release[ahead] < a.Release[j] {
			return Lemma{name, true, j, ahead, a.Release[j], a.Release[ahead]}
		}
		ahead = j
	}
	return holds(name)
}

// unbrokenStretches is Claim 3: before τ, each set's jobs ran in one stretch. Other is the set that is broken, or None if Job is in none.
func (a arrival) unbrokenStretches() Lemma {
	const name = "unbroken-stretches"
	of := a.sets()
	ended := make([]bool, len(of))
	current := schedule.None
	for _, run := range a.past() {
		set := of[run.Job-a.First]
		if set == schedule.None || ended[set-a.First] {
			return Lemma{name, true, run.Job, set, run.Start, 0}
		}
		if current != schedule.None && set != current {
			ended[current-a.First] = true
		}
		current = set
	}
	return holds(name)
}
