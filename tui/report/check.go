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
// For a lesson it also says which pages overflow a small window, but that is no failure.
func (p *Printer) Check(t *model.Timeline, every, optimum bool) (failed bool, err error) {
	n := t.Len()
	if n == 0 {
		return false, fmt.Errorf("%s has no jobs, so there is nothing to check", t.Scenario.Name)
	}
	var best optima
	if optimum {
		best, err = p.solve(t)
		if err != nil {
			return false, err
		}
	}
	pages, err := p.testPages(t.Scenario)
	if err != nil {
		return false, err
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
				p.stateJSON(t, at, optima{}, nil)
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
			p.stateJSON(t, at, best, pages)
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
	if pages != nil {
		p.pages(pages)
	}
	return failures > 0, p.err
}

// optima are the best that any schedule and any λ can do. One that cannot be had is nil.
type optima struct {
	schedule *model.Optimum
	dual     *float64 // at the speed 1+ε
}

// solve finds the optima of all the jobs. It fails if neither can be had.
func (p *Printer) solve(t *model.Timeline) (best optima, err error) {
	dual, found, err := t.BestDualContext(p.ctx, t.Len(), num.Add(1, t.Eps))
	if err != nil {
		return best, err
	}
	if found {
		best.dual = &dual
	}
	if !found || t.CanOptimize(t.Len()) == nil {
		best.schedule, err = t.OptimumContext(p.ctx, t.Len())
	}
	return best, err
}

// stateJSON prints an arrival without its jobs.
func (p *Printer) stateJSON(t *model.Timeline, at model.Visit, best optima, pages *pagesTested) {
	s, err := newState(progress.Part(p.ctx, at.Arrival, t.Len()), t, at)
	if err != nil {
		p.err = err
		return
	}
	if best.schedule != nil {
		s.Totals.Optimum = new(number(best.schedule.Cost))
		s.Totals.OptimumSlow = new(number(best.schedule.SlowCost))
	}
	if best.dual != nil {
		s.Totals.DualBest = new(number(*best.dual))
	}
	s.Pages = pages
	encode(p, s)
}

// undecided reports whether any check is.
func undecided(r *check.Report) bool {
	return slices.ContainsFunc(r.Verdicts, func(v check.Verdict) bool { return v.Undecided })
}

func (p *Printer) state(t *model.Timeline, r *check.Report, best optima) {
	v := voice(t)
	p.line(place(t, t.Len()))
	totals := [][]string{{"fractional", v.Num(r.Fractional)}, {"integral", v.Num(r.Integral)}, {"dual", v.Num(r.Dual)},
		{"augmented dual, ε=" + v.Num(t.Eps), v.Num(r.Augmented)}, {"bound, β=" + v.Num(r.Beta), v.Num(r.Bound())}}
	if v.Profile().Resources {
		totals = append(totals, []string{"speed factor α", v.Num(r.Alpha)})
	}
	totals = append(totals, []string{"speed needed", v.Num(r.Proof.Speed)}, []string{"cost covered", words.Percent(r.Proof.Covered)})
	p.table(totals, 1)
	p.line("  " + v.Proves(r.Proof))
	if r.Proof.Obstacle == check.NoObstacle {
		p.line("  " + words.SpeedCaveat)
	}
	p.caveat(v, r)
	if best.dual != nil {
		p.line("  " + v.AgainstBestDual(r.Integral, *best.dual))
	}
	if best.schedule != nil {
		p.line("  " + v.AgainstOptimum(r, best.schedule))
	} else if best.dual != nil {
		p.line("  There are too many jobs for the exact optimum.")
	}
	var rows [][]string
	for _, verdict := range words.Listed(r) {
		text := v.Asks(verdict.Check)
		if verdict.Failed {
			text = "fails: " + v.Witness(verdict)
		} else if verdict.Undecided {
			text = fmt.Sprintf("undecided: rounding could hide a miss of %.2g", verdict.Doubt)
		}
		rows = append(rows, []string{verdict.Name, mark(verdict), text})
	}
	p.table(rows, 3)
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
