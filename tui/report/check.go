package report

import (
	"fmt"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/tui/internal/words"
)

// Check prints the last state's totals and checks, and reports whether one failed.
// With every, it checks each arrival; with optimum, it solves the last one exactly.
func (p *Printer) Check(t *model.Timeline, every, optimum bool) (failed bool, err error) {
	n, failures := t.Len(), 0
	if n == 0 {
		return false, fmt.Errorf("%s has no jobs, so there is nothing to check", t.Scenario.Name)
	}
	var best *model.Optimum
	if optimum {
		if best, err = t.Optimum(n, p.Tick); err != nil {
			return false, err
		}
	}
	p.heading(t)
	for i := 1; every && i < n && p.err == nil; i++ {
		if err := p.Tick(i, n); err != nil {
			return false, err
		}
		r, err := t.Check(i, model.Quietly)
		if err != nil {
			return false, err
		}
		if r.Failure() != nil {
			failures++
		}
		if p.JSON {
			encode(p, newState(t, i, r))
		} else {
			p.failures(voice(t), r, fmt.Sprintf("arrival %d: ", i))
		}
	}
	r, err := t.Check(n, p.Tick)
	if err != nil {
		return false, err
	}
	if r.Failure() != nil {
		failures++
	}
	if p.JSON {
		s := newState(t, n, r)
		if best != nil {
			s.Totals.Optimum, s.Totals.OptimumSlow = new(number(best.Cost)), new(number(best.SlowCost))
		}
		encode(p, s)
		return failures > 0, p.err
	}
	p.state(t, r, best)
	switch {
	case every && failures > 0:
		p.line(fmt.Sprintf("A check fails at %d of %s.", failures, words.Count(n, "arrival")))
	case every:
		p.line("All checks hold at every arrival.")
	case failures == 0:
		p.line("All checks hold.")
	}
	return failures > 0, p.err
}

func (p *Printer) state(t *model.Timeline, r *check.Report, best *model.Optimum) {
	v := voice(t)
	p.line(place(t, t.Len()))
	totals := [][]string{{"fractional", v.Num(r.Fractional)}, {"integral", v.Num(r.Integral)}, {"dual", v.Num(r.Dual)},
		{"augmented dual, ε=" + v.Num(t.Eps), v.Num(r.Augmented)}, {"bound, β=" + v.Num(r.Beta), v.Num(r.Bound())}}
	if v.Profile().Resources {
		totals = append(totals, []string{"speed factor α", v.Num(r.Alpha)})
	}
	p.table(totals, 1)
	if best != nil {
		p.line("  " + v.Ratios(r.Totals, best))
	}
	var rows [][]string
	for _, verdict := range r.Verdicts {
		text := words.Meaning(verdict.Name)
		if verdict.Failed {
			text = "fails: " + v.Witness(verdict)
		}
		rows = append(rows, []string{verdict.Name, mark(verdict), text})
	}
	p.table(rows, 3)
}

// Compare prints every policy's cost on all the jobs.
func (p *Printer) Compare(t *model.Timeline) error {
	c, err := t.Compare(t.Len(), p.Tick)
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
