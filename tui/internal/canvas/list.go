package canvas

import "fmt"

// The styles that every pane uses.
var (
	Faint  = Style{Colour: Muted}
	Strong = Style{Bold: true}
	Bright = Style{Colour: Accent, Bold: true}
)

// Scroll returns the first of so many rows to show, so that row at is in sight. Lists of jobs
// use this and not a viewport, which wants all its rows as text, and there may be a million.
func Scroll(at, total, rows int) int { return max(0, min(at-rows/2, total-rows)) }

// Position says which rows are in sight, unless all are.
func Position(first, rows, total int) string {
	if total <= rows {
		return ""
	}
	return fmt.Sprintf("%d–%d of %d", first+1, min(first+rows, total), total)
}

// Marker marks row y if it is lit, and returns the style for it.
func (c Canvas) Marker(y int, lit bool) Style {
	if !lit {
		return Style{}
	}
	c.Text(0, y, "▸", Bright)
	return Bright
}
