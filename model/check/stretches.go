package check

import (
	"cmp"
	"math"
	"slices"

	"dualstep/procedures/schedule"
)

// Stretch is a stretch of time throughout which a check fails. A failure at one instant has Start = End.
type Stretch struct {
	Name       string // the name of Check
	Start, End float64
	Check      ID
}

func stretchOf(id ID, start, end float64) Stretch { return Stretch{id.String(), start, end, id} }

// Stretches lists, by their starts, where the checks fail between two times. If there are more runs than
// most, it looks at that many, evenly spread. The worst place of each check is always among those listed.
func (r *Report) Stretches(from, to float64, most int) (all []Stretch) {
	if r.Failure() == nil {
		return nil
	}
	c := r.judged
	var runs []schedule.Run
	if r.hasProperties {
		runs = Within(c.Runs, from, to)
	}
	for i := 0; i < len(runs); i += len(runs)/most + 1 {
		run := runs[i]
		all = r.failing(all, 1, run.Job, run.Start, min(run.End, c.Now))
		all = r.failing(all, 0, run.Job, max(run.Start, c.Now), run.End)
		if c.Completion[run.Job] == run.End && c.Successor[run.Job] == schedule.None {
			all = r.leftOver(all, run.Job, run.End)
		}
	}
	for _, v := range r.Verdicts {
		t := v.Witness.Time
		covers := func(s Stretch) bool { return s.Check == v.Check && s.Start <= t && t <= s.End }
		if v.Failed && v.Witness.Job != schedule.None && !slices.ContainsFunc(all, covers) {
			all = append(all, stretchOf(v.Check, t, t))
		}
	}
	slices.SortStableFunc(all, func(a, b Stretch) int { return cmp.Compare(a.Start, b.Start) })
	return slices.DeleteFunc(all, func(s Stretch) bool { return s.End < from || s.Start > to })
}

// failing appends the parts of a run of job j in which the verdict with this index fails.
func (r *Report) failing(all []Stretch, verdict, j int, start, end float64) []Stretch {
	if start >= end || !r.Verdicts[verdict].Failed {
		return all
	}
	c := r.judged.around(j)
	cuts := []float64{start, end, min(max(c.zero(j), start), end)}
	for _, p := range Within(r.Envelope, start, end) {
		cuts = append(cuts, max(p.Start, start), min(p.End, end))
		if r.relaxed { // where that curve comes down to λ_j
			level := c.Birth(p.Job) + c.G.Reach((c.lambda[p.Job]-c.lambda[j])/c.Slope[p.Job])
			cuts = append(cuts, min(max(level, start), end))
		}
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	id := r.Verdicts[verdict].Check
	for i, to := range cuts[1:] {
		from := cuts[i]
		var v Verdict
		w := runChecker{curves: c, ahead: Within(r.Envelope, from, to), relaxed: r.relaxed}
		w.run(&v, j, from, to)
		switch last := len(all) - 1; {
		case !v.Failed:
		case last >= 0 && all[last].Check == id && from-all[last].End <= computedTimeError*c.reading(from):
			all[last].End = to
		default:
			all = append(all, stretchOf(id, from, to))
		}
	}
	return all
}

// leftOver appends the time for which curves stay above 0 after the busy period that job last ends.
func (r *Report) leftOver(all []Stretch, last int, end float64) []Stretch {
	third := r.Verdicts[2]
	if !third.Failed {
		return all
	}
	c := r.judged.around(last)
	until := end
	for _, p := range Within(r.Envelope, end, math.Inf(1)) {
		if p.Start > until || c.Release[p.Job] >= end {
			break
		}
		if c.at(p.Job, until) > c.allowed(p.Job, math.Abs(c.lambda[p.Job])) {
			until = p.End
		}
	}
	if until == end {
		return all
	}
	return append(all, stretchOf(third.Check, end, until))
}
