package report

import (
	"fmt"
	"strings"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/tui/internal/words"
)

// listed is how many jobs the text of a whole run lists before it leaves out the frozen ones.
const listed = 30

// Run prints the state after each arrival from first to last, and reports whether any check failed.
func (p *Printer) Run(t *model.Timeline, first, last int, steps bool) (failed bool, err error) {
	p.heading(t)
	if t.Len() == 0 && !p.JSON {
		p.line("There are no jobs.")
	}
	for n := first; n <= last && p.err == nil; n++ {
		tick := p.Tick
		if first < last {
			tick = func(int, int) error { return p.Tick(n-first, last-first+1) }
		}
		r, err := t.Check(n, tick)
		if err == nil {
			err = tick(0, 1)
		}
		if err != nil {
			return failed, err
		}
		failed = failed || r.Failure() != nil
		var before *check.Totals
		if steps && !p.JSON {
			earlier, err := t.Check(max(n-1, 0), tick)
			if err != nil {
				return failed, err
			}
			before = &earlier.Totals
		}
		var f *model.Frame
		if steps || !p.JSON {
			if f, err = t.Frame(model.Cursor{Arrival: n, Step: model.End}, tick); err != nil {
				return failed, err
			}
		}
		if !p.JSON {
			p.arrival(words.Voice{Frame: f}, before, r, steps, first == last)
			continue
		}
		rows, err := t.Rows(n, tick)
		if err != nil {
			return failed, err
		}
		s := newState(t, n, r)
		s.Jobs = jobsJSON(t, rows)
		if steps {
			s.Steps = stepsJSON(f)
		}
		encode(p, s)
	}
	return failed, p.err
}

func place(t *model.Timeline, n int) string {
	text := fmt.Sprintf("arrival %d/%d", n, t.Len())
	if v := voice(t); n > 0 {
		text += fmt.Sprintf(" · job %s at τ=%s", v.Name(n-1), v.Time(t.Instance.Release[n-1]))
	}
	return text
}

func (p *Printer) arrival(v words.Voice, before *check.Totals, r *check.Report, steps, whole bool) {
	p.line("")
	p.line(place(v.Timeline, v.Arrival))
	for i := 1; steps && i <= v.Steps(); i++ {
		p.line(fmt.Sprintf("  %2d. %s", i, words.Voice{Frame: v.At(i)}.Sentence()))
	}
	if steps && v.Arrival > 0 {
		p.line("      " + v.Summary(before, &r.Totals))
	}
	first := 0
	if !whole && v.Arrival > listed && v.After.First > 0 {
		first = v.After.First
		p.line(fmt.Sprintf("  (not listed: %s of ended busy periods)", words.Count(first, "job")))
	}
	rows := [][]string{v.JobHeadings()}
	for j := first; j < v.Arrival; j++ {
		cells := v.JobCells(j)
		cells[0] = words.Clean(v.ID(j))
		rows = append(rows, cells)
	}
	p.table(rows, 1)
	p.line("  " + v.Totals(r.Totals))
	var marks []string
	for _, verdict := range r.Verdicts {
		marks = append(marks, verdict.Name+" "+mark(verdict))
	}
	p.line("  " + strings.Join(marks, "  "))
	p.failures(v, r, "  ")
}

func mark(v check.Verdict) string {
	switch {
	case v.Failed:
		return "✗"
	case v.Sampled:
		return "✓ (sampled)"
	}
	return "✓"
}

func (p *Printer) failures(v words.Voice, r *check.Report, prefix string) {
	for _, verdict := range r.Verdicts {
		if verdict.Failed {
			p.line(prefix + v.Fails(verdict))
		}
	}
}
