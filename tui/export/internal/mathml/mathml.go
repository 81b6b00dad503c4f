// Package mathml writes a lesson's text as HTML, with its formulas in MathML. All text is escaped.
// A browser never breaks a line inside a math element, so a formula is written as several, and wraps between them.
package mathml

import (
	"fmt"
	"html"
	"html/template"
	"regexp"
	"slices"
	"strings"

	"dualstep/tui/internal/lesson"
)

// Text writes paragraphs, lists and displayed formulas.
func Text(text lesson.Text) template.HTML {
	var out strings.Builder
	for len(text) > 0 {
		block, length := text[0], 1
		switch {
		case block.IsItem():
			for length < len(text) && listTag(text[length]) == listTag(block) {
				length++
			}
			out.WriteString(list(text[:length]))
		case block.Display != nil:
			out.WriteString(display(block.Display))
		default:
			out.WriteString("<p>" + paragraph(block.Spans) + "</p>")
		}
		out.WriteByte('\n')
		text = text[length:]
	}
	return template.HTML(out.String())
}

// listTag names the element that holds an item. It is empty for any other block.
func listTag(block lesson.Block) string {
	switch {
	case !block.IsItem():
		return ""
	case block.ItemNumber() > 0:
		return "ol"
	}
	return "ul"
}

// list writes items of one kind. Each keeps its own number, since a display or a paragraph may stand between two.
func list(items lesson.Text) string {
	var out strings.Builder
	for _, item := range items {
		start := "<li>"
		if item.ItemNumber() > 0 {
			start = fmt.Sprintf(`<li value="%d">`, item.ItemNumber())
		}
		out.WriteString(start + paragraph(item.Spans) + "</li>")
	}
	return fmt.Sprintf("<%s>%s</%[1]s>", listTag(items[0]), out.String())
}

// paragraph keeps each formula on one line with the punctuation that touches it.
func paragraph(spans []lesson.Span) string {
	var out strings.Builder
	spans = slices.Clone(spans)
	before := ""
	for i, span := range spans {
		var next *lesson.Span
		if i+1 < len(spans) {
			next = &spans[i+1]
		}
		if span.Maths == nil {
			words := span.Words
			if next != nil && next.Maths != nil {
				words = strings.TrimRight(words, "(“")
			}
			before = span.Words[len(words):]
			out.WriteString(html.EscapeString(words))
			continue
		}
		after := ""
		if next != nil {
			words := strings.TrimLeft(next.Words, ".,:;?!)”")
			after = strings.TrimSuffix(next.Words, words)
			next.Words = words
		}
		out.WriteString(inline(before, span.Maths, after))
		before = ""
	}
	return out.String()
}

func inline(before string, formula lesson.Maths, after string) string {
	elements := slices.Concat(punctuation(before), elementsOf(formula), punctuation(after))
	return `<span class="formula">` + clauses(elements) + "</span>"
}

func punctuation(text string) []element {
	if text == "" {
		return nil
	}
	return []element{{markup: `<mtext class="prose">` + html.EscapeString(text) + "</mtext>"}}
}

// display sets formulas on rows of their own. A row that starts with a relation goes on from the row above, and their relations line up.
func display(formulas []lesson.Maths) string {
	var rows [][]element
	for _, formula := range formulas {
		rows = append(rows, elementsOf(formula))
	}
	continues := func(i int) bool { return i < len(rows) && len(rows[i]) > 0 && rows[i][0].role == relation }
	var out strings.Builder
	for i, row := range rows {
		at := slices.IndexFunc(row, func(e element) bool { return e.role == relation })
		if at >= 0 && (continues(i) || continues(i+1)) {
			out.WriteString(`<div class="left">` + clauses(row[:at]) + `</div><div class="right">` + clauses(row[at:]) + "</div>")
		} else {
			out.WriteString(`<div class="whole">` + clauses(row) + "</div>")
		}
	}
	return `<div class="display formula">` + out.String() + "</div>"
}

// clauses writes a formula as spans that end at its relations and gaps. A line breaks between them before it breaks within one.
func clauses(elements []element) string {
	var out strings.Builder
	for _, clause := range splitAfter(elements, relation, gap) {
		out.WriteString("<span>")
		for _, term := range splitAfter(clause, addition, comma, words) {
			last := term[len(term)-1]
			if last.role != words {
				out.WriteString("<math>" + markup(term) + "</math>")
				continue
			}
			if len(term) > 1 {
				out.WriteString("<math>" + markup(term[:len(term)-1]) + "</math>")
			}
			out.WriteString(`<span class="words">` + html.EscapeString(last.text) + "</span>")
		}
		out.WriteString("</span>")
	}
	return out.String()
}

// splitAfter cuts a formula after each element that has one of some roles.
func splitAfter(elements []element, roles ...role) (parts [][]element) {
	start := 0
	for i, e := range elements {
		if slices.Contains(roles, e.role) || i == len(elements)-1 {
			parts = append(parts, elements[start:i+1])
			start = i + 1
		}
	}
	return parts
}

var (
	// proseWord matches a word of English, or the name of a check, with its punctuation.
	proseWord = regexp.MustCompile(`^\(?(?:[A-Za-z][A-Za-z'-]+|[aA]|[PQ]\d\S*)[).,:;]*$`)
	// mathsWords look like words of English.
	mathsWords = []string{"dt", "min", "max"}
	// symbol matches what makes a run of other words a formula: a letter or a relation.
	symbol = regexp.MustCompile(`[\pL=≤≥]`)
)

// Mixed writes one of dualstep's own sentences, in which the formulas are not marked. It is not for text that holds a job's id.
func Mixed(sentence string) template.HTML {
	var parts, run []string
	endRun := func() {
		if run != nil {
			parts = append(parts, unmarked(strings.Join(run, " ")))
		}
		run = nil
	}
	for word := range strings.FieldsSeq(sentence) {
		if proseWord.MatchString(word) && !slices.Contains(mathsWords, word) {
			endRun()
			parts = append(parts, html.EscapeString(word))
			continue
		}
		run = append(run, word)
		if strings.HasSuffix(word, ".") {
			endRun()
		}
	}
	endRun()
	return template.HTML(strings.Join(parts, " "))
}

// unmarked writes what stands between a sentence's words: as a formula if it is one, and otherwise as text.
func unmarked(text string) string {
	bare := strings.TrimRight(text, ".,:;")
	formula, err := lesson.ParseMaths(bare)
	if err != nil || !symbol.MatchString(bare) {
		return html.EscapeString(text)
	}
	return inline("", formula, text[len(bare):])
}
