package pane

import (
	"sort"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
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

func listing(c canvas.Canvas, lines []string) {
	for y, text := range lines {
		c.Text(1, y, text, canvas.Style{Bold: y == 0})
	}
}

// faultStyle is for what fails: red at an arrival's end, and only amber before it.
func faultStyle(s scene.Scene) canvas.Style {
	if s.AtEnd() {
		return canvas.Style{Colour: canvas.Bad, Bold: true}
	}
	return canvas.Style{Colour: canvas.Warn, Bold: true}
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
	table := [][]string{{"job", "x(t)", s.Profile().Program.Constraint, "slack"}}
	for i, row := range jobs.Rows {
		table = append(table, []string{v.Name(first + i), row.Rate, row.Constraint, row.Slack})
	}
	end := columns(in, table, first)
	for y, row := range jobs.Rows {
		if row.Broken {
			in.Text(end+2, y+1, "✗ "+row.Remark, faultStyle(s))
		} else {
			in.Text(end+2, y+1, row.Remark, canvas.Style{Colour: canvas.Good})
		}
	}
}
