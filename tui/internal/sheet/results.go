package sheet

import (
	"strconv"

	"dualstep/tui/internal/words"
)

// Results has each result's theorem, setting, algorithm and guarantee, under the name of its group. The chosen one, if any, is lit.
func Results(results []words.Result, chosen int) Table {
	t := Table{Kind: KindResults, Headings: []string{"theorem", "setting", "algorithm", "speed", "ratio"}}
	group := ""
	for i, r := range results {
		if r.Group != group {
			group = r.Group
			t.addHeading(group, true)
		}
		if i == chosen {
			t.Focus = len(t.Rows)
		}
		cells := []string{strconv.Itoa(r.Theorem), r.Setting, r.Algorithm, r.Speed, r.Ratio}
		t.Rows = append(t.Rows, Row{Cells: cells, Maths: true, Emphasis: litIf(i == chosen)})
	}
	return t
}
