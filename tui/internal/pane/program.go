package pane

import (
	"slices"
	"sort"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/scene"
)

// Program sets the primal beside the dual. Under them, at the time cursor, it gives each job's rate and dual constraint.
func Program(s scene.Scene, c canvas.Canvas) {
	program := s.Profile().Program
	top, bottom := c.Above(len(program.Primal) + 1)
	left, right := top.Divide(min(top.W/2, 50))
	listing(left.Titled("primal"), program.Primal)
	listing(right.Titled("dual"), program.Dual)
	_, bottom = bottom.Above(1)
	bottom = paragraph(bottom, program.Prices, canvas.Style{}, min(bottom.H/9, 1))
	slackness(s, bottom)
}

// listing writes one of the programs, with the meaning of each line that has room for it.
func listing(c canvas.Canvas, lines []profile.Line) {
	const meaningColumn = 21
	for y, line := range lines {
		end := c.Text(1, y, line.Text, canvas.Style{Bold: y == 0})
		if end+2 <= meaningColumn && meaningColumn+c.Width(line.Meaning) < c.W {
			c.Text(meaningColumn, y, line.Meaning, canvas.Faint)
		}
	}
}

// ProgramPage lists the primal and under it the dual, with the meaning of each line. A page about the primal
// has no dual, and one about slack has the dual over the table of slack.
func ProgramPage(s scene.Scene, c canvas.Canvas) {
	program, row := s.Profile().Program, s.Picture.Row
	if row == profile.Slack {
		_, rest := c.Above(explained(s, c, "the dual", program.Dual) + 1)
		slackness(s, rest)
		return
	}
	_, c = c.Above(1)
	_, rest := c.Above(explained(s, c, "the primal", program.Primal) + 1)
	if !profile.InPrimal(row) {
		explained(s, rest, "the dual", program.Dual)
	}
}

// explained writes a program under its title, each line beside its meaning, and returns the rows that it takes.
func explained(s scene.Scene, c canvas.Canvas, title string, lines []profile.Line) int {
	program, row := s.Profile().Program, s.Picture.Row
	formula := func(line profile.Line) string { return s.Seen(c.W).Formula(line.Text) }
	width := widest(c, slices.Concat(program.Primal, program.Dual), formula)
	in := c.Titled(title)
	for y, line := range lines {
		text, meaning := canvas.Style{}, canvas.Style{}
		if line.Lit(row) {
			text = in.Marker(y, true)
		} else if row != "" {
			text, meaning = canvas.Faint, canvas.Faint
		}
		in.Text(2, y, formula(line), text)
		in.Text(width+5, y, line.Meaning, meaning)
	}
	return 1 + len(lines)
}

func slackness(s scene.Scene, c canvas.Canvas) {
	r, v, t := s.Checked(), s.Voice(), s.Instant()
	if r == nil {
		explain(c.Titled("slackness"), "pending…")
		return
	}
	p := s.Plan()
	released := sort.Search(p.N, func(j int) bool { return p.Release[j] > t })
	focus := s.Chosen()
	if focus == schedule.None {
		focus = p.Running(t)
	}
	if focus == schedule.None {
		focus = released - 1
	}
	rows := max(c.H-2, 0) // under the title and the headings
	first := canvas.Scroll(focus, released, rows)
	jobs := v.SlacknessAt(r, t, first, min(first+rows, released))
	in := c.Titled("slackness " + jobs.Title)
	if released == 0 {
		explain(in, "No job is in the plan by this time. → steps, and , and . move t.")
		return
	}
	c.Headnote(canvas.Position(first, rows, released))
	if jobs.Idle {
		_, last := in.Above(min(len(jobs.Rows)+1, in.H-1))
		in, _ = in.Above(in.H - last.H)
		last.Text(1, 0, "✗ an idle machine should be free", faultStyle(s))
	}
	table := [][]string{{"job", "x(t)", s.Seen(c.W).Formula(s.Profile().Program.Constraint), "slack"}}
	for i, row := range jobs.Rows {
		table = append(table, []string{v.Name(first + i), row.Rate, row.Constraint, row.Slack})
	}
	end := columns(s, in, table, first)
	for y, row := range jobs.Rows {
		if row.Broken {
			in.Text(end+2, y+1, "✗ "+row.Remark, faultStyle(s))
		} else {
			in.Text(end+2, y+1, row.Remark, canvas.Style{Colour: canvas.Good})
		}
	}
}
