package words

import (
	"fmt"
	"math"
	"slices"

	"dualstep/model/check"
	"dualstep/procedures"
	"dualstep/procedures/schedule"
)

// Slackness is a job's row under the programs: its rate at one time, and its dual constraint there.
type Slackness struct {
	Rate, Constraint, Slack string
	Remark                  string
	Broken                  bool
}

// rent returns what a unit of job j's work pays for the machine at time t, where the envelope is so high.
func (v Voice) rent(j int, t, envelope float64) float64 {
	p := v.Plan()
	if v.Profile().Shared {
		_, _, total := procedures.Shares(p, v.Eps, t)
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

// envelopeAt returns γ(t).
func (v Voice) envelopeAt(r *check.Report, t float64) float64 {
	on := check.Within(r.Envelope, t, math.Nextafter(t, math.Inf(1)))
	if len(on) == 0 {
		return 0
	}
	return max(0, v.Gamma(on[0].Job, t))
}

// Slackness returns job j's row at a time no earlier than its release.
func (v Voice) Slackness(r *check.Report, j int, t float64) Slackness {
	in := v.Instance
	envelope, rate := v.envelopeAt(r, t), v.rate(j, t)
	lambda, rent, cost := v.Height(j)*in.Scale(j), v.rent(j, t, envelope), in.Paid(j, t)*in.Scale(j)
	row := Slackness{Rate: v.Num(rate)}
	if rent > 1e100 {
		row.Constraint, row.Slack = v.Num(lambda)+" − ∞ ≤ "+v.Num(cost), "∞"
		return row
	}
	slack := cost + rent - lambda
	if math.Abs(slack) <= 1e-11*max(lambda, rent) {
		slack = 0
	}
	result := v.print(slack, 0)
	terms := v.worked(result, func(x []float64) float64 { return x[2] + x[1] - x[0] }, lambda, rent, cost)
	row.Constraint, row.Slack = terms[0]+" − "+terms[1]+" ≤ "+terms[2], result.text
	onTop := envelope-v.Gamma(j, t) <= 1e-11*max(v.Height(j), envelope)
	switch {
	case slack < 0:
		row.Remark, row.Broken = "not met", true
	case rate == 0 || v.Profile().Shared:
	case slack == 0:
		row.Remark = "runs, with no slack"
	case v.Profile().Levels:
		row.Remark = "runs with slack, as Q allows"
	case onTop:
		row.Remark = "runs; α pays for the slack"
	default:
		row.Remark, row.Broken = "runs, but has slack", true
	}
	return row
}

// Rent says what the machine costs at time t, and reports whether that breaks slackness: it is idle, and yet has a price.
func (v Voice) Rent(r *check.Report, t float64) (text string, broken bool) {
	if v.Profile().Shared {
		return "at t = " + v.Time(t), false
	}
	envelope := v.envelopeAt(r, t)
	text = fmt.Sprintf("at t = %s, γ(t) = %s", v.Time(t), v.Num(envelope))
	if v.Plan().Running(t) == schedule.None && envelope > 0 {
		return text + ", though the machine is idle", true
	}
	return text, false
}
