package pane

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// readableWidth is the longest row of a page's prose, however wide the window is.
const readableWidth = 88

// pageText collects the rows of a page's text.
type pageText struct {
	canvas.Canvas
	airy  bool // formulas and the question have blank rows round them
	lines []Line
}

// PageText returns the rows under a page's picture: the step's sentence if the page asks for it, its text, and its question.
// If airy, blank rows set the formulas and the question apart.
func PageText(s scene.Scene, reply lesson.Reply, c canvas.Canvas, airy bool) []Line {
	t := pageText{Canvas: c, airy: airy}
	if s.Picture.Shows("sentence") {
		t.paragraph("", strings.Fields(s.Sentence()), canvas.Strong)
		t.air()
	}
	t.text("", s.Page.Text, canvas.Style{})
	if s.Page.Question != nil {
		t.air()
		t.question(s.Page.Question, reply)
	}
	return t.lines
}

// air adds a blank row, if there is room for such rows.
func (t *pageText) air() {
	if t.airy {
		t.blank()
	}
}

func (t *pageText) blank() {
	if len(t.lines) > 0 && t.lines[len(t.lines)-1].Text != "" {
		t.lines = append(t.lines, Line{})
	}
}

func (t *pageText) width() int { return max(min(t.W-2, readableWidth), 1) }

// text adds paragraphs, lists and displayed formulas. The first row starts with a label, and the others are indented as far.
func (t *pageText) text(label string, text lesson.Text, style canvas.Style) {
	for i, block := range text {
		switch {
		case i == 0:
		case block.IsItem() && text[i-1].IsItem():
		case block.Display == nil && text[i-1].Display == nil:
			t.blank()
		default:
			t.air()
		}
		if block.Display == nil {
			t.paragraph(label+block.Marker, t.unbreakable(block.Spans), style)
		} else {
			t.display(label, block.Display)
		}
		label = strings.Repeat(" ", t.Width(label))
	}
}

// display adds formulas, indented as far as the widest allows.
func (t *pageText) display(label string, formulas []lesson.Maths) {
	indent := 4
	for _, formula := range formulas {
		indent = min(indent, t.width()-t.Width(label+formula.String()))
	}
	label += strings.Repeat(" ", max(indent, 0))
	for _, formula := range formulas {
		t.paragraph(label, []string{words.Clean(formula.String())}, canvas.Style{Colour: canvas.Accent})
	}
}

// unbreakable splits a paragraph where a row may end: at any space that is not in a short formula.
func (t *pageText) unbreakable(spans []lesson.Span) []string {
	pieces := []string{""}
	for _, span := range spans {
		text := words.Clean(span.String())
		parts := []string{text}
		if span.Maths == nil || t.Width(text) > t.width()/3 {
			parts = strings.Split(text, " ")
		}
		pieces[len(pieces)-1] += parts[0]
		pieces = append(pieces, parts[1:]...)
	}
	pieces = slices.DeleteFunc(pieces, func(piece string) bool { return piece == "" })
	return words.JoinWhere(pieces, func(noun, name string) bool { return nounAndName.MatchString(noun + " " + name) })
}

// nounAndName matches such pairs as "job 2," and "line j", which are hard to read across two rows.
var nounAndName = regexp.MustCompile(`(?i)^(job|line|curve|link|procedure|theorem|lesson) (\d+|\pL)\pP*$`)

// paragraph fills rows with pieces of text. Only a piece that is longer than a row is broken.
func (t *pageText) paragraph(label string, pieces []string, style canvas.Style) {
	width := max(t.width()-t.Width(label), 1)
	var rows []string
	for _, piece := range words.Unbroken(pieces) {
		last := len(rows) - 1
		if last >= 0 && t.Width(rows[last])+1+t.Width(piece) <= width {
			rows[last] += " " + piece
		} else {
			rows = append(rows, t.Wrap(piece, width)...)
		}
	}
	for _, row := range rows {
		t.lines = append(t.lines, Line{label + row, style})
		label = strings.Repeat(" ", t.Width(label))
	}
}

func (t *pageText) question(q *lesson.Question, reply lesson.Reply) {
	t.text("", q.Prompt, canvas.Strong)
	if reply.Outcome != lesson.Unanswered {
		t.verdict(q, reply)
		return
	}
	chosen := q.Choice(reply.Typed)
	t.choices(q.Choices, chosen)
	if len(reply.Tries) > 0 {
		t.sentence(t.rejection(q, reply)+words.TryAgain(q.Choices == nil), canvas.Warn)
	}
	field := []string{words.Clean(reply.Typed) + t.Glyph("█", "_")}
	switch {
	case q.Choices == nil:
		t.paragraph("▸ ", field, canvas.Bright)
	case reply.Typed != "" && (chosen == 0 || reply.Typed != strconv.Itoa(chosen)): // the marker shows a bare number
		t.paragraph("Your answer: ", field, canvas.Bright)
	}
}

func (t *pageText) choices(choices []lesson.Text, chosen int) {
	for i, choice := range choices {
		marker, style := " ", canvas.Style{}
		if i+1 == chosen {
			marker, style = "▸", canvas.Bright
		}
		t.text(fmt.Sprintf("%s %d  ", marker, i+1), choice, style)
	}
}

func (t *pageText) sentence(text string, colour canvas.Colour) {
	t.paragraph("", strings.Fields(words.Prose(text)), canvas.Style{Colour: colour})
}

// rejection names the last wrong answer.
func (t *pageText) rejection(q *lesson.Question, reply lesson.Reply) string {
	given := reply.Tries[len(reply.Tries)-1]
	if q.Choices != nil {
		given = fmt.Sprint("choice ", q.Choice(given))
	}
	return t.Glyph("✗ ", "") + "Not " + given + ". "
}

// verdict takes the place of the field or the choices. The working follows it, whatever the answer was.
func (t *pageText) verdict(q *lesson.Question, reply lesson.Reply) {
	answer := q.Answer().String()
	if q.Choices != nil {
		answer = fmt.Sprintf("choice %d: %s", q.Right, answer)
	}
	text := "The answer is " + strings.TrimSuffix(answer, ".") + "."
	switch {
	case reply.Outcome != lesson.Shown:
		t.sentence(t.Glyph("✓ ", "")+"Right. "+text, canvas.Good)
	case len(reply.Tries) > 0:
		t.sentence(t.rejection(q, reply)+text, canvas.Warn)
	default:
		t.sentence(text, canvas.Accent)
	}
	t.text("", q.Working, canvas.Style{})
}

// Scrolled writes rows of text, less so many at the top. If they do not all fit, the last row says which are in sight.
func Scrolled(lines []Line, scroll int, c canvas.Canvas) {
	hidden := HiddenRows(lines, c)
	first, shown := min(scroll, hidden), len(lines)-hidden
	for y, line := range lines[first : first+shown] {
		c.Text(1, y, line.Text, line.Style)
	}
	if hidden > 0 {
		c.Text(1, shown, "↑ ↓ scroll: rows "+canvas.Position(first, shown, len(lines)), canvas.Style{Colour: canvas.Warn})
	}
}

// HiddenRows returns how many rows of a text Scrolled leaves out of sight.
func HiddenRows(lines []Line, c canvas.Canvas) int {
	if len(lines) <= c.H {
		return 0
	}
	return len(lines) - max(c.H-1, 1)
}
