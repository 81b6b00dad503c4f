package schedule

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	"dualstep/scenarios/num"
)

// turnLog records turns on the machine, and hands out the jobs as they are released.
type turnLog struct {
	Plan     // only its Instance, N and Runs are set
	released int
	t        float64
}

// admit calls join for each job newly released by now. If none is pending, it waits for the next.
func (l *turnLog) admit(pending int, join func(z int)) {
	if pending == 0 && l.released < l.N {
		l.t = max(l.t, l.Release[l.released])
	}
	for l.released < l.N && l.Release[l.released] <= l.t {
		join(l.released)
		l.released++
	}
}

// run gives job j the machine until end, or until a release that differs from end only by the rounding of fractions.
func (l *turnLog) run(j int, end float64) {
	near := slack(end, end-l.t)
	for z := l.released; z < l.N && l.Release[z] <= end+near; z++ {
		if l.Release[z] >= end-near {
			end = l.Release[z]
			break
		}
	}
	l.Plan.run(j, l.t, end)
	l.t = end
}

// plan returns the plan of the turns that were recorded.
func (l *turnLog) plan() *Plan {
	completion := make([]float64, l.N)
	for _, run := range l.Runs {
		completion[run.Job] = run.End
	}
	p := planOf(l.Instance, completion)
	p.Runs = l.Runs
	return p
}

// shortestFirst is SJF. Whenever the machine is free, it runs the smallest job to its end.
// Jobs that are released at that very time take part in the choice.
type shortestFirst struct{}

func (shortestFirst) plan(_ context.Context, in *Instance, n int) (*Plan, error) {
	log := turnLog{Plan: Plan{Instance: in, N: n, Runs: make([]Run, 0, n)}}
	var waiting queue
	join := func(z int) { waiting.push(entry{Coarse(in.Length[z]), int32(z)}) }
	for range n {
		log.admit(len(waiting), join)
		j := int(waiting[0].job)
		waiting.pop()
		log.run(j, num.Add(log.t, in.Length[j]))
	}
	return log.plan(), nil
}

func parseRoundRobin(text string) (*Policy, error) {
	text = strings.TrimSpace(text)
	if text == "" || strings.EqualFold(text, "Q") {
		return nil, errors.New("round robin needs a number for its quantum, the length of a turn, as in rr:1 or rr:0.5")
	}
	quantum, err := num.Parse(text)
	if err != nil || !(quantum > 0 && num.Finite(quantum)) {
		return nil, fmt.Errorf("the quantum of round robin is %s; it must be a number above 0, as in rr:1 or rr:0.5", num.Quote(text))
	}
	return roundRobin(quantum), nil
}

func roundRobin(quantum float64) *Policy {
	return &Policy{Name: "RR:" + num.Text(quantum), Summary: "round robin, in turns of length Q", brief: "round robin", ignoresWeights: true, kind: inRotation{quantum}}
}

// turnsNeeded returns how many turns of round robin a job takes. A rest that is only rounding gets none.
func turnsNeeded(length, quantum float64) float64 {
	return max(1, math.Ceil(length/quantum*(1-0x1p-47)))
}

// inRotation is round robin. The first job in line runs for one quantum, and then goes to the back.
// A job that is released just as a quantum ends joins the line before the job that is preempted.
type inRotation struct{ quantum float64 }

func (r inRotation) plan(_ context.Context, in *Instance, n int) (*Plan, error) {
	quantum := r.quantum
	log := turnLog{Plan: Plan{Instance: in, N: n}}
	had := make([]float64, n) // each job's turns so far
	var line []int
	join := func(z int) { line = append(line, z) }
	for range n { // on to the next completion
		log.admit(len(line), join)
		base, quanta := log.t, 0.0 // the time is base + quanta · quantum, so that rounding does not add up
		for had[line[0]]+1 < turnsNeeded(in.Length[line[0]], quantum) {
			j := line[0]
			had[j]++
			quanta++
			log.run(j, num.Add(base, num.Mul(quanta, quantum)))
			log.admit(len(line), join)
			line = append(line[1:], j)
		}
		j := line[0]
		line = line[1:]
		rest := num.Sub(in.Length[j], num.Mul(had[j], quantum))
		log.run(j, num.Add(log.t, rest))
	}
	return log.plan(), nil
}
