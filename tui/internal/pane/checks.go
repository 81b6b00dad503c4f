package pane

import (
	"fmt"
	"strings"

	"dualstep/model/check"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

func shortName(v check.Verdict) string { return strings.Replace(v.Name, "nonnegative", "λ≥0", 1) }

// mark writes a verdict. A failure in the middle of an arrival is only open.
func mark(s scene.Scene, v check.Verdict) (string, canvas.Style) {
	switch {
	case v.Failed && s.AtEnd():
		return "✗", canvas.Style{Colour: canvas.Bad, Bold: true, Reverse: true}
	case v.Failed:
		return "open", canvas.Style{Colour: canvas.Warn}
	case v.Undecided:
		return "?", canvas.Style{Colour: canvas.Warn, Bold: true}
	case v.Sampled:
		return "✓~", canvas.Style{Colour: canvas.Good}
	}
	return "✓", canvas.Style{Colour: canvas.Good}
}

// Checks lists each check with what it asks, and with its witness if it fails.
func Checks(s scene.Scene, c canvas.Canvas) {
	in, r := c.Box("checks"), s.Checked()
	if r == nil {
		explain(in, "pending…")
		return
	}
	y := 0
	verdicts := words.Listed(r)
	for i, verdict := range verdicts {
		mark, style := mark(s, verdict)
		in.Text(1, y, verdict.Name, canvas.Strong)
		in.Text(13, y, mark, style)
		text := s.Voice().Asks(verdict.Name)
		if verdict.Sampled {
			text += " (sampled)"
		}
		if verdict.Undecided && !verdict.Failed {
			text = "undecided: rounding could hide a miss of " + s.Voice().Num(verdict.Doubt)
		}
		style.Reverse = false
		if !verdict.Failed || in.H-y > len(verdicts)-i+1 { // a witness takes its place, unless there is room for both
			in.Text(19, y, text, canvas.Style{})
			y++
		}
		if verdict.Failed {
			in.Text(19, y, s.Voice().Witness(verdict), style)
			y++
		}
	}
}

// Marks draws the row of checks, and beside them the modes that are on, or the totals.
func Marks(s scene.Scene, c canvas.Canvas) {
	x, r, v := 0, s.Checked(), s.Voice()
	if r == nil {
		x = c.Text(0, 0, "checks and totals pending…", canvas.Faint)
	} else {
		for _, verdict := range words.Listed(r) {
			mark, style := mark(s, verdict)
			x = c.Text(x, 0, shortName(verdict)+" "+mark, style) + 2
		}
	}
	var modes []string
	if s.Speed > 0 {
		modes = append(modes, "▶ "+words.Number(s.Speed)+"/s")
	}
	if s.Quiz.On {
		modes = append(modes, fmt.Sprintf("score %d/%d", s.Quiz.Right, s.Quiz.Asked))
	}
	if s.Watched != "" {
		modes = append(modes, "watch "+words.Clean(s.Watched))
	}
	rest := c.Part(x, 0, c.W-x, 1)
	if len(modes) > 0 {
		rest.Right(rest.W, 0, strings.Join(modes, " · "), canvas.Style{Colour: canvas.Accent, Bold: true})
		return
	}
	if r != nil {
		for _, text := range v.TotalsByLength(r.Totals) {
			if rest.Width(text) <= rest.W {
				rest.Right(rest.W, 0, text, canvas.Style{})
				return
			}
		}
	}
}
