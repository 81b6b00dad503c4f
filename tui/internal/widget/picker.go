package widget

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"dualstep/tui/internal/canvas"
)

// Picker is a list in groups, from which to take one item. / narrows it to the items that hold some words.
type Picker struct {
	title     string
	items     []Item
	at        int // among those shown
	filter    textinput.Model
	filtering bool
}

// Item is one row.
type Item struct {
	Group, Name, Summary string
	Value                string // what Chosen returns; no two items share one
	Done                 bool   // it is marked as finished
}

// NewPicker returns a picker that stands on the item with this value, or else on the first.
func NewPicker(title string, items []Item, value string) *Picker {
	at := slices.IndexFunc(items, func(item Item) bool { return item.Value == value })
	return &Picker{title: title, items: items, at: max(at, 0), filter: newInput()}
}

// Filtering reports whether letters go to the filter.
func (p *Picker) Filtering() bool { return p.filtering }

// shown returns the items that hold every word of the filter.
func (p *Picker) shown() []Item {
	wanted := strings.Fields(strings.ToLower(p.filter.Value()))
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
	if p.filtering && !slices.Contains([]string{"down", "up", "pgup", "pgdown", "enter", "ctrl+j"}, k.String()) {
		p.edit(k)
		return Open
	}
	switch k.String() {
	case "/":
		p.filtering = true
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
	if k.Type == tea.KeyEsc {
		p.filtering = false
		p.filter.Reset()
		return
	}
	p.filter, _ = p.filter.Update(k)
}

func (p *Picker) nextGroup() {
	group := p.items[p.at].Group
	for p.at < len(p.items) && p.items[p.at].Group == group {
		p.at++
	}
	p.at %= len(p.items)
}

// ViewFilter writes the filter on one row.
func (p *Picker) ViewFilter(row canvas.Canvas) { viewInput(row, "Filter: ", p.filter) }

// View draws the list, scrolled to the item that is lit.
func (p *Picker) View(c canvas.Canvas) {
	const nameWidth = 17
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
		in.Text(1, 0, "Nothing holds those words. esc shows all again.", canvas.Faint)
	}
	first := canvas.Scroll(lit, len(rows), in.H)
	for y, item := range rows[first:min(first+in.H, len(rows))] {
		if item.Name == "" {
			in.Text(1, y, item.Group, canvas.Strong)
			continue
		}
		style := in.Marker(y, first+y == lit)
		in.Text(2, y, ansi.Truncate(item.Name, nameWidth, in.Glyph("…", "~")), style)
		x := in.Text(nameWidth+3, y, item.Summary, canvas.Style{Bold: style.Bold})
		if item.Done {
			in.Text(x+1, y, in.Glyph("✓", "(done)"), canvas.Style{Colour: canvas.Good, Bold: true})
		}
	}
	c.Headnote(canvas.Position(first, in.H, len(rows)))
}
