package model

import (
	"fmt"
	"math"
	"strings"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/cost"
	"dualstep/scenarios/num"
)

// Ask is what a Question asks for.
type Ask int

// The things to predict.
const (
	AskPlace  Ask = iota // Job's place in the queue, from 1
	AskLambda            // Job's new λ
	AskSet               // the representative of the set that Job joins
	AskDelta             // Δ of Job's set
	AskFall              // how far A falls before the next event
	AskFirst             // which job completes next, under shared rates
	AskDelay             // what moving Job's completion adds to the cost
)

// Question asks for the result of a step, before it is shown.
type Question struct {
	Ask   Ask
	Job   int
	Value float64 // the right answer, if it is a number
	Which int     // the right answer, if it is a job; otherwise schedule.None
}

// Question returns what can be predicted of this frame's step.
func (f *Frame) Question() (q Question, ok bool) {
	s := f.Current()
	q = Question{Job: s.Job, Which: schedule.None}
	switch s.Kind {
	case procedures.Reorder:
		q.Ask = AskPlace
		q.Value = float64(f.After.Place(s.Job) - f.After.Done + 1)
		return q, f.Instance.Policy.HasQueue() && len(f.After.Queue()) > 1
	case procedures.Delay:
		q.Ask = AskDelay
		q.Value = s.Value
	case procedures.File:
		q.Ask = AskSet
		q.Which = f.Walk.SetOf(f.Step, s.Job)
	case procedures.Lift:
		q.Ask = AskDelta
		q.Value = s.Value
	case procedures.Join, procedures.Leave:
		q.Ask = AskFall
		q.Value = s.Value
		return q, s.Value > 0
	case procedures.Finish:
		q.Ask = AskFirst
		q.Which = s.Job
		return q, f.After.Place(s.Job) < f.Arrival-1
	default:
		if f.Walk == nil {
			return q, false
		}
		for j := range f.Walk.Moved(f.Step) {
			return Question{AskLambda, j, f.Walk.Lambda(f.Step, j), schedule.None}, true
		}
		return q, false
	}
	return q, true
}

// Mark reads an answer, which is a job's id or a sum such as 3 + 1/2, and says whether it is right.
// An answer that cannot be read is an error, not a mistake.
func (f *Frame) Mark(q Question, answer string) (right bool, err error) {
	answer = strings.TrimSpace(answer)
	if q.Which != schedule.None {
		for _, prefix := range []string{"", "S", "s", "S_", "s_", "job "} {
			if j := f.Scenario.Index(strings.TrimPrefix(answer, prefix)); j >= 0 {
				return j == q.Which, nil
			}
		}
		return false, fmt.Errorf("no job has the id %s", num.Quote(answer))
	}
	x, err := cost.Evaluate(strings.Replace(answer, ",", ".", 1))
	if err != nil || q.Ask == AskPlace {
		return x == q.Value, err
	}
	// Two decimals are enough, and so is working from the rounded numbers on screen.
	size := math.Abs(q.Value)
	return math.Abs(x-q.Value) <= min(0.0051, 0.02*size)+2e-4*size+1e-12, nil
}
