package words

import (
	"cmp"
	"fmt"
	"slices"

	"dualstep/model"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// Ask words a question about the frame's step, with what is needed to answer it.
func (v Voice) Ask(q model.Question) string {
	j, s := q.Job, v.Current()
	switch q.Ask {
	case model.AskPlace:
		return v.askPlace(j)
	case model.AskSet:
		return fmt.Sprintf("Job %s completed at %s, with job %s first in the queue. Which set does job %[1]s join? Name the pending job of that set.",
			v.Name(j), v.Time(v.After.Completion[j]), v.Name(s.Other))
	case model.AskDelta:
		was, now := v.Apart(v.Before.Lambda[j], v.Walk.Lambda(v.Step, j))
		return fmt.Sprintf("The set %s moves next. %s was %s, and is now %s. What is %s?", v.Sub("S", j), v.Lambda(j), was, now, v.Sub("Δ", j))
	case model.AskFall:
		return fmt.Sprintf("The curves in A must fit in job %s's block, of height %s = %s. Now %s. How far do they fall before a job joins or leaves A?",
			v.Name(v.Target()), v.Lambda(v.Target()), v.now(v.Target()), v.rooms())
	case model.AskDelay:
		return v.askDelay(j)
	case model.AskFirst:
		return "At τ, " + v.standings() + ". Which job completes next?"
	}
	if s.Kind == procedures.Marginal {
		return v.askMarginal(j, s.Value)
	}
	text := fmt.Sprintf("Job %s has %s = %s, was released at %s and completes at %s", v.Name(j), v.delta(j), v.Num(v.Instance.Slope[j]),
		v.Time(v.Instance.Release[j]), v.Time(v.After.Completion[j]))
	if b := s.Other; b != schedule.None && s.Kind != procedures.Floor {
		text += fmt.Sprintf(". Job %s follows, with %s = %s, %s = %s and release %s", v.Name(b), v.Lambda(b), v.now(b), v.delta(b), v.Num(v.Instance.Slope[b]), v.Time(v.Instance.Release[b]))
	} else if s.Kind == procedures.Cap {
		text += "; its busy period ends at " + v.Time(v.After.End())
	}
	return fmt.Sprintf("%s. What is %s after this step of %s?", text, v.Lambda(j), v.Method.Listing[s.Line].Part)
}

// listed is how many jobs a question gives the data of.
const listed = 6

// rooms gives, as they stand before this step, what the events of Procedure 5 turn on: each curve
// where the target starts, and each block of A with the highest curve that it must stay over.
func (v Voice) rooms() string {
	was := Voice{Frame: v.At(v.Step - 1), Fractions: v.Fractions}
	p, target := v.After, v.Target()
	ahead := p.Order[p.Done:p.Place(target)]
	var items []string
	for i, job := range ahead {
		a := int(job)
		if !v.Walk.Falling(was.Step, a) {
			continue
		}
		item := v.GammaAt(a, p.Turn(target)) + " = " + v.Num(was.gamma(a, p.Turn(target)))
		outside := slices.DeleteFunc(slices.Clone(ahead[:i]), func(b int32) bool { return v.Walk.Falling(was.Step, int(b)) })
		if len(outside) > 0 {
			t := p.Turn(a)
			b := int(slices.MaxFunc(outside, func(x, y int32) int { return cmp.Compare(was.gamma(int(x), t), was.gamma(int(y), t)) }))
			item += fmt.Sprintf(", and %s = %s is above %s = %s", v.Lambda(a), was.now(a), v.GammaAt(b, t), v.Num(was.gamma(b, t)))
		}
		items = append(items, item)
	}
	return some(items[:min(len(items), listed/2)], len(items))
}

// standings lists the jobs that are still to be seen to complete, each with its work left and its rate just after τ.
func (v Voice) standings() string {
	p := v.After
	jobs, rates := procedures.FirstShares(p.Plan, v.Eps)
	var items []string
	for i, j := range jobs {
		if p.Place(int(j)) < p.Place(v.Current().Job) || len(items) > listed {
			continue
		}
		items = append(items, fmt.Sprintf("job %s has %s left at rate %s", v.Name(int(j)), v.Num(p.Remaining(int(j))), Number(rates[i])))
	}
	return some(items[:min(len(items), listed)], p.N-p.Place(v.Current().Job))
}

// Answer writes a question's right answer.
func (v Voice) Answer(q model.Question) string {
	switch q.Ask {
	case model.AskSet:
		return v.Sub("S", q.Which)
	case model.AskFirst:
		return "job " + v.Name(q.Which)
	}
	return v.Num(q.Value)
}
