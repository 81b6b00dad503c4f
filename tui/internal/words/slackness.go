package words

import (
	"fmt"
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
)

// Slackness is the table under the programs: the dual constraints of some jobs at one time.
type Slackness struct {
	Title string // the time, and the machine's price then
	Idle  bool   // the machine is idle and yet has a price, which breaks slackness
	Rows  []SlacknessRow
}

// SlacknessRow gives a job's rate and its dual constraint.
type SlacknessRow struct {
	Rate, Constraint, Slack string
	Remark                  string
	Broken                  bool
}

// constraint is λ − rent ≤ cost, for one job at one time.
type constraint struct{ lambda, rent, cost float64 }

// endlessRent stands for the infinite slope with which a cost may start.
const endlessRent = 1e100

func (c constraint) slack() float64 {
	slack := c.cost + c.rent - c.lambda
	if num.Finite(slack) && math.Abs(slack) <= 1e-11*max(c.lambda, c.rent) {
		return 0
	}
	return slack
}

// rent returns what a unit of job j's work pays for the machine at time t, where the envelope is so high.
func (v Voice) rent(j int, t, envelope float64) float64 {
	p := v.Plan()
	if v.Profile().Shared {
		_, _, total := procedures.Shares(p, v.Eps, t)
		if total > endlessRent {
			return math.Inf(1)
		}
		return total / schedule.Exponent(v.Eps)
	}
	if !v.Profile().Resources {
		return envelope
	}
	resource := 0
	if runs := p.Running(t); runs != schedule.None {
		resource = p.Tight(runs)
	}
	return p.Jobs[j].Demands[resource] * envelope
}

func (v Voice) rate(j int, t float64) float64 {
	p := v.Plan()
	if v.Profile().Shared {
		jobs, rates, _ := procedures.Shares(p, v.Eps, t)
		if i := slices.Index(jobs, int32(j)); i >= 0 {
			return rates[i]
		}
	}
	if p.Running(t) != j {
		return 0
	}
	return p.Jobs[j].Size / p.Length[j]
}

// envelopeAt returns γ(t): the highest of 0 and the released jobs' curves, each read at t itself.
// The checker's pieces find it fast, but they leave out the instant of a jump, and the tail of a curve that never reaches 0.
func (v Voice) envelopeAt(r *check.Report, t float64) (highest float64) {
	p := v.Plan()
	if v.Profile().Shared {
		return 0
	}
	if !p.G.Jumps && num.Finite(r.Dual) {
		for _, piece := range check.Within(r.Envelope, t, math.Nextafter(t, math.Inf(1))) {
			highest = max(highest, v.Gamma(piece.Job, t))
		}
		return highest
	}
	for j := 0; j < p.N && p.Release[j] <= t; j++ {
		if v.Height(j) > highest {
			highest = max(highest, Less(v.Height(j), p.Paid(j, t)))
		}
	}
	return highest
}

// justAfter returns a time that is past any jump of the cost at t, by the margin that the checker uses.
func (v Voice) justAfter(t float64) float64 {
	if !v.Instance.G.Jumps {
		return t
	}
	reading := max(t, v.Instance.Age(0, t))
	return math.Nextafter(t+0x1p-44*reading, math.Inf(1))
}

// SlacknessAt returns the table for the jobs from first up to last, which must be released by time t.
// Its terms share one precision, so that γ(t) is written one way.
func (v Voice) SlacknessAt(r *check.Report, t float64, first, last int) Slackness {
	in := v.Instance
	envelope := v.envelopeAt(r, t)
	var constraints []constraint
	for j := first; j < last; j++ {
		constraints = append(constraints, constraint{v.Height(j) * in.Scale(j), v.rent(j, t, envelope), in.Paid(j, t) * in.Scale(j)})
	}
	extra := v.constraintDigits(constraints)
	table := Slackness{Title: "at t = " + v.Time(t)}
	if !v.Profile().Shared {
		table.Title += ", γ(t) = " + v.print(envelope, extra).text
	}
	if envelope > 0 && v.Plan().Running(t) == schedule.None && v.envelopeAt(r, v.justAfter(t)) > 0 {
		table.Title += ", though the machine is idle"
		table.Idle = true
	}
	for i, c := range constraints {
		j := first + i
		row := SlacknessRow{Rate: v.Num(v.rate(j, t)), Slack: v.Num(c.slack())}
		row.Constraint = fmt.Sprintf("%s − %s ≤ %s", v.print(c.lambda, extra).text, v.print(c.rent, extra).text, v.print(c.cost, extra).text)
		row.Remark, row.Broken = v.remark(r, j, t, c.slack())
		table.Rows = append(table.Rows, row)
	}
	return table
}

// constraintDigits returns how many extra digits it takes for every constraint to give its slack as printed.
func (v Voice) constraintDigits(constraints []constraint) (extra int) {
	misses := func(c constraint) bool {
		slack := v.print(c.cost, extra).value + v.print(c.rent, extra).value - v.print(c.lambda, extra).value
		return !v.print(c.slack(), 0).gives(slack)
	}
	for extra < mostExtra && slices.ContainsFunc(constraints, misses) {
		extra++
	}
	return extra
}

// remark says what job j's slack at time t means, and reports whether it breaks the constraint or slackness.
func (v Voice) remark(r *check.Report, j int, t, slack float64) (text string, broken bool) {
	onTop := func(t float64) bool {
		envelope := v.envelopeAt(r, t)
		return envelope-v.Gamma(j, t) <= 1e-11*max(v.Height(j), envelope)
	}
	switch {
	case slack < 0:
		return "not met", true
	case v.Profile().Shared || v.rate(j, t) == 0:
		return "", false
	case slack == 0:
		return "runs, with no slack", false
	case v.Profile().Levels:
		return "runs with slack, as Q allows", false
	case onTop(t):
		return "runs; α pays for the slack", false
	case onTop(v.justAfter(t)):
		return "runs; slack at the jump only", false
	}
	return "runs, but has slack", true
}
