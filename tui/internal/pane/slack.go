package pane

import (
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

// Slack plots the margin of the checks over time, and lists the worst miss at each of the last steps.
func Slack(s scene.Scene, c canvas.Canvas) {
	steps := s.Retraced()
	switch {
	case s.Profile().NoSlack != nil:
		explain(c.Titled("slack"), s.Profile().NoSlack.Text())
		return
	case s.Arrival == 0:
		explain(c.Titled("slack"), "Once a job has arrived, this shows by how much each check holds or misses. Press → to step.")
		return
	case steps == nil:
		explain(c.Titled("slack"), "pending…")
		return
	}
	f := s.Slack(s.Seen(c.W - 8))
	in := c.Headed(f.Title)
	chart := in
	if s.Picture.Shows(figure.Notes) {
		var row canvas.Canvas
		chart, row = in.Above(in.H - 1)
		missByStep(s, row, steps)
	}
	if len(f.Curves) > 0 {
		chart = captioned(chart, "dotted: the miss at the step before")
	}
	plot.Draw(chart, f, plotStyle(s))
}

func missByStep(s scene.Scene, c canvas.Canvas, steps []scene.CheckedStep) {
	var misses []string
	for _, step := range steps {
		misses = append(misses, s.Voice().Num(figure.Miss(step.Checked)))
	}
	const heading = "worst miss, step by step: "
	for len(misses) > 1 && c.Width(heading+strings.Join(misses, " → ")) >= c.W {
		misses = misses[1:]
	}
	x := c.Text(1, 0, heading, canvas.Faint)
	c.Text(x, 0, strings.Join(misses, " → "), canvas.Strong)
}
