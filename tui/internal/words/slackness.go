package words

import (
	"fmt"
	"slices"

	"dualstep/model"
	"dualstep/model/check"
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

// SlacknessAt returns the table for the jobs from first up to last, which must be released by time t.
// Its terms share one precision, so that γ(t) is written one way.
func (v Voice) SlacknessAt(r *check.Report, t float64, first, last int) Slackness {
	s := v.Slackness(r, t, first, last)
	extra := v.constraintDigits(s.Constraints)
	remarks := v.Profile().Remarks
	table := Slackness{Title: "at t = " + v.Time(t), Idle: s.IdleButPriced && remarks.Idle != ""}
	if remarks.Price != "" {
		table.Title += ", " + remarks.Price + " = " + v.print(s.Gamma, extra).text
	}
	if table.Idle {
		table.Title += remarks.Idle
	}
	for _, c := range s.Constraints {
		row := SlacknessRow{Rate: v.Num(c.Rate), Slack: v.Num(c.Slack), Remark: v.remark(c), Broken: c.Broken}
		row.Constraint = fmt.Sprintf("%s − %s ≤ %s", v.print(c.Lambda, extra).text, v.print(c.Price, extra).text, v.print(c.Cost, extra).text)
		table.Rows = append(table.Rows, row)
	}
	return table
}

// constraintDigits returns how many extra digits it takes for every constraint to give its slack as printed.
func (v Voice) constraintDigits(constraints []model.Constraint) (extra int) {
	misses := func(c model.Constraint) bool {
		slack := v.print(c.Cost, extra).value + v.print(c.Price, extra).value - v.print(c.Lambda, extra).value
		return !v.print(c.Slack, 0).gives(slack)
	}
	for extra < mostExtra && slices.ContainsFunc(constraints, misses) {
		extra++
	}
	return extra
}

// remark says what a constraint's slack means.
func (v Voice) remark(c model.Constraint) string {
	switch {
	case c.Slack < 0:
		return "not met"
	case c.Broken:
		return "runs, but has slack"
	case c.Rate == 0:
		return ""
	case c.Slack == 0:
		return v.Profile().Remarks.Tight
	case c.OnTop:
		return v.Profile().Remarks.OnTop
	}
	return v.Profile().Remarks.Under
}
