package pane

import (
	"fmt"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
	"dualstep/tui/internal/words"
)

func faultStyle(s scene.Scene) canvas.Style {
	return canvas.Style{Colour: plot.ToneColours[s.Seen(1).FaultTone()], Bold: true}
}

func markStyle(m figure.CheckMark) canvas.Style {
	bad, undecided := m.Tone == figure.Bad, m.Undecided && !m.Failed
	return canvas.Style{Colour: plot.ToneColours[m.Tone], Bold: bad || undecided, Reverse: bad}
}

// The columns at which a check's mark and its text start.
const markColumn, textColumn = 10, 15

// checkRows wraps the rows of the checks.
func checkRows(s scene.Scene, c canvas.Canvas, brief bool) (rows []sheet.Row) {
	for _, row := range sheet.Checks(s, brief).Rows {
		for _, line := range c.Wrap(row.Cells[0], max(c.W-textColumn, 20)) {
			row.Cells = []string{line}
			rows = append(rows, row)
			row.Mark = nil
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
		if m := row.Mark; m != nil {
			in.Text(1, y, m.Check.Label(), canvas.Strong)
			in.Text(markColumn, y, m.Sign, markStyle(*m))
		}
		in.Text(textColumn, y, row.Cells[0], toneStyle(row))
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
		for _, m := range s.Seen(c.W).CheckMarks() {
			x = c.Text(x, 0, m.Check.Label()+" "+m.Sign, markStyle(m)) + 2
		}
	}
	_, rest := c.Beside(x)
	rest.Right(rest.W, 0, strings.Join(modes(s), " · "), canvas.Bright)
}
