package report

import (
	"cmp"
	"fmt"
	"slices"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/progress"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/words"
)

// Check prints the last state's totals and checks, and reports whether one failed.
// With every, it checks each arrival; with optimum, it solves the last one exactly.
func (p *Printer) Check(t *model.Timeline, every, optimum bool) (failed bool, err error) {
	n := t.Len()
	if n == 0 {
		return false, fmt.Errorf("%s has no jobs, so there is nothing to check", t.Scenario.Name)
	}
	var best *model.Optimum
	if optimum {
		if best, err = t.OptimumContext(p.ctx, n); err != nil {
			return false, err
		}
	}
	failures, doubts := 0, 0
	count := func(r *check.Report) {
		if r.Failure() != nil {
			failures++
		} else if undecided(r) {
			doubts++
		}
	}
	p.heading(t)
	if every {
		err := t.SweepContext(p.ctx, 1, n-1, func(at model.Visit) bool {
			count(at.Report)
			if p.JSON {
				p.stateJSON(t, at, nil)
			} else if at.Report.Failure() != nil {
				p.failures(voice(t), at.Report, fmt.Sprintf("arrival %d: ", at.Arrival))
			}
			return p.err == nil
		})
		if err != nil {
			return false, err
		}
	}
	err = t.SweepContext(p.ctx, n, n, func(at model.Visit) bool {
		count(at.Report)
		if p.JSON {
			p.stateJSON(t, at, best)
		} else {
			p.state(t, at.Report, best)
		}
		return true
	})
	if err != nil || p.JSON {
		return failures > 0, cmp.Or(err, p.err)
	}
	switch {
	case every && failures > 0:
		p.line(fmt.Sprintf("A check fails at %d of %s.", failures, words.Count(n, "arrival")))
	case every && doubts > 0:
		p.line(fmt.Sprintf("No check fails, but rounding leaves one undecided at %d of %s.", doubts, words.Count(n, "arrival")))
	case doubts > 0:
		p.line("No check fails, but rounding leaves some undecided.")
	case every:
		p.line("All checks hold at every arrival.")
	case failures == 0:
		p.line("All checks hold.")
	}
	return failures > 0, p.err
}

// stateJSON prints an arrival without its jobs. best may be nil.
func (p *Printer) stateJSON(t *model.Timeline, at model.Visit, best *model.Optimum) {
	s, err := newState(progress.Part(p.ctx, at.Arrival, t.Len()), t, at)
	if err != nil {
		p.err = err
		return
	}
	if best != nil {
		s.Totals.Optimum = new(number(best.Cost))
		s.Totals.OptimumSlow = new(number(best.SlowCost))
	}
	encode(p, s)
}

// undecided reports whether any check is.
func undecided(r *check.Report) bool {
	return slices.ContainsFunc(r.Verdicts, func(v check.Verdict) bool { return v.Undecided })
}

func (p *Printer) state(t *model.Timeline, r *check.Report, best *model.Optimum) {
	v := voice(t)
	p.line(place(t, t.Len()))
	totals := [][]string{{"fractional", v.Num(r.Fractional)}, {"integral", v.Num(r.Integral)}, {"dual", v.Num(r.Dual)},
		{"augmented dual, ε=" + v.Num(t.Eps), v.Num(r.Augmented)}, {"bound, β=" + v.Num(r.Beta), v.Num(r.Bound())}}
	if v.Profile().Resources {
		totals = append(totals, []string{"speed factor α", v.Num(r.Alpha)})
	}
	totals = append(totals, []string{"speed needed", v.Num(r.SpeedNeeded)})
	p.table(totals, 1)
	p.speedMeaning(v, r)
	p.caveat(v, r)
	if best != nil {
		p.line("  " + v.AgainstOptimum(r, best))
	}
	var rows [][]string
	for _, verdict := range words.Listed(r) {
		text := v.Asks(verdict.Name)
		if verdict.Failed {
			text = "fails: " + v.Witness(verdict)
		} else if verdict.Undecided {
			text = fmt.Sprintf("undecided: rounding could hide a miss of %.2g", verdict.Doubt)
		}
		rows = append(rows, []string{verdict.Name, mark(verdict), text})
	}
	p.table(rows, 3)
}

// speedMeaning says what the speed needed tells, and what it does not.
func (p *Printer) speedMeaning(v words.Voice, r *check.Report) {
	if !num.Finite(r.SpeedNeeded) {
		p.line("  This dual proves no ratio at any speed: it is never above 0.")
	} else if v.Profile().Resources {
		p.line(fmt.Sprintf("  This dual proves a ratio for a machine more than α × %s times as fast.", v.Num(r.SpeedNeeded)))
	} else {
		p.line(fmt.Sprintf("  This dual proves a ratio for a machine more than %s times as fast.", v.Num(r.SpeedNeeded)))
	}
	p.line("  A better λ may need less speed, and other jobs may need more.")
}

// Compare prints every policy's cost on all the jobs.
func (p *Printer) Compare(t *model.Timeline) error {
	c, err := t.CompareContext(p.ctx, t.Len())
	if err != nil {
		return err
	}
	if p.JSON {
		out := comparisonJSON{Jobs: c.N, Base: number(c.Base), BaseName: c.BaseName}
		for _, o := range c.Outcomes {
			out.Policies = append(out.Policies, outcomeJSON{o.Name, number(o.Cost), number(o.MeanFlow), number(o.MeanWait), number(o.Ratio), o.Skipped})
		}
		encode(p, out)
		return p.err
	}
	p.heading(t)
	v := voice(t)
	rows := [][]string{{"policy", "cost", "mean flow", "mean wait", "ratio"}}
	for _, o := range c.Outcomes {
		rows = append(rows, append([]string{o.Name}, v.Outcome(o)...))
	}
	p.table(rows, 1)
	p.line(v.Compared(c))
	return p.err
}
