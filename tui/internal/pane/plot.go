package pane

import (
	"math"
	"slices"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
)

func plotStyle(s scene.Scene) plot.Style {
	style := plot.Style{LineStyle: s.LineStyle, Cursor: math.NaN()}
	if s.HasCursor {
		style.Cursor = s.TimeCursor
	}
	return style
}

// Plot draws the dual curves over the schedule.
func Plot(s scene.Scene, c canvas.Canvas) {
	if s.Arrival == 0 {
		Opening(s, c)
		return
	}
	v := s.Seen(c.W - 8)
	f := v.Lines()
	title := f.Title
	j := s.Focus()
	inSight := slices.ContainsFunc(f.Curves, func(c figure.Curve) bool { return c.Job == j })
	if !inSight && v.HasLambda(j) {
		title += " · job " + v.Name(j) + " is out of sight"
	}
	if r := v.Checked; r != nil && figure.Miss(r) > 0 && len(f.Faults) == 0 {
		title = f.Title + " · " + r.Failure().Name + " misses out of sight"
	}
	plot.Draw(c.Box(title), f, plotStyle(s))
	keys := legend(s, c, f)
	for len(keys) > 0 && !c.Footnote(strings.Join(keys, "  ")) {
		keys = keys[:len(keys)-1]
	}
}

// legend explains the marks that are in the plot, the least plain first.
func legend(s scene.Scene, c canvas.Canvas, f figure.Figure) (keys []string) {
	if slices.ContainsFunc(f.Curves, func(c figure.Curve) bool { return c.Role == figure.Ghost }) {
		keys = append(keys, c.Glyph("··", "..")+" before")
	}
	if s.Profile().Levels {
		keys = append(keys, c.Glyph("═", "~")+" runner's λ")
	}
	switch {
	case f.Shared:
		keys = append(keys, "━ G/k")
	case s.LineStyle == plot.Shaded:
		keys = append(keys, "shade: job on top")
	default:
		keys = append(keys, "━ envelope")
	}
	return append(keys, "■ past", c.Glyph("▒", "=")+" plan")
}
