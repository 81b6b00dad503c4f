package pane

import (
	"math"
	"slices"
	"strings"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

func plotStyle(s scene.Scene) plot.Style {
	style := plot.Style{Braille: s.Braille, Cursor: math.NaN()}
	if s.HasCursor {
		style.Cursor = s.TimeCursor
	}
	return style
}

// Plot draws the dual curves over the schedule.
func Plot(s scene.Scene, c canvas.Canvas) {
	v := s.Seen(c.W - 8)
	f := v.Lines()
	title := f.Title
	if j := s.Focus(); j != schedule.None && !slices.ContainsFunc(f.Curves, func(c figure.Curve) bool { return c.Job == j }) && v.HasLambda(j) {
		title += " · job " + v.Name(j) + " is out of sight"
	}
	plot.Draw(c.Box(title), f, plotStyle(s))

	legend := []string{"━ envelope", "■ past", "░ plan"}
	switch {
	case f.Shared:
		legend[0] = "━ G/k"
	case s.Profile().Levels:
		legend = slices.Insert(legend, 1, c.Glyph("═", "~")+" λ of the runner")
	}
	if slices.ContainsFunc(f.Curves, func(c figure.Curve) bool { return c.Role == figure.Ghost }) {
		legend = slices.Insert(legend, 0, c.Glyph("··", "..")+" before")
	}
	for len(legend) > 0 && !c.Footnote(strings.Join(legend, "  ")) {
		legend = legend[:len(legend)-1]
	}
}
