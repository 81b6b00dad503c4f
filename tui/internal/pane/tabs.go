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

// tabForm is one way to write the bar.
type tabForm struct {
	gap int
	key func(c canvas.Canvas, digit int) string
}

var raisedDigits = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")

// tabForms go from the widest to the narrowest.
var tabForms = []tabForm{
	{2, func(_ canvas.Canvas, digit int) string { return strconv.Itoa(digit) + " " }},
	{1, func(c canvas.Canvas, digit int) string {
		return c.Glyph(string(raisedDigits[digit]), strconv.Itoa(digit))
	}},
	{1, func(canvas.Canvas, int) string { return "" }},
}

func (f tabForm) label(c canvas.Canvas, t Tab) string {
	if t.Key == 0 {
		return t.Name
	}
	return f.key(c, t.Key) + t.Name
}

// width counts a column at each end, where the current tab may have its bracket.
func (f tabForm) width(c canvas.Canvas, tabs []Tab) int {
	width := 2 - f.gap
	for _, t := range tabs {
		width += c.Width(f.label(c, t)) + f.gap
	}
	return width
}

// Tabs draws the bar of views in the widest form that fits. If none does, the tabs furthest from the current one are left out.
func Tabs(tabs []Tab, c canvas.Canvas) {
	for _, form := range tabForms {
		if form.width(c, tabs) <= c.W {
			form.draw(c, tabs)
			return
		}
	}
	form, more := tabForms[1], Tab{Name: "…"}
	current := slices.IndexFunc(tabs, func(t Tab) bool { return t.Current })
	first, end := 0, len(tabs)
	shown := tabs
	for end-first > 1 && form.width(c, shown) > c.W {
		if current-first >= end-current {
			first++
		} else {
			end--
		}
		shown = slices.Clone(tabs[first:end])
		if first > 0 {
			shown = slices.Insert(shown, 0, more)
		}
		if end < len(tabs) {
			shown = append(shown, more)
		}
	}
	form.draw(c, shown)
}

func (f tabForm) draw(c canvas.Canvas, tabs []Tab) {
	lit := canvas.Style{Colour: canvas.Accent, Bold: true, Reverse: true}
	x := 1
	for _, t := range tabs {
		label := f.label(c, t)
		switch {
		case !t.Current:
			c.Text(x, 0, label, canvas.Faint)
		case !c.Coloured():
			c.Text(x-1, 0, "["+label+"]", canvas.Strong)
		case f.gap > 1:
			c.Text(x-1, 0, " "+label+" ", lit)
		default:
			c.Text(x, 0, label, lit)
		}
		x += c.Width(label) + f.gap
	}
}
