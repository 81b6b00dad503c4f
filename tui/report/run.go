package report

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"dualstep/model"
	"dualstep/model/check"
	"dualstep/procedures/progress"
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
	var before *check.Totals
	if steps && !p.JSON && first <= last {
		earlier, err := t.CheckContext(p.ctx, max(first-1, 0))
		if err != nil {
			return false, err
		}
		before = &earlier.Totals
	}
	var stopped error
	err = t.SweepContext(p.ctx, first, last, func(at model.Visit) bool {
		failed = failed || at.Report.Failure() != nil
		ctx := p.ctx
		if first < last {
			ctx = progress.Part(ctx, at.Arrival-first, last-first+1)
		}
		if p.JSON {
			stopped = p.arrivalJSON(ctx, t, at, steps)
			return stopped == nil && p.err == nil
		}
		var f *model.Frame
		f, stopped = at.FrameContext(ctx)
		if stopped != nil {
			return false
		}
		p.arrival(words.Voice{Frame: f}, before, at.Report, steps, first == last)
		before = &at.Report.Totals
		if steps && at.Arrival == last {
			p.meanings(voice(t), at.Report)
		}
		return p.err == nil
	})
	return failed, cmp.Or(err, stopped, p.err)
}

func (p *Printer) arrivalJSON(ctx context.Context, t *model.Timeline, at model.Visit, steps bool) error {
	rows, err := t.RowsContext(ctx, at.Arrival)
	if err != nil {
		return err
	}
	s, err := newState(ctx, t, at)
	if err != nil {
		return err
	}
	s.Jobs = jobsJSON(t, rows)
	if steps {
		f, err := at.FrameContext(ctx)
		if err != nil {
			return err
		}
		s.Steps = stepsJSON(f)
	}
	encode(p, s)
	return nil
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
	for _, line := range v.TotalsInLines(r.Totals) {
		p.line("  " + line)
	}
	p.caveat(v, r)
	var marks []string
	for _, verdict := range words.Listed(r) {
		marks = append(marks, verdict.Name+" "+mark(verdict))
	}
	p.line("  " + strings.Join(marks, "  "))
	p.failures(v, r, "  ")
}

// meanings says what each check asks.
func (p *Printer) meanings(v words.Voice, r *check.Report) {
	p.line("")
	p.line("What the checks ask:")
	var rows [][]string
	for _, verdict := range words.Listed(r) {
		rows = append(rows, []string{verdict.Name, v.Asks(verdict.Check)})
	}
	p.table(rows, 2)
}

// caveat says what the dual bounds, where that is not the optimum.
func (p *Printer) caveat(v words.Voice, r *check.Report) {
	if text := v.DualCaveat(r.Totals); text != "" {
		p.line("  " + text)
	}
	if r.Rough {
		p.line("  ! " + words.Rough)
	}
}

func mark(v check.Verdict) string {
	switch {
	case v.Failed:
		return "✗"
	case v.Undecided:
		return "?"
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
