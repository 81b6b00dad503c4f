package pane

import (
	"math"
	"slices"

	"dualstep/model/certify"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/figure"
	"dualstep/tui/internal/plot"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/sheet"
	"dualstep/tui/internal/words"
)

// Certify shows whether any λ exists for the schedule: each one's range, or else the exchange or the chain that forbids it.
func Certify(s scene.Scene, c canvas.Canvas) {
	in, a := c.Titled("does any λ exist?"), s.Certified()
	if why := sheet.WhyUncertified(s); why != "" {
		explain(in, why)
		return
	}
	if s.Plan().N == 0 {
		explain(in, "No job is in the plan yet. Press n.")
		return
	}
	rest := paragraph(in, words.Existence(a), canvas.Strong, gapRows(s, in))
	if a.Exists() {
		ranges(s, c, rest, a)
		return
	}
	if a.Exchange != nil {
		rest = arrows(s, rest, a.Exchange)
	}
	refutation(rest, sheet.Refutation(s))
}

// gapRows is 1 if the parts of the answer can have a blank row between them. A page gives them the rows for it.
func gapRows(s scene.Scene, c canvas.Canvas) int {
	if !s.Picture.Shows(figure.SteadyRows) {
		return 1
	}
	return min(c.H/12, 1)
}

// ranges lists each job's range in figures, and as a bar with the present λ on it.
func ranges(s scene.Scene, whole, c canvas.Canvas, a *certify.Answer) {
	t := sheet.Ranges(s, max(c.H-2, 0)) // less the headings and the axis
	whole.Headnote(t.Note)
	var heights []float64
	for _, row := range t.Rows {
		heights = append(heights, a.Least[row.Job], a.Greatest[row.Job])
		if s.HasLambda(row.Job) {
			heights = append(heights, s.Height(row.Job))
		}
	}
	left := columns(c, t) + 2
	width := c.W - left - max(widest(c, t.Rows, remarkOf), c.Width("✗ ")) - 2
	if width < 5 || len(heights) == 0 {
		return
	}
	scale := barScale{slices.Min(heights), slices.Max(heights), width}
	if num.Same(scale.low, scale.high) { // one value would give the axis no length
		scale.low, scale.high = figure.Widen(min(scale.low, 0), max(scale.high, 0))
	}
	for i, row := range t.Rows {
		rangeBar(s, c.Part(left, i+1, c.W-left, 1), scale, row)
	}
	c.Text(left+1, 0, "━ range  │ one value  ● λ", canvas.Faint)
	axis := c.Part(0, len(t.Rows)+1, c.W, 1)
	axis.Right(left-1, 0, "value of λ", canvas.Faint)
	scale.drawAxis(axis.Part(left, 0, c.W-left, 1))
}

// barScale lays heights along a row, with a cell to spare at each end.
type barScale struct {
	low, high float64
	width     int
}

func (b barScale) column(height float64) int {
	share := (height - b.low) / (b.high - b.low)
	return 1 + int(math.Round(share*float64(b.width-3)))
}

// drawAxis writes round values along a row, each centred on its place.
func (b barScale) drawAxis(c canvas.Canvas) {
	for x := range b.width {
		c.Set(x, 0, c.Glyph("─", "-"), canvas.Faint)
	}
	const mostLetters = 60 // a longer axis needs no more ticks
	for _, tick := range figure.Fit(b.low, b.high, 0, min(b.width-2, mostLetters)) {
		width := c.Width(tick.Label)
		x := min(b.column(tick.At)-(width-1)/2, c.W-width)
		c.Text(max(x, 0), 0, tick.Label, canvas.Style{})
	}
}

func rangeBar(s scene.Scene, c canvas.Canvas, scale barScale, row sheet.Row) {
	a, j := s.Certified(), row.Job
	from, to := scale.column(a.Least[j]), scale.column(a.Greatest[j])
	style := jobStyle(j)
	if row.Emphasis == sheet.Dim {
		style = canvas.Faint
	}
	glyph := c.Glyph("━", "=")
	if a.Least[j] == a.Greatest[j] {
		glyph = c.Glyph("│", "|")
	}
	for x := from; x <= to; x++ {
		c.Set(x, 0, glyph, style)
	}
	if !s.HasLambda(j) {
		return
	}
	at := scale.column(s.Height(j))
	if row.Failed { // by however little, it must be seen to be off the bar
		if s.Height(j) > a.Greatest[j] {
			at = max(at, to+1)
		} else {
			at = min(at, from-1)
		}
		style = toneStyle(row)
		c.Text(scale.width+1, 0, remarkOf(row), style)
	}
	c.Set(at, 0, c.Glyph("●", "o"), style)
}

// arrows draws each move over the strip, from where the work is to where it goes. It returns the rows that are left.
func arrows(s scene.Scene, c canvas.Canvas, e *certify.Exchange) canvas.Canvas {
	rows := min(len(e.Moves), max((c.H-3)/2, 0))
	f := s.Seen(c.W - 8).Exchange(e)
	names, area := c.Beside(6)
	ruler := plot.Ruler(area.Part(0, 0, area.W-1, area.H), f)
	for y, m := range e.Moves[:rows] {
		style := jobStyle(m.Job)
		arrow(area.Part(0, y, area.W, 1), ruler.Column(m.From), ruler.Column(m.To), m.To < m.From, style)
		names.Right(5, y, s.Voice().Name(m.Job), style)
	}
	names.Right(5, rows, "runs", canvas.Faint)
	ruler.Strip(area.Part(0, rows, ruler.Area.W, 1), f.Strips[0])
	ruler.Times(area.Part(0, rows+1, area.W, 1), math.NaN())
	_, rest := c.Above(rows + 2 + gapRows(s, c))
	return rest
}

// arrow spans the cells between two column edges.
func arrow(c canvas.Canvas, from, to int, back bool, style canvas.Style) {
	left := min(from, to)
	right := max(from-1, to-1, left)
	for x := left; x <= right; x++ {
		c.Set(x, 0, c.Glyph("─", "-"), style)
	}
	if back {
		c.Set(right, 0, c.Glyph("┐", "+"), style)
		c.Set(left, 0, c.Glyph("◀", "<"), style)
		return
	}
	c.Set(left, 0, c.Glyph("┌", "+"), style)
	c.Set(right, 0, c.Glyph("▶", ">"), style)
}

func refutation(c canvas.Canvas, t sheet.Table) {
	shown := t.Rows
	if len(shown) >= c.H {
		shown = shown[:max(c.H-2, 0)]
	}
	width := widest(c, shown, firstCell)
	for y, row := range shown {
		c.Text(1, y, row.Cells[0], jobStyle(row.Job))
		c.Text(width+3, y, row.Cells[1], canvas.Style{})
	}
	y := len(shown)
	if more := len(t.Rows) - len(shown); more > 0 {
		c.Text(1, y, "and "+words.Count(more, "more line")+", which dualstep certify prints", canvas.Faint)
		y++
	}
	c.Text(1, y, t.Footer, canvas.Strong)
}
