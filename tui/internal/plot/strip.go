package plot

import (
	"sort"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
)

// Strip draws runs on one row as wide as the Area: solid where they have happened, and pale where they are planned.
// Each starts with its label or a notch, so that runs are told apart without colour.
func (a Axes) Strip(c canvas.Canvas, strip figure.Strip) {
	for _, run := range strip.Runs {
		left, right := a.Column(run.Start), a.Column(run.End)
		if right == left && run.Lit {
			right++
		}
		if strip.Thin {
			bracket(c.Part(left, 0, right-left, 1), run)
			continue
		}
		style, now := canvas.Style{Colour: canvas.Job(run.Job), Bold: run.Lit}, a.Column(strip.Past)
		planned := canvas.Style{Back: style.Colour, BackTint: canvas.Half}
		for x := left; x < right; x++ {
			switch {
			case c.Tinted() && x < now:
				c.Set(x, 0, " ", canvas.Style{Colour: style.Colour, Reverse: true})
			case c.Tinted():
				c.Set(x, 0, " ", planned)
			case x < now:
				c.Set(x, 0, c.Glyph("█", "#"), style)
			default:
				c.Set(x, 0, c.Glyph("▒", "="), style)
			}
		}
		label := run.Label
		if run.Lit && !c.Tinted() && c.Width(label)+1 < right-left {
			label = "▸" + label
		}
		switch w := c.Width(label); {
		case w < right-left && c.Tinted() && left >= now:
			planned.Bold = true
			c.Text(left, 0, label, planned)
		case w < right-left: // with a cell to spare, or it would run into the next
			style.Bold, style.Reverse = true, true
			c.Text(left, 0, label, style)
		case right-left > 1 && c.Tinted():
			c.Set(left, 0, c.Glyph("▏", "|"), canvas.Style{Colour: style.Colour, Reverse: left < now})
		case right-left > 1 && left < now:
			c.Set(left, 0, c.Glyph("▐", "|"), style)
		case right-left > 1:
			c.Set(left, 0, c.Glyph("░", ":"), style)
		}
	}
}

// bracket draws a run as a line with a label and an end.
func bracket(c canvas.Canvas, run figure.Run) {
	style := canvas.Style{Colour: canvas.Job(run.Job), Bold: run.Lit}
	line, end := c.Glyph("─", "-"), c.Glyph("┤", "|")
	if run.Lit {
		line, end = c.Glyph("━", "="), c.Glyph("┫", "|")
	}
	for x := range c.W {
		c.Set(x, 0, line, style)
	}
	c.Set(c.W-1, 0, end, style)
	if c.Width(run.Label) < c.W {
		style.Bold = true
		c.Text(0, 0, run.Label, style)
	}
}

// shares stacks the jobs' rates, the earliest job lowest. A job's first cell in each row has its label.
func (a Axes) shares(c canvas.Canvas) {
	for y := range c.H {
		strip := figure.Strip{Past: a.Now}
		for x := range c.W {
			t := a.time(float64(x) + 0.5)
			i := sort.Search(len(a.Shares), func(i int) bool { return a.Shares[i].End > t })
			if i == len(a.Shares) || a.Shares[i].Start > t {
				continue
			}
			under := (float64(c.H-y) - 0.5) / float64(c.H)
			for _, part := range a.Shares[i].Parts {
				under -= part.Rate
				if under <= 0 {
					cell := schedule.Run{Job: part.Job, Start: a.time(float64(x)), End: a.time(float64(x + 1))}
					strip.Extend(figure.Run{Run: cell, Label: part.Label}, 0)
					break
				}
			}
		}
		a.Strip(c.Part(0, y, c.W, 1), strip)
	}
}

// onTop names the job of each band, for a terminal that has no colour to do it.
func onTop(f figure.Figure) figure.Strip {
	strip := figure.Strip{Name: "top", Thin: true}
	for _, band := range f.Bands {
		top := band.Top
		strip.Extend(figure.Run{Run: schedule.Run{Job: top.Job, Start: top.From, End: top.To}, Label: top.Label}, 0)
	}
	return strip
}
