package words

import (
	"fmt"
	"slices"

	"dualstep/procedures/schedule"
)

// A policy's key is told by its name. The keys that have a symbol or a shorter phrase are told by that.

// priority gives the numbers by which the policy orders z and job j.
func (v Voice) priority(z, j int) string {
	p, key := v.After.Plan, v.Instance.Policy.Key
	if key == nil || key == schedule.ReleaseTime { // that z came later goes without saying
		return ""
	}
	own, other := key.Value(p, z), key.Value(p, j)
	tie := schedule.Coarse(own) == schedule.Coarse(other)
	if rank := p.Policy.Rank; rank != nil {
		tie = rank(p.Instance, z) == rank(p.Instance, j)
	}
	if tie {
		return fmt.Sprintf(" (a tie at %s, so the earlier arrival goes first)", v.Num(own))
	}
	ownName, otherName := "its "+key.Name, "that job's"
	switch key {
	case schedule.Density:
		ownName, otherName = v.delta(z), v.delta(j)
	case schedule.RemainingSize:
		ownName = "its work left"
	}
	sign := "<"
	if own > other {
		sign = ">"
	}
	extra := v.toTell(own, other)
	return fmt.Sprintf(" (%s = %s %s %s = %s)", ownName, v.print(own, extra).text, sign, otherName, v.print(other, extra).text)
}

// askPlace asks where z goes in the queue. It lists the other pending jobs in order of arrival, each with its key.
func (v Voice) askPlace(z int) string {
	p, policy := v.After, v.Instance.Policy
	others := slices.Sorted(slices.Values(p.Queue()))
	others = others[:len(others)-1] // z
	var items []string
	for _, j := range others[:min(len(others), listed)] {
		items = append(items, v.withKey(int(j)))
	}
	data := v.sizeAndDensity(z)
	switch key := policy.Key; key {
	case nil, schedule.Density, schedule.ReleaseTime, schedule.RemainingSize: // that is enough
	default:
		data = key.Name + " " + v.Num(key.Value(p.Plan, z))
	}
	return fmt.Sprintf("Job %s has %s. In the queue, %s. In which place, from 1 to %d, does %s put job %[1]s?",
		v.Name(z), data, some(items, len(others)), len(p.Queue()), policy.Name)
}

func (v Voice) sizeAndDensity(j int) string {
	return fmt.Sprintf("size %s and %s = %s", v.Num(v.Scenario.Jobs[j].Size), v.delta(j), v.Num(v.Instance.Slope[j]))
}

// withKey names a pending job, with what the policy goes by.
func (v Voice) withKey(j int) string {
	key := v.Instance.Policy.Key
	if key == nil {
		return "job " + v.Name(j) + " has " + v.sizeAndDensity(j)
	}
	value := key.Value(v.After.Plan, j)
	switch key {
	case schedule.Density:
		return v.delta(j) + " = " + v.Num(value)
	case schedule.ReleaseTime:
		return fmt.Sprintf("job %s came at %s", v.Name(j), v.Time(value))
	case schedule.RemainingSize:
		return fmt.Sprintf("job %s has %s left", v.Name(j), v.Num(value))
	}
	return fmt.Sprintf("job %s has %s %s", v.Name(j), key.Name, v.Num(value))
}

// replan tells where z stands in the plan of a policy that keeps no queue.
func (v Voice) replan(z int) string {
	p := v.After
	text := fmt.Sprintf("Under %s (%s), job %s ", p.Policy.Name, p.Policy.InBrief(), v.Name(z))
	jobs, rates := p.RatesAt(p.Now)
	rate := 0.0
	at := slices.Index(jobs, int32(z))
	if at >= 0 {
		rate = rates[at]
	}
	switch {
	case p.Shared() && Less(rate, 1) == 0:
		text += "has the whole machine at first"
	case p.Shared():
		text += "has a share of " + v.Num(rate) + " of the machine at first"
	case p.Running(p.Now) == z:
		text += "runs at once"
	default:
		text += "waits until " + v.Time(v.firstRun(z))
	}
	return text + ". It is planned to complete at " + v.Time(p.Completion[z]) + "."
}

// firstRun returns the time, from τ on, at which pending job j first runs. The plan must have runs.
func (v Voice) firstRun(j int) float64 {
	p := v.After
	for s := range p.Service(p.Now, p.End()) {
		if s.Job == j {
			return s.Start
		}
	}
	return p.Completion[j] // it is too short for the clock
}
