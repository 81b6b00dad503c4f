package widget

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"

	"dualstep/tui/internal/canvas"
)

// Pager is text to scroll through.
type Pager struct {
	// Search returns the sections to show for what is typed after /. If it is nil, the pager has no search.
	Search func(query string) []Section
	Query  *Prompt // nil unless letters go to the search

	title    string
	sections []Section
	port     viewport.Model
	room     canvas.Canvas // what it was last fitted to
}

// Section is a heading over terms and their meanings.
type Section struct {
	Heading string
	Entries []Entry
}

// Entry is a paragraph. If it has a Term, that stands in the margin.
type Entry struct{ Term, Text string }

var (
	pagerKeys = viewport.KeyMap{
		Down:     key.NewBinding(key.WithKeys("down", "j")),
		Up:       key.NewBinding(key.WithKeys("up", "k")),
		PageDown: key.NewBinding(key.WithKeys(" ", "pgdown", "right")),
		PageUp:   key.NewBinding(key.WithKeys("pgup", "left")),
	}
	toTop    = key.NewBinding(key.WithKeys("g", "home"))
	toBottom = key.NewBinding(key.WithKeys("G", "end"))
)

// NewPager returns a pager, which needs a Fit before it shows anything.
func NewPager(title string, sections []Section) *Pager {
	p := &Pager{title: title, sections: sections, port: viewport.New(0, 0)}
	p.port.KeyMap = pagerKeys
	return p
}

// Title returns the title on the border.
func (p *Pager) Title() string { return p.title }

// typed returns the text of the search, or "" if none is open.
func (p *Pager) typed() string {
	if p.Query == nil {
		return ""
	}
	return p.Query.Typed()
}

// shown returns the sections that the search finds, or all of them while nothing is typed.
func (p *Pager) shown() []Section {
	if strings.TrimSpace(p.typed()) == "" {
		return p.sections
	}
	found := p.Search(p.typed())
	if len(found) == 0 {
		return []Section{{Heading: nothingFound}}
	}
	return found
}

// Fit lays the text out for a canvas like the one that View will get.
func (p *Pager) Fit(c canvas.Canvas) {
	p.room = c
	in := c.Box(p.title)
	columns, width := p.columns(in)
	sheet := canvas.New(in.W, len(columns[0]), c.Theme)
	for i, lines := range columns {
		column := sheet.Part(i*width, 0, width, sheet.H)
		for y, l := range lines {
			column.Text(1, y, l.heading, canvas.Strong)
			x := column.Text(2, y, l.term, canvas.Bright)
			if l.term != "" {
				x = max(x+1, 2+termWidth)
			}
			column.Text(x, y, l.text, canvas.Style{})
		}
	}
	p.port.Width, p.port.Height = in.W, in.H
	p.port.SetContent(sheet.Render())
	p.port.SetYOffset(p.port.YOffset)
}

// pageLine is one row of one column.
type pageLine struct{ heading, term, text string }

const termWidth = 18

// columns lays the sections out in as many columns as fit, each about as long.
func (p *Pager) columns(c canvas.Canvas) (columns [][]pageLine, width int) {
	sections := p.shown()
	n := max(1, min(c.W/58, len(sections)/3))
	width = c.W / n
	var lines []pageLine
	for _, s := range sections {
		lines = append(lines, pageLine{heading: s.Heading})
		for _, e := range s.Entries {
			term, indent := e.Term, 2
			if term != "" {
				indent += termWidth
			}
			for _, text := range c.Wrap(e.Text, max(width-indent-1, 10)) {
				lines = append(lines, pageLine{term: term, text: text})
				if term != "" {
					term = " "
				}
			}
		}
		lines = append(lines, pageLine{})
	}
	return slices.Collect(slices.Chunk(lines[:len(lines)-1], (len(lines)+n-2)/n)), width
}

// Update takes a key. Any that does not scroll or search dismisses the pager.
func (p *Pager) Update(k tea.KeyMsg) Outcome {
	switch {
	case p.Query != nil && !slices.Contains([]string{"down", "up", "pgup", "pgdown"}, k.String()):
		p.editQuery(k)
	case p.Search != nil && k.String() == "/":
		p.Query = NewPrompt("Search (esc ends it)", "")
	case key.Matches(k, toTop):
		p.port.GotoTop()
	case key.Matches(k, toBottom):
		p.port.GotoBottom()
	case key.Matches(k, pagerKeys.Down, pagerKeys.Up, pagerKeys.PageDown, pagerKeys.PageUp):
		p.port, _ = p.port.Update(k)
	default:
		return Dismissed
	}
	return Open
}

// editQuery takes a key of the search, which esc ends.
func (p *Pager) editQuery(k tea.KeyMsg) {
	before := p.typed()
	outcome := p.Query.Update(k)
	if outcome == Dismissed {
		p.Query = nil
	}
	if p.typed() != before {
		p.Fit(p.room)
		p.port.GotoTop()
	}
}

// View draws the rows that are in sight.
func (p *Pager) View(c canvas.Canvas) {
	in := c.Box(p.title)
	for y, row := range strings.Split(p.port.View(), "\n") {
		in.Paste(y, row)
	}
	c.Headnote(canvas.Position(p.port.YOffset, in.H, p.port.TotalLineCount()))
}
