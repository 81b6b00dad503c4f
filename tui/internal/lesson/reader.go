package lesson

import (
	"slices"
	"strconv"
	"strings"

	"dualstep/scenarios"
)

// Reader holds a student's place in a lesson, and the answers given so far.
type Reader struct {
	Scenario scenarios.Scenario // as it was opened
	Scroll   int                // how many rows of the page's text are above the window

	pages   []*Page
	replies []Reply // one for each page
	at      int
}

// Reply is what the student has made of a page's question.
type Reply struct {
	Typed   string // a sum, or the number of a choice
	Outcome Outcome
}

// Outcome says how a question has ended.
type Outcome int

// The outcomes.
const (
	Unanswered Outcome = iota
	Right
	Wrong
	Revealed // the student asked for the answer
)

// Choice returns the choice that the reply names, from 1, or 0.
func (r Reply) Choice() int {
	choice, _ := strconv.Atoi(r.Typed)
	return choice
}

// NewReader starts at the first page. If there are no pages, it returns nil.
func NewReader(sc scenarios.Scenario, pages []*Page) *Reader {
	if len(pages) == 0 {
		return nil
	}
	return &Reader{Scenario: sc, pages: pages, replies: make([]Reply, len(pages))}
}

// Resume takes over the page number from a reader of an earlier version of the lesson, and the replies to questions that have not changed.
func (r *Reader) Resume(old *Reader) {
	r.TurnTo(old.Number())
	r.Scroll = old.Scroll
	for i := range min(len(r.pages), len(old.pages)) {
		if sameQuestion(r.pages[i].Question, old.pages[i].Question) {
			r.replies[i] = old.replies[i]
		}
	}
}

func sameQuestion(a, b *Question) bool {
	if a == nil || b == nil {
		return false
	}
	sameText := func(s, t Text) bool { return s.String() == t.String() }
	return sameText(a.Prompt, b.Prompt) && slices.EqualFunc(a.Choices, b.Choices, sameText) && a.Right == b.Right && a.Value == b.Value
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
func (r *Reader) Reply() Reply { return r.replies[r.at] }

// Asking reports whether the page has a question that waits for its answer.
func (r *Reader) Asking() bool { return r.Page().Question != nil && r.Reply().Outcome == Unanswered }

// Choosing reports whether that question has choices.
func (r *Reader) Choosing() bool { return r.Asking() && r.Page().Question.Choices != nil }

// Typing reports whether the student has started to type a sum.
func (r *Reader) Typing() bool { return r.Asking() && !r.Choosing() && r.Reply().Typed != "" }

// sumCharacters are those that an answer may start with. Until it has started, letters stay free to be commands.
const sumCharacters = "0123456789.,+-−*/^() "

// letters may follow, as in 2*sqrt(3) or 1e-3.
const letters = "abcdefghijklmnopqrstuvwxyz"

// longestAnswer keeps an answer on one row.
const longestAnswer = 40

// Type adds text to the answer, or picks the choice that it numbers. It reports whether the text was meant for the question.
// Text for a question that is over is dropped.
func (r *Reader) Type(text string) bool {
	reply := &r.replies[r.at]
	startsSum := text != " " && strings.Trim(text, sumCharacters) == ""
	goesOn := r.Typing() && strings.Trim(text, sumCharacters+letters) == ""
	if r.Page().Question == nil || !startsSum && !goesOn {
		return false
	}
	choice := Reply{Typed: text}.Choice()
	switch {
	case r.Choosing() && choice >= 1 && choice <= len(r.Page().Question.Choices):
		reply.Typed = strconv.Itoa(choice)
	case r.Asking() && !r.Choosing() && len(reply.Typed+text) <= longestAnswer:
		reply.Typed += strings.ReplaceAll(text, "−", "-")
	}
	return true
}

// Erase takes back the last character of the answer.
func (r *Reader) Erase() {
	typed := r.Reply().Typed
	if r.Asking() && typed != "" {
		r.replies[r.at].Typed = typed[:len(typed)-1]
	}
}

// Clear takes back the whole answer, and reports whether there was one.
func (r *Reader) Clear() bool {
	if !r.Asking() || r.Reply().Typed == "" {
		return false
	}
	r.replies[r.at].Typed = ""
	return true
}

// Move goes down (+1) or up (−1) through the text, of which so many rows do not fit, and then through the choices.
func (r *Reader) Move(by, hiddenRows int) {
	r.Scroll = min(r.Scroll, hiddenRows)
	choice := r.Reply().Choice() + by
	switch {
	case !r.Choosing() || r.Scroll < hiddenRows || choice < 0:
		r.Scroll = min(max(r.Scroll+by, 0), hiddenRows)
	case choice == 0:
		r.Clear()
	default:
		r.Type(strconv.Itoa(choice))
	}
}

// Submit marks the answer. With none, it reveals the right one. An answer that cannot be read is an error, and stays to be mended.
func (r *Reader) Submit() error {
	reply := &r.replies[r.at]
	if strings.TrimSpace(reply.Typed) == "" {
		reply.Outcome = Revealed
		return nil
	}
	right, err := r.Page().Question.Mark(reply.Typed)
	if err != nil {
		return err
	}
	reply.Outcome = Wrong
	if right {
		reply.Outcome = Right
	}
	return nil
}
