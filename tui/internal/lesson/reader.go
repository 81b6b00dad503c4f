package lesson

import (
	"slices"
	"strconv"
	"unicode"

	"dualstep/scenarios"
)

// Reader holds a student's place in a lesson, and the answers given so far.
type Reader struct {
	Scenario scenarios.Scenario // as it was opened
	Scroll   int                // how many rows of the page's text are above the window

	pages   []*Page
	records []PageRecord // one for each page, with the reply to its question
	at      int
}

// NewReader starts at the first page. If there are no pages, it returns nil.
func NewReader(sc scenarios.Scenario, pages []*Page) *Reader {
	if len(pages) == 0 {
		return nil
	}
	r := &Reader{Scenario: sc, pages: pages}
	for _, page := range pages {
		r.records = append(r.records, PageRecord{Text: fingerprint(page.Text.String()), Question: page.Question.fingerprint()})
	}
	return r
}

// Page returns the page that is open.
func (r *Reader) Page() *Page { return r.pages[r.at] }

// Number returns that page's number, from 1.
func (r *Reader) Number() int { return r.at + 1 }

// Len returns the number of pages.
func (r *Reader) Len() int { return len(r.pages) }

// AtEnd reports whether the last page is open.
func (r *Reader) AtEnd() bool { return r.Number() == r.Len() }

// TurnTo opens the page with that number, or the nearest.
func (r *Reader) TurnTo(number int) {
	r.at = min(max(number, 1), r.Len()) - 1
	r.Scroll = 0
}

// Reply returns the reply to the open page's question.
func (r *Reader) Reply() Reply { return r.records[r.at].Reply }

// Asking reports whether the page has a question that waits for its answer.
func (r *Reader) Asking() bool { return r.Page().Question != nil && r.Reply().Outcome == Unanswered }

// TextInSight returns all that the open page says. The working is part of it only once the question is over.
func (r *Reader) TextInSight() string {
	text := r.Page().Text
	if q := r.Page().Question; q != nil {
		text = slices.Concat(text, q.Prompt, slices.Concat(q.Choices...))
		if !r.Asking() {
			text = slices.Concat(text, q.Working)
		}
	}
	return text.String()
}

// Choosing reports whether the page waits for one of its choices.
func (r *Reader) Choosing() bool { return r.Asking() && r.Page().Question.Choices != nil }

// Typing reports whether the page waits for an answer, and some of it has been typed.
func (r *Reader) Typing() bool { return r.Asking() && r.Reply().Typed != "" }

// Type adds text to the field of a question that waits for its answer. A pasted tab or line break becomes a space.
func (r *Reader) Type(text string) {
	if !r.Asking() {
		return
	}
	field := []rune(r.Reply().Typed)
	for _, c := range text {
		if unicode.IsControl(c) {
			c = ' '
		}
		field = append(field, c)
	}
	r.records[r.at].Typed = string(field[:min(len(field), fieldLength)])
}

// Erase takes back the last character of the answer.
func (r *Reader) Erase() {
	if r.Typing() {
		field := []rune(r.Reply().Typed)
		r.records[r.at].Typed = string(field[:len(field)-1])
	}
}

// Clear takes back the whole answer, and reports whether there was one.
func (r *Reader) Clear() bool {
	if !r.Typing() {
		return false
	}
	r.records[r.at].Typed = ""
	return true
}

// Move goes down (+1) or up (−1) through the text, of which so many rows do not fit, and then through the choices.
func (r *Reader) Move(by, hiddenRows int) {
	r.Scroll = min(r.Scroll, hiddenRows)
	choice := by
	if r.Choosing() {
		choice += r.Page().Question.Choice(r.Reply().Typed)
	}
	switch {
	case !r.Choosing() || r.Scroll < hiddenRows || choice < 0:
		r.Scroll = min(max(r.Scroll+by, 0), hiddenRows)
	case choice == 0:
		r.Clear()
	case choice <= len(r.Page().Question.Choices):
		r.records[r.at].Typed = strconv.Itoa(choice)
	}
}

// Submit marks the answer to the open page's question, as Reply.Submit does.
func (r *Reader) Submit() error { return r.records[r.at].Submit(r.Page().Question.Mark) }
