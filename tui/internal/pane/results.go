package pane

import (
	"strconv"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Results lists each setting with its algorithm and its guarantee.
func Results(s scene.Scene, c canvas.Canvas) {
	in := c.Titled("the paper's results")
	columns := []int{2, 29, 55, 64, in.W + 1}
	if in.W >= 100 {
		columns = []int{2, 34, 64, 80, in.W + 1}
	}
	results := words.Results()
	var rows []words.Result // one with no setting is a heading
	lit := 0
	for i, r := range results {
		if i > 0 && r.Group != results[i-1].Group {
			rows = append(rows, words.Result{Group: r.Group})
		}
		if i == s.Row {
			lit = len(rows)
		}
		rows = append(rows, r)
	}
	table, below := in.Above(min(len(rows)+1, max(in.H-6, 2)))
	write := func(y int, style canvas.Style, cells ...string) {
		for i, cell := range cells {
			table.Part(0, y, columns[i+1]-1, 1).Text(columns[i], 0, cell, style)
		}
	}
	write(0, canvas.Faint, "setting", "algorithm", "speed", "ratio")
	shown := max(table.H-1, 0)
	first := canvas.Scroll(lit, len(rows), shown)
	for i, r := range rows[first:min(first+shown, len(rows))] {
		if r.Setting == "" {
			table.Text(1, i+1, r.Group, canvas.Strong)
		} else {
			style := table.Marker(i+1, first+i == lit)
			write(i+1, style, r.Setting, r.Algorithm, r.Speed, r.Ratio)
		}
	}
	c.Headnote(canvas.Position(first, shown, len(rows)))
	_, below = below.Above(1)
	below = paragraph(below, rows[lit].Text, canvas.Style{}, 0)
	if name := rows[lit].Scenario; name != "" {
		explain(below, "enter opens "+name)
	}
}

// ResultsMap lists the paper's theorems, grouped by the argument that proves them.
func ResultsMap(_ scene.Scene, c canvas.Canvas) {
	columns := []int{2, 7, 35, 61, 69}
	write := func(y int, style canvas.Style, cells ...string) {
		for i, cell := range cells {
			c.Text(columns[i]-1, y, cell, style)
		}
	}
	write(0, canvas.Faint, "Thm", "setting", "algorithm", "speed", "ratio")
	y, group := 1, ""
	for _, r := range words.ResultsByProof() {
		if r.Group != group {
			group = r.Group
			c.Text(1, y, group, canvas.Bright)
			y++
		}
		write(y, canvas.Style{}, "  "+strconv.Itoa(r.Theorem), r.Setting, r.Algorithm, r.Speed, r.Ratio)
		y++
	}
}
