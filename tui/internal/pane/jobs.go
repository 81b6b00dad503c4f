package pane

import (
	"math"
	"slices"

	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// changeWidth is the room for "λ before → after", from the size of this arrival's values.
func changeWidth(s scene.Scene, c canvas.Canvas) int {
	f, most := s.After, 1.0
	if f.N > 0 {
		most = max(most, math.Abs(f.Lambda[f.First]), math.Abs(f.Lambda[f.N-1]))
	}
	return 2*len(words.Number(min(math.Floor(most), 1e9)+0.1234)) + c.Width(" → *")
}

// JobsWidth is the least width at which the jobs pane shows each id with its λ.
func JobsWidth(s scene.Scene, c canvas.Canvas) int {
	width := 3
	if f := s.Frame; f.Len() > 0 {
		width = max(width, c.Width(s.Voice().Name(f.Len()-1)))
	}
	return max(26, width+changeWidth(s, c)+7)
}

// dropOrder lists the columns that a narrow pane goes without, the first to go first.
var dropOrder = []string{"demands", "g", "w", "state", "1/B", "p", "r", "set", "delayed", "served", "δ", "δ′", "C", "λ"}

// inSight returns the job that a list scrolls to. In a summary, one whose λ is out of its range comes before z.
func inSight(s scene.Scene) int {
	a := s.Certified()
	if a == nil || !s.Summing || s.Chosen() != schedule.None {
		return s.Focus()
	}
	if j := s.Voice().Furthest(a); j != schedule.None {
		return j
	}
	return s.Focus()
}

// Jobs lists the released jobs, with as many columns as fit.
func Jobs(s scene.Scene, c canvas.Canvas) {
	v := s.Voice()
	title, headed := "jobs", 1
	if c.W < JobsWidth(s, c)+5 { // there is room for λ alone, so its heading goes in the title
		title, headed = "jobs: "+s.Profile().Lambda, 0
	}
	in := c.Box(title)
	rows := max(in.H-headed, 0)
	first := canvas.Scroll(inSight(s), v.Arrival, rows)
	table := [][]string{append(v.JobHeadings(), "state")}
	for j := first; j < min(first+rows, v.Arrival); j++ {
		table = append(table, append(v.JobCells(j), state(s, j)))
	}
	const change = 6 // the column of λ
	widths, total := make([]int, len(table[0])), 0
	widths[change] = changeWidth(s, c)
	for i := range widths {
		for _, row := range table {
			widths[i] = max(widths[i], in.Width(row[i]))
		}
		if table[0][i] == "C" {
			widths[i] = max(widths[i], 3)
		}
		total += widths[i] + 2
	}
	for _, name := range dropOrder {
		if i := slices.Index(table[0], name); total >= in.W && i >= 0 && i != change {
			total -= widths[i] + 2
			widths[i] = 0
		}
	}
	if total > in.W { // the new value matters most, and stands at the right
		widths[change] = max(5, widths[change]-(total-in.W))
	}
	for i, row := range table {
		j, y := first+i-1, i-1+headed
		style := canvas.Faint
		if i > 0 {
			style = canvas.Style{Bold: j == s.Chosen() || v.Concerns(j)}
			in.Marker(y, j == s.Chosen())
			if style.Bold && j != s.Chosen() {
				in.Text(0, y, "•", canvas.Strong)
			}
		}
		x := 0
		isJob := i > 0
		for i, cell := range row {
			if widths[i] == 0 {
				continue
			}
			cellStyle := style
			if isJob && (i == 0 || i == change && style.Bold) {
				cellStyle = canvas.Style{Colour: canvas.Job(j), Bold: true}
			}
			if isJob && i == change && in.Width(cell) > widths[i] {
				cell = "→ " + v.Num(v.Height(j))
			}
			x += widths[i] + 2
			in.Right(x, y, cell, cellStyle)
		}
	}
	c.Headnote(canvas.Position(first, rows, v.Arrival))
}

func state(s scene.Scene, j int) string {
	switch f := s.Frame; {
	case j < f.After.First:
		return "final"
	case !f.After.Pending(j):
		return "done"
	case f.Step == 1 && j == f.Arrival-1:
		return "new"
	case f.Plan().Running(f.After.Now) == j || f.After.Slices != nil:
		return "runs"
	}
	return "waits"
}
