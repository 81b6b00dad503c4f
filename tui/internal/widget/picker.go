package widget

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/canvas"
)

// Picker is a list in groups, from which to take one item.
type Picker struct {
	title string
	items []Item
	at    int
}

// Item is one row. A Group starts at the item that names it.
type Item struct{ Group, Name, Summary string }

// NewPicker returns a picker that stands on the item with this name, or else on the first.
func NewPicker(title string, items []Item, name string) *Picker {
	at := slices.IndexFunc(items, func(item Item) bool { return item.Name == name })
	return &Picker{title: title, items: items, at: max(at, 0)}
}

// Chosen returns the name of the item that is lit.
func (p *Picker) Chosen() string { return p.items[p.at].Name }

// Update takes a key.
func (p *Picker) Update(k tea.KeyMsg) Outcome {
	n := len(p.items)
	switch k.String() {
	case "down", "j":
		p.at = (p.at + 1) % n
	case "up", "k":
		p.at = (p.at + n - 1) % n
	case "g", "home", "pgup":
		p.at = 0
	case "G", "end", "pgdown":
		p.at = n - 1
	case "tab", "shift+tab":
		p.nextGroup()
	case "enter", "ctrl+j", " ", "right", "l":
		return Accepted
	case "esc":
		return Dismissed
	default:
		return Unknown
	}
	return Open
}

func (p *Picker) nextGroup() {
	p.at++
	for p.at < len(p.items) && p.items[p.at].Group == "" {
		p.at++
	}
	p.at %= len(p.items)
}

// View draws the list, scrolled to the item that is lit.
func (p *Picker) View(c canvas.Canvas) {
	in := c.Box(p.title)
	rows := make([]int, len(p.items))
	total := 0
	for i, item := range p.items {
		if item.Group != "" {
			total++
		}
		rows[i] = total
		total++
	}
	first := canvas.Scroll(rows[p.at], total, in.H)
	for i, item := range p.items {
		y := rows[i] - first
		if item.Group != "" {
			in.Text(1, y-1, item.Group, canvas.Strong)
		}
		style := in.Marker(y, i == p.at)
		in.Text(2, y, item.Name, style)
		in.Text(17, y, item.Summary, canvas.Style{Bold: style.Bold})
	}
	c.Footnote(canvas.Position(first, in.H, total))
}
