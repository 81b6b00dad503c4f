package pane

import (
	"fmt"
	"strings"

	"dualstep/procedures"
	"dualstep/scenarios"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/scene"
)

// Results lists each setting with its algorithm and its guarantee.
func Results(s scene.Scene, c canvas.Canvas) {
	in := c.Box("the paper's results")
	columns := []int{2, 29, 55, 64}
	if in.W >= 100 {
		columns = []int{2, 34, 64, 80}
	}
	row := func(y int, style canvas.Style, cells ...string) {
		for i, cell := range cells {
			in.Part(0, y, append(columns, in.W+1)[i+1]-1, 1).Text(columns[i], 0, cell, style)
		}
	}
	row(0, canvas.Faint, "setting", "algorithm", "speed", "ratio")
	first := canvas.Scroll(s.Row, len(procedures.Methods), max(in.H-1, 1))
	for i, m := range procedures.Methods[first:] {
		shows := profile.Of(m)
		row(i+1, in.Marker(i+1, first+i == s.Row), m.Setting, m.Algorithm, shows.Speed, shows.Ratio)
	}
	m := procedures.Methods[s.Row]
	text := fmt.Sprintf("Theorem %d; the method %s. With this much more speed than the optimum, the algorithm costs at most the ratio times as much.", m.Theorem, m.Name)
	if profile.Of(m).Optimal {
		text += " With no extra speed it is optimal for the fractional cost."
	}
	_, below := in.Above(len(procedures.Methods) + 2)
	explain(below, text)
	c.Footnote("enter opens " + ResultScenario(m))
}

// ResultScenario names the built-in scenario that shows a method.
func ResultScenario(m *procedures.Method) string {
	return strings.Replace(m.Name, "hdf", scenarios.Examples[0], 1)
}
