package sheet

import (
	"fmt"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Procedure has so many lines of the pseudocode, or of the rule's script, round the step's line. A line's first cell is its number in a script.
func Procedure(s scene.Scene, lines int) Table {
	const longestLine = 500 // bytes
	listing, current := s.Method.Listing, s.Current().Line
	t := Table{Kind: KindListing}
	first := canvas.Scroll(current, len(listing), lines)
	for i := first; i < min(first+lines, len(listing)); i++ {
		line := listing[i]
		if i > 0 && line.Part != listing[i-1].Part {
			t.addHeading(words.Clean(line.Part), false)
		}
		if i == current {
			t.Focus = len(t.Rows)
		}
		text := words.Clean(line.Text[:min(len(line.Text), longestLine)])
		t.Rows = append(t.Rows, Row{Cells: []string{lineNumber(s, i), text}, Emphasis: litIf(i == current && !s.Summing)})
	}
	return t
}

// lineNumber numbers line i of the listing as a rule's file does. Other lines have no number.
func lineNumber(s scene.Scene, i int) string {
	number := i - 1 // two lines on the arrival come before the script's
	if s.Rule == nil || number <= 0 {
		return ""
	}
	return fmt.Sprintf("%2d ", number)
}
