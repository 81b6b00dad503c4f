package pane

import (
	"fmt"
	"slices"
	"strings"

	"dualstep/model/check"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// listed returns the verdicts to show. The scene must have been checked.
func listed(s scene.Scene) []check.Verdict {
	hidden := func(v check.Verdict) bool { return v.Check == check.Bound && !s.Picture.Shows("bound") }
	return slices.DeleteFunc(words.Listed(s.Checked()), hidden)
}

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

// checkRow is one row of the list of checks. Only a check's first row has its name and its mark.
type checkRow struct {
	name, mark, text     string
	markStyle, textStyle canvas.Style
}

// The columns at which a check's mark and its text start.
const markColumn, textColumn = 10, 15

// checkRows gives each check what it asks, and its witness if it fails. If brief, a witness stands alone.
func checkRows(s scene.Scene, c canvas.Canvas, brief bool) (rows []checkRow) {
	v := s.Voice()
	for _, verdict := range listed(s) {
		row := checkRow{name: verdict.Check.Label()}
		row.mark, row.markStyle = mark(s, verdict)
		add := func(text string, style canvas.Style) {
			for _, line := range c.Wrap(text, max(c.W-textColumn, 20)) {
				row.text, row.textStyle = line, style
				rows = append(rows, row)
				row = checkRow{}
			}
		}
		asks := v.Asks(verdict.Check)
		if verdict.Sampled {
			asks += " (sampled)"
		}
		if verdict.Undecided && !verdict.Failed {
			asks = "undecided: rounding could hide a miss of " + v.Num(verdict.Doubt)
		}
		if !verdict.Failed || !brief {
			add(asks, canvas.Style{})
		}
		if verdict.Failed {
			add(v.Witness(verdict), faultStyle(s))
		}
	}
	return rows
}

// ChecksHeight is the height at which Checks shows every check, on a canvas as wide as c.
func ChecksHeight(s scene.Scene, c canvas.Canvas) int {
	const usual = 7
	if s.Checked() == nil {
		return usual
	}
	if !s.Picture.Shows(figure.SteadyRows) { // a page need not keep room for the next step's witnesses
		return 1 + len(checkRows(s, c, true))
	}
	return max(usual, 1+len(checkRows(s, c, !s.Large)))
}

// Checks lists each check with what it asks, and with its witness if it fails.
func Checks(s scene.Scene, c canvas.Canvas) {
	in := c.Titled("checks")
	switch {
	case s.Arrival == 0:
		explain(in, "There is nothing to check until a job has arrived.")
		return
	case s.Checked() == nil:
		explain(in, "pending…")
		return
	}
	rows := checkRows(s, in, false)
	if len(rows) > in.H {
		rows = checkRows(s, in, true)
	}
	for y, row := range rows {
		in.Text(1, y, row.name, canvas.Strong)
		in.Text(markColumn, y, row.mark, row.markStyle)
		in.Text(textColumn, y, row.text, row.textStyle)
	}
}

// modes lists what the app is doing besides showing the frame.
func modes(s scene.Scene) (on []string) {
	if s.Speed > 0 {
		on = append(on, "▶ "+words.Number(s.Speed)+"/s")
	}
	if s.Quiz.On {
		on = append(on, fmt.Sprintf("score %d/%d", s.Quiz.Right, s.Quiz.Asked))
	}
	if s.Watched != "" {
		on = append(on, "watch "+words.Clean(s.Watched))
	}
	return on
}

// HasModes reports whether Marks has a mode to show.
func HasModes(s scene.Scene) bool { return len(modes(s)) > 0 }

// Marks draws the row of checks, once a job has arrived, and beside them the modes that are on.
func Marks(s scene.Scene, c canvas.Canvas) {
	x := 0
	switch r := s.Checked(); {
	case s.Arrival == 0:
	case r == nil:
		x = c.Text(0, 0, "checks and totals pending…", canvas.Faint)
	default:
		for _, verdict := range listed(s) {
			mark, style := mark(s, verdict)
			x = c.Text(x, 0, verdict.Check.Label()+" "+mark, style) + 2
		}
	}
	_, rest := c.Beside(x)
	rest.Right(rest.W, 0, strings.Join(modes(s), " · "), canvas.Bright)
}
