package pane

import (
	"fmt"
	"math"

	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

// Why takes a λ apart along the job's chain of successors, and plots it by arrival.
func Why(s scene.Scene, c canvas.Canvas) {
	v, j := s.Voice(), s.Focus()
	if j == schedule.None || !v.HasLambda(j) || j >= v.Plan().N {
		explain(c.Titled("why this λ?"), "This job has no λ yet. Press → to step, or ↑ ↓ for another job.")
		return
	}
	terms := termsOf(s, j, max(c.H*3/5-5, 1))
	top, bottom := c.Above(len(terms) + 2)
	in := top.Headed(fmt.Sprintf("why is %s = %s?", v.Lambda(j), v.Num(v.Height(j))))
	var values []float64
	for _, t := range terms {
		values = append(values, t.value)
	}
	texts, total := v.Terms(values[len(values)-1], values[:len(values)-1]...)
	width := in.Width(total) + 2
	for i, text := range texts {
		if values[i] >= 0 {
			texts[i] = "+" + text
		}
		width = max(width, in.Width(texts[i]))
	}
	texts = append(texts, "= "+total)
	for y, t := range terms {
		in.Right(width+1, y, texts[y], canvas.Strong)
		in.Text(width+3, y, t.text, canvas.Style{Colour: canvas.Job(t.job)})
	}
	if j == s.Arrival-1 { // it has had one value
		return
	}
	samples, complete := s.Sampled(j)
	plot.Draw(bottom.Titled(v.Sub("λ", j)+", by arrival"), figure.LambdaByArrival(j, samples, s.Reach(j)), plot.Style{Cursor: math.NaN()})
	if !complete {
		bottom.Headnote("pending…")
	}
}

// term is one part of a λ.
type term struct {
	value float64
	text  string
	job   int
}

// termsOf returns about most parts of job j's height, and their sum.
func termsOf(s scene.Scene, j, most int) (terms []term) {
	v := s.Voice()
	if s.After.Own != nil {
		own, delay := v.Parts(j)
		return []term{{own, "∫ ν·G_j / ((k+1)·p): the costs that grow while it is served", j},
			{delay, "∫ w·g′·Σν / ((k+1)·p): its own cost while earlier jobs are served", j},
			{own + delay, "at the end of this arrival", schedule.None}}
	}
	if s.Method.Claim == procedures.BoundOnly {
		return boundTerms(s, j, most)
	}
	links, rest := v.Chain(j, most)
	for i, l := range links {
		if len(terms) > most {
			links, rest = v.Chain(j, i)
			break
		}
		gamma, delta := v.Profile().Gamma, v.Profile().Delta
		text := fmt.Sprintf("%s falls from %s to its completion at %s, with %s = %s", v.Sub(gamma, l.Job), v.Time(l.From), v.Time(l.To), v.Sub(delta, l.Job), v.Num(v.Instance.Slope[l.Job]))
		if i > 0 {
			text = "then " + text
		}
		terms = append(terms, term{l.Fall, text, l.Job})
		if l.Gap != 0 {
			under := "0"
			if b := int(v.Plan().Successor[l.Job]); b != schedule.None {
				under = v.Sub(gamma, b)
			}
			terms = append(terms, term{l.Gap, fmt.Sprintf("there it misses %s by this much", under), l.Job})
		}
	}
	end := "job " + v.Name(links[len(links)-1].Job) + " has no successor, so the chain ends"
	if b := int(v.Plan().Successor[links[len(links)-1].Job]); b != schedule.None {
		terms = append(terms, term{rest, "the rest of the chain, from job " + v.Name(b) + " on", b})
		end = ""
	}
	return append(terms, term{v.Height(j), end, schedule.None})
}

// mostCharged is the last arrival whose λ is taken apart under marginal, since that plans its busy period again.
const mostCharged = 200

// boundTerms is termsOf for a λ that owes nothing to the job's successors.
func boundTerms(s scene.Scene, j, most int) (terms []term) {
	v := s.Voice()
	own := v.Walk.Lambda(v.Step, j)
	switch {
	case !v.IsMarginal():
		terms = []term{{own, "as the rule has set it", j}}
	case j >= mostCharged || own == 0:
		terms = []term{{own, "the cost that its arrival added, divided by its size", j}}
	default:
		terms = chargeTerms(s, j, most)
	}
	if v.Nudged(j) {
		terms = append(terms, term{v.Height(j) - own, "your nudge", j})
	}
	return append(terms, term{v.Height(j), "", schedule.None})
}

// chargeTerms lists the costs that job j's arrival added, each divided by its size. The last may stand for many.
func chargeTerms(s scene.Scene, j, most int) (terms []term) {
	v, size := s.Voice(), s.Scenario.Jobs[j].Size
	charges := v.Charges(j)
	for i, charge := range charges {
		if i > most {
			terms[most].value += charge.Cost / size
			terms[most].text = fmt.Sprintf("the same for %d more jobs", len(charges)-most)
			terms[most].job = schedule.None
			continue
		}
		text := fmt.Sprintf("job %s's completion moved from %s to %s", v.Name(charge.Job), v.Time(charge.Before), v.Time(charge.After))
		if charge.Job == j {
			text = "it was planned to complete at " + v.Time(charge.After)
		}
		text += fmt.Sprintf(": cost %s / size %s", v.Num(charge.Cost), v.Num(size))
		terms = append(terms, term{charge.Cost / size, text, charge.Job})
	}
	return terms
}
