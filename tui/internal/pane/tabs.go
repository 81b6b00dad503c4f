package pane

import (
	"slices"
	"strconv"

	"dualstep/tui/internal/canvas"
)

// Tab is one entry in the bar of views.
type Tab struct {
	Name    string
	Key     int // the digit that goes to it, or 0
	Current bool
}

// tabGap is the number of columns between two tabs.
const tabGap = 2

func (t Tab) label() string {
	if t.Key == 0 {
		return t.Name
	}
	return strconv.Itoa(t.Key) + " " + t.Name
}

// barWidth counts a column at each end, where the current tab may have its bracket.
func barWidth(c canvas.Canvas, tabs []Tab) int {
	width := 2 - tabGap
	for _, t := range tabs {
		width += c.Width(t.label()) + tabGap
	}
	return width
}

// tabsThatFit leaves out the last tabs, and then the first ones, but never the current one. An ellipsis stands for them.
func tabsThatFit(c canvas.Canvas, tabs []Tab) []Tab {
	more := Tab{Name: "…"}
	current := slices.IndexFunc(tabs, func(t Tab) bool { return t.Current })
	first, end := 0, len(tabs)
	shown := tabs
	for end-first > 1 && barWidth(c, shown) > c.W {
		if end-1 > current {
			end--
		} else {
			first++
		}
		shown = slices.Clone(tabs[first:end])
		if first > 0 {
			shown = slices.Insert(shown, 0, more)
		}
		if end < len(tabs) {
			shown = append(shown, more)
		}
	}
	if barWidth(c, shown) > c.W {
		return tabs[first:end]
	}
	return shown
}

// Tabs draws the bar of views.
func Tabs(tabs []Tab, c canvas.Canvas) {
	x := 1
	for _, t := range tabsThatFit(c, tabs) {
		label := t.label()
		switch {
		case !t.Current:
			c.Text(x, 0, label, canvas.Faint)
		case !c.Coloured():
			c.Text(x-1, 0, "["+label+"]", canvas.Strong)
		default:
			c.Text(x-1, 0, " "+label+" ", canvas.Style{Colour: canvas.Accent, Bold: true, Reverse: true})
		}
		x += c.Width(label) + tabGap
	}
}
