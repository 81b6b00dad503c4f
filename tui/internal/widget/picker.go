package widget

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"dualstep/tui/internal/canvas"
)

// Picker is a list in groups, from which to take one item. / narrows it to the items that hold some words.
type Picker struct {
	Filter *Prompt // nil unless letters go to the filter

	title string
	items []Item
	at    int // among those shown
}

// Group is a heading of the list.
type Group struct {
	Name    string
	Columns string // it stands at the right, over the items' Columns
}

// Item is one row.
type Item struct {
	Group         Group
	Name, Summary string
	Columns       string // what stands at the right
	Value         string // what Chosen returns; no two items share one
	Done          bool   // it is marked as finished
}

// NewPicker returns a picker that stands on the item with this value, or else on the first.
func NewPicker(title string, items []Item, value string) *Picker {
	at := slices.IndexFunc(items, func(item Item) bool { return item.Value == value })
	return &Picker{title: title, items: items, at: max(at, 0)}
}

// shown returns the items that hold every word of the filter.
func (p *Picker) shown() []Item {
	if p.Filter == nil {
		return p.items
	}
	wanted := strings.Fields(strings.ToLower(p.Filter.Text()))
	return slices.DeleteFunc(slices.Clone(p.items), func(item Item) bool {
		text := strings.ToLower(item.Name + " " + item.Summary)
		return slices.ContainsFunc(wanted, func(word string) bool { return !strings.Contains(text, word) })
	})
}

// Chosen returns the value of the item that is lit.
func (p *Picker) Chosen() string { return p.shown()[p.at].Value }

// Update takes a key.
func (p *Picker) Update(k tea.KeyMsg) Outcome {
	shown := p.shown()
	n := max(len(shown), 1)
	if p.Filter != nil && !slices.Contains([]string{"down", "up", "pgup", "pgdown", "enter", "ctrl+j"}, k.String()) {
		p.edit(k)
		return Open
	}
	switch k.String() {
	case "/":
		p.Filter = NewPrompt("Filter", "")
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
		if len(shown) > 0 {
			return Accepted
		}
	case "esc":
		return Dismissed
	default:
		return Unknown
	}
	return Open
}

func (p *Picker) edit(k tea.KeyMsg) {
	p.at = 0
	outcome := p.Filter.Update(k)
	if outcome == Dismissed {
		p.Filter = nil
	}
}

func (p *Picker) nextGroup() {
	group := p.items[p.at].Group
	for p.at < len(p.items) && p.items[p.at].Group == group {
		p.at++
	}
	p.at %= len(p.items)
}

// View draws the list, scrolled to the item that is lit.
func (p *Picker) View(c canvas.Canvas) {
	in := c.Box(p.title)
	var rows []Item // one with no name is a heading
	lit := 0
	for i, item := range p.shown() {
		if i == 0 || item.Group != rows[len(rows)-1].Group {
			rows = append(rows, Item{Group: item.Group})
		}
		if i == p.at {
			lit = len(rows)
		}
		rows = append(rows, item)
	}
	if len(rows) == 0 {
		in.Text(1, 0, nothingFound, canvas.Faint)
	}
	first := canvas.Scroll(lit, len(rows), in.H)
	for y, item := range rows[first:min(first+in.H, len(rows))] {
		row := in.Part(0, y, in.W, 1)
		if item.Name == "" {
			viewColumns(row, item.Group.Columns).Text(1, 0, item.Group.Name, canvas.Strong)
		} else {
			item.view(row, first+y == lit)
		}
	}
	c.Headnote(canvas.Position(first, in.H, len(rows)))
}

// view writes the item on one row. A summary that is too long gives way to the mark and the columns.
func (item Item) view(row canvas.Canvas, lit bool) {
	const nameWidth = 17
	row = viewColumns(row, item.Columns)
	style := row.Marker(0, lit)
	row.Text(2, 0, ansi.Truncate(item.Name, nameWidth, row.Glyph("…", "~")), style)
	mark := ""
	if item.Done {
		mark = " " + row.Glyph("✓", "(done)")
	}
	summary, _ := row.Beside(row.W - row.Width(mark))
	end := summary.Text(nameWidth+3, 0, item.Summary, canvas.Style{Bold: style.Bold})
	row.Text(min(end, summary.W), 0, mark, canvas.Style{Colour: canvas.Good, Bold: true})
}

// viewColumns writes a text at the right of a row, and returns the room to its left. A narrow row is left without it.
func viewColumns(row canvas.Canvas, text string) canvas.Canvas {
	const leastWidth, farthestEnd = 60, 90
	if text == "" || row.W < leastWidth {
		return row
	}
	end := min(row.W-1, farthestEnd)
	row.Right(end, 0, text, canvas.Style{})
	rest, _ := row.Beside(end - row.Width(text) - 1)
	return rest
}
