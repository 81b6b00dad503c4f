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
	top, bottom := c.Above(len(program.Primal) + 2)
	left, right := top.Beside(top.W / 2)
	listing(left.Box("primal"), program.Primal)
	listing(right.Box("dual"), program.Dual)
	bottom = paragraph(bottom, program.Prices, canvas.Style{}, 0)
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
		explain(c.Box("slackness"), "pending…")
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
	rows := max(c.H-3, 0) // inside the box, under the headings
	first := canvas.Scroll(focus, released, rows)
	jobs := v.SlacknessAt(r, t, first, min(first+rows, released))
	in := c.Box("slackness " + jobs.Title)
	if jobs.Idle {
		c.Footnote("✗ an idle machine should be free")
	}
	if released == 0 {
		explain(in, "No job is in the plan by this time. → steps, and , and . move t.")
		return
	}
	c.Headnote(canvas.Position(first, rows, released))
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
