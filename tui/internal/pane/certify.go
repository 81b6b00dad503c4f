package pane

import (
	"math"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/certify"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Certify shows whether any λ exists for the schedule: each one's range, or else the exchange or the chain that forbids it.
func Certify(s scene.Scene, c canvas.Canvas) {
	in, a := c.Box("does any λ exist?"), s.Certified()
	switch err := s.Fault(scene.Certifying); {
	case err != nil:
		explain(in, words.Clean(err.Error())+".")
		return
	case a == nil:
		explain(in, "pending…")
		return
	case s.Plan().N == 0:
		explain(in, "No job is in the plan yet. Press n.")
		return
	}
	rest := paragraph(in, words.Existence(a), canvas.Strong, min(in.H/12, 1))
	if a.Exists() {
		ranges(s, c, rest, a)
		return
	}
	if a.Exchange != nil {
		rest = arrows(s, rest, a.Exchange)
	}
	refutation(s, rest, a)
}

func ranges(s scene.Scene, box, c canvas.Canvas, a *certify.Answer) {
	v := s.Voice()
	rows := max(c.H-1, 0)
	first := canvas.Scroll(inSight(s), len(a.Least), rows)
	last := min(first+rows, len(a.Least))
	box.Headnote(canvas.Position(first, rows, len(a.Least)))
	box.Footnote("━ range  │ one value  ● λ")
	table := [][]string{{"job", "least", "λ", "greatest"}}
	low, high := math.Inf(1), math.Inf(-1)
	remarks := 0
	for j := first; j < last; j++ {
		least, greatest := v.Range(a, j)
		lambda := "?"
		low, high = min(low, a.Least[j]), max(high, a.Greatest[j])
		if s.HasLambda(j) {
			lambda = v.Num(s.Height(j))
			low, high = min(low, s.Height(j)), max(high, s.Height(j))
		}
		table = append(table, []string{v.Name(j), least, lambda, greatest})
		remarks = max(remarks, c.Width("✗ "+v.Stray(a, j)))
	}
	left := columns(c, table, first) + 2
	width := c.W - left - remarks - 2
	column := func(x float64) int { return 1 + int(math.Round((x-low)/max(high-low, 1e-300)*float64(width-3))) }
	for j := first; j < last && width > 4; j++ {
		row := c.Part(left, j-first+1, c.W-left, 1)
		from, to := column(a.Least[j]), column(a.Greatest[j])
		style := canvas.Style{Colour: canvas.Job(j), Bold: true}
		bar(row, from, to, a.Least[j] == a.Greatest[j], style)
		at := column(s.Height(j))
		stray := v.Stray(a, j)
		switch {
		case !s.HasLambda(j):
			continue
		case stray != "" && s.Height(j) > a.Greatest[j]: // however little, it must be seen to be off the bar
			at = max(at, to+1)
		case stray != "":
			at = min(at, from-1)
		}
		if stray != "" {
			style = faultStyle(s)
			row.Text(width+1, 0, "✗ "+stray, style)
		}
		row.Set(at, 0, c.Glyph("●", "o"), style)
	}
}

func bar(c canvas.Canvas, from, to int, point bool, style canvas.Style) {
	if point {
		c.Set(from, 0, c.Glyph("│", "|"), style)
		return
	}
	for x := from; x <= to; x++ {
		c.Set(x, 0, c.Glyph("━", "="), style)
	}
}

// arrows draws each move over the strip, from where the work is to where it goes. It returns the rows that are left.
func arrows(s scene.Scene, c canvas.Canvas, e *certify.Exchange) canvas.Canvas {
	rows := min(len(e.Moves), max((c.H-3)/2, 0))
	f := s.Seen(c.W - 8).Exchange(e)
	names, area := c.Beside(6)
	ruler := plot.Ruler(area.Part(0, 0, area.W-1, area.H), f)
	for y, m := range e.Moves[:rows] {
		style := canvas.Style{Colour: canvas.Job(m.Job), Bold: true}
		from, to := ruler.Column(m.From), ruler.Column(m.To)
		line, head, tail := c.Glyph("─", "-"), c.Glyph("▶", ">"), c.Glyph("┌", "+")
		if m.To < m.From {
			head, tail = c.Glyph("◀", "<"), c.Glyph("┐", "+")
			from, to = from-1, min(to, from-1) // each end is over the cell on the side that faces the other
		} else {
			to = max(to-1, from)
		}
		for x := min(from, to); x <= max(from, to); x++ {
			area.Set(x, y, line, style)
		}
		area.Set(from, y, tail, style)
		area.Set(to, y, head, style)
		names.Right(5, y, s.Voice().Name(m.Job), style)
	}
	names.Right(5, rows, "runs", canvas.Faint)
	ruler.Strip(area.Part(0, rows, ruler.Area.W, 1), f.Strips[0])
	ruler.Times(area.Part(0, rows+1, area.W, 1), math.NaN())
	_, rest := c.Above(rows + 2 + min(c.H/12, 1))
	return rest
}

func refutation(s scene.Scene, c canvas.Canvas, a *certify.Answer) {
	reasons, sum := s.Voice().Refutation(a)
	shown := reasons
	if len(reasons) >= c.H {
		shown = reasons[:max(c.H-2, 0)]
	}
	width := 0
	for _, r := range shown {
		width = max(width, c.Width(r.Step))
	}
	for y, r := range shown {
		c.Text(1, y, r.Step, canvas.Style{Colour: canvas.Job(r.Job), Bold: true})
		c.Text(width+3, y, r.Why, canvas.Style{})
	}
	y := len(shown)
	if more := len(reasons) - len(shown); more > 0 {
		c.Text(1, y, "and "+words.Count(more, "more line")+", which dualstep certify prints", canvas.Faint)
		y++
	}
	c.Text(1, y, sum, canvas.Strong)
}
