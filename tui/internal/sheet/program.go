package sheet

import (
	"sort"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/scene"
)

// Primal has the lines of the primal program, each with its meaning.
func Primal(s scene.Scene) Table { return program(s, "the primal", s.Profile().Program.Primal) }

// Dual has those of the dual.
func Dual(s scene.Scene) Table { return program(s, "the dual", s.Profile().Program.Dual) }

func program(s scene.Scene, title string, lines []profile.Line) Table {
	t := Table{Kind: KindProgram}
	t.addHeading(title, false)
	lit := s.Picture.Row
	for _, line := range lines {
		cells := []string{s.Seen(1).Formula(line.Text), line.Meaning}
		t.Rows = append(t.Rows, Row{Cells: cells, Maths: true, Emphasis: pageEmphasis(line.Lit(lit), lit != "")})
	}
	return t
}

// ProgramsOnPage has the primal over the dual. A page about the primal has no dual, and one about slack has the dual over the Slackness.
func ProgramsOnPage(s scene.Scene) (t Table, withSlackness bool) {
	if s.Picture.Row == profile.Slack {
		return Dual(s), true
	}
	t = Primal(s)
	if !profile.InPrimal(s.Picture.Row) {
		t.Rows = append(t.Rows, Dual(s).Rows...)
	}
	return t, false
}

// Slackness has the rate and the dual constraint of each job that is released by the scene's instant. The step must have been checked.
func Slackness(s scene.Scene, rows int) Table {
	v, p, at := s.Voice(), s.Plan(), s.Instant()
	t := Table{Kind: KindRemarks, Headings: []string{"job", "x(t)", s.Seen(1).Formula(s.Profile().Program.Constraint), "slack"}, Maths: true, OfJobs: true}
	released := sort.Search(p.N, func(j int) bool { return p.Release[j] > at })
	if released == 0 {
		t.Empty = "No job is in the plan by this time."
	}
	focus := s.Chosen()
	if focus == schedule.None {
		focus = p.Running(at)
	}
	if focus == schedule.None {
		focus = released - 1
	}
	first, last := t.scroll(focus, released, rows)
	slackness := s.Slackness(s.Checked(), at, first, last)
	price, constraints := v.Constraints(slackness)
	remarks := s.Profile().Remarks
	t.Title = "slackness at t = " + v.Time(at)
	if remarks.Price != "" {
		t.Title += ", " + remarks.Price + " = " + price
	}
	if slackness.IdleButPriced && remarks.Idle != "" {
		t.Title += remarks.Idle
		t.Footer = "✗ an idle machine should be free"
	}
	for i, c := range slackness.Constraints {
		row := jobRow(s, first+i, v.Num(c.Rate), constraints[i], v.Num(c.Slack), remark(remarks, c))
		row.Tone = figure.Good
		row.failIf(s, c.Broken)
		t.Rows = append(t.Rows, row)
	}
	return t
}

// remark says what a constraint's slack means.
func remark(remarks profile.Remarks, c model.Constraint) string {
	switch {
	case c.Slack < 0:
		return "✗ not met"
	case c.Broken:
		return "✗ runs, but has slack"
	case c.Rate == 0:
		return ""
	case c.Slack == 0:
		return remarks.Tight
	case c.OnTop:
		return remarks.OnTop
	}
	return remarks.Under
}
