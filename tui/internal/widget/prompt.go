package widget

import (
	"cmp"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/sahilm/fuzzy"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/words"
)

// Prompt asks for a line of text, and may offer options.
type Prompt struct {
	Label, Help string
	Number      string // what a whole number does, if one is taken in place of an option
	// Unlisted says what a text means that is taken though it fits no option, or returns "". It may be nil.
	Unlisted func(text string) string

	input   textinput.Model
	options []Option
	closed  bool // only an option will do, so typing narrows them and enter takes the one that is lit
	lit     int  // among those shown; −1 is none
}

// Option is a text that a prompt offers.
type Option struct{ Value, Help, Keys string }

// NewPrompt returns an empty prompt.
func NewPrompt(label, help string) *Prompt {
	input := textinput.New()
	input.Cursor.SetMode(cursor.CursorStatic)
	input.KeyMap.Paste.SetEnabled(false) // the terminal's own paste works; this one would run a clipboard program
	input.CharLimit = 8192
	input.Focus()
	return &Prompt{Label: label, Help: help, input: input, lit: -1}
}

// IsWordKey reports whether a line of text takes a key to move over a word, or to delete one.
func IsWordKey(k tea.KeyMsg) bool {
	keys := textinput.DefaultKeyMap
	return key.Matches(k, keys.WordForward, keys.WordBackward, keys.DeleteWordForward, keys.DeleteWordBackward)
}

// Suggest offers options, though any text will do.
func (p *Prompt) Suggest(options []Option) { p.options = options }

// Restrict takes only one of the options, and lights the one with the value current.
func (p *Prompt) Restrict(options []Option, current string) {
	p.options = options
	p.closed = true
	p.lit = max(0, slices.IndexFunc(options, func(o Option) bool { return strings.EqualFold(o.Value, current) }))
}

// Set replaces the text.
func (p *Prompt) Set(text string) {
	p.input.SetValue(text)
	p.input.CursorEnd()
	if p.closed {
		p.lit = 0
	}
}

// Typed returns the text as it stands.
func (p *Prompt) Typed() string { return p.input.Value() }

// Text returns it without the spaces round it.
func (p *Prompt) Text() string { return strings.TrimSpace(p.Typed()) }

// Answer returns the text or, where only an option will do, the one that is lit. Words after an option are kept.
func (p *Prompt) Answer() string {
	text := p.Text()
	shown := p.shown()
	if !p.closed || len(shown) == 0 {
		return text
	}
	value := shown[p.lit].Value
	if strings.HasPrefix(strings.ToLower(text), value+" ") {
		return text
	}
	return value
}

// shown returns the options that match the text: by their first word, then by their help, then loosely.
func (p *Prompt) shown() (found []Option) {
	text := strings.ToLower(p.Text())
	if !p.closed || text == "" {
		return p.options
	}
	add := func(matches func(Option) bool) {
		for _, o := range p.options {
			if matches(o) && !slices.Contains(found, o) {
				found = append(found, o)
			}
		}
	}
	first, _, _ := strings.Cut(text, " ")
	add(func(o Option) bool { return o.Value == first })
	add(func(o Option) bool { return strings.HasPrefix(o.Value, text) })
	add(func(o Option) bool { return text[0] > '9' && strings.Contains(strings.ToLower(o.Help), text) })
	var values []string
	for _, o := range p.options {
		values = append(values, o.Value)
	}
	for _, m := range fuzzy.Find(text, values) {
		add(func(o Option) bool { return o.Value == m.Str })
	}
	return found
}

// Update takes a key.
func (p *Prompt) Update(k tea.KeyMsg) Outcome {
	switch k.Type {
	case tea.KeyEsc:
		return Dismissed
	case tea.KeyEnter, tea.KeyCtrlJ:
		return Accepted
	case tea.KeyDown, tea.KeyTab:
		p.light(p.lit + 1)
	case tea.KeyUp, tea.KeyShiftTab:
		p.light(max(p.lit, 0) - 1)
	default:
		p.edit(k)
	}
	return Open
}

// light moves to an option, round the ends of the list.
func (p *Prompt) light(i int) {
	shown := p.shown()
	if len(shown) == 0 {
		return
	}
	p.lit = (i + len(shown)) % len(shown)
	if !p.closed {
		p.Set(shown[p.lit].Value)
	}
}

func (p *Prompt) edit(k tea.KeyMsg) {
	before := p.Typed()
	p.input, _ = p.input.Update(k)
	switch {
	case p.Typed() == before:
	case p.closed:
		p.lit = 0
	default:
		p.lit = -1
	}
}

// View writes the prompt on one row, scrolled so that the caret shows.
func (p *Prompt) View(c canvas.Canvas) {
	label := p.Label + ": "
	if p.Label == "" {
		label = ":"
	}
	x := c.Text(0, 0, label, canvas.Bright)
	text, caret := []rune(p.Typed()), p.input.Position()
	first := max(0, caret-c.W)
	for first < caret && x+c.Width(words.Clean(string(text[first:caret]))) >= c.W-1 {
		first++
	}
	x = c.Text(x, 0, words.Clean(string(text[first:caret])), canvas.Style{})
	c.Set(x, 0, c.Glyph("▏", "_"), canvas.Strong)
	c.Text(x+1, 0, words.Clean(string(text[caret:])), canvas.Style{})
}

// OptionRows returns the rows that its options would like, whatever is typed.
func (p *Prompt) OptionRows() int {
	if len(p.options) == 0 {
		return 0
	}
	return min(len(p.options)+2, 12)
}

// noMatch is the remark for a text that fits no option.
func (p *Prompt) noMatch() string {
	if p.Number != "" && strings.Trim(p.Text(), "0123456789") == "" {
		return p.Number + " " + p.Text()
	}
	if p.Unlisted != nil {
		return cmp.Or(p.Unlisted(p.Text()), "no match")
	}
	return "no match"
}

// ViewOptions lists the options that match.
func (p *Prompt) ViewOptions(box canvas.Canvas) {
	shown := p.shown()
	in := box.Box("↑↓ choose")
	if len(shown) == 0 {
		in.Text(2, 0, p.noMatch(), canvas.Faint)
	}
	width := 0
	for _, o := range p.options {
		width = max(width, in.Width(o.Value))
	}
	first := canvas.Scroll(max(p.lit, 0), len(shown), in.H)
	for y, o := range shown[first:min(first+in.H, len(shown))] {
		style := in.Marker(y, first+y == p.lit)
		in.Text(2, y, o.Value, style)
		in.Text(width+4, y, o.Help, canvas.Style{})
		if in.Blank(in.W-in.Width(o.Keys)-2, y, in.Width(o.Keys)+1) {
			in.Right(in.W-1, y, o.Keys, canvas.Faint)
		}
	}
	box.Headnote(canvas.Position(first, in.H, len(shown)))
}
