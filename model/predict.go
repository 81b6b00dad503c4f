package model

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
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

	// Tolerance is how far from Value one may land by working from rounded numbers. Whoever prints those numbers sets it.
	Tolerance float64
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
			return Question{Ask: AskLambda, Job: j, Value: f.Walk.Lambda(f.Step, j), Which: schedule.None}, true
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
		j, err := f.readJob(answer)
		return j == q.Which, err
	}
	if q.Ask == AskPlace {
		places, err := readNumber(ordinal.ReplaceAllString(answer, "$1"))
		return slices.Contains(places, q.Value), err
	}
	values, err := readNumber(answer)
	if slices.ContainsFunc(values, q.accepts) {
		return true, err
	}
	if slices.Contains(values, 0) && math.Abs(q.Value) <= halfHundredth {
		return false, errors.New("two decimals are too few here; give more digits")
	}
	return false, err
}

const (
	halfHundredth = 0.005 // the most that rounding to two decimals moves a number
	smallShare    = 0.02  // of a small answer, the most that it may be off unless it is correctly rounded
	floatNoise    = 1e-12 // what float64 arithmetic may leave of a difference that is 0, as a share of its terms
)

// accepts reports whether x is the answer rounded to two decimals or more, or is about as near as that.
func (q Question) accepts(x float64) bool {
	size := math.Abs(q.Value)
	if x == 0 || size == 0 {
		return math.Abs(x-q.Value) <= floatNoise
	}
	allowed := max(lastDigit(x)/2, min(halfHundredth, smallShare*size))
	return math.Abs(x-q.Value) <= allowed+q.Tolerance+floatNoise*size
}

// lastDigit returns the worth of the last digit of x, when it is written with two decimals or more.
func lastDigit(x float64) float64 {
	_, decimals, _ := strings.Cut(strconv.FormatFloat(x, 'f', -1, 64), ".")
	return math.Pow10(-max(len(decimals), 2))
}
