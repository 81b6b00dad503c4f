package lesson

import (
	"regexp"
	"strconv"
	"strings"

	"dualstep/scenarios"
	"dualstep/tui/internal/words"
)

// Result is what a student has made of each question of a lesson, in the order of the pages.
type Result []Asked

// Asked is one question of a result.
type Asked struct {
	Number   int // of its page, from 1
	Question *Question
	Reply    Reply
}

// Outcomes lists the outcomes in the order in which a result counts them.
var Outcomes = []Outcome{RightAtFirst, RightAtSecond, Shown, Unanswered}

// InResult names an outcome as a result does.
func (o Outcome) InResult() string {
	return map[Outcome]string{RightAtFirst: "right at the first try", RightAtSecond: "right at the second try", Shown: "shown", Unanswered: "skipped"}[o]
}

// Result returns the result so far.
func (r *Reader) Result() (result Result) {
	for i, page := range r.pages {
		if page.Question != nil {
			result = append(result, Asked{i + 1, page.Question, r.records[i].Reply})
		}
	}
	return result
}

// Count returns how many questions have an outcome.
func (r Result) Count(o Outcome) (n int) {
	for _, asked := range r {
		if asked.Reply.Outcome == o {
			n++
		}
	}
	return n
}

// byteOrderMark tells a spreadsheet that the file is in UTF-8. Without it, Excel garbles λ.
const byteOrderMark = "\ufeff"

// ResultCSV returns the result as CSV, with a row for each question. It has the student's tries, and not the right answers.
func (r *Reader) ResultCSV() string {
	rows := []string{"lesson,page,question,result,first_try,second_try"}
	for _, asked := range r.Result() {
		var given [tries]string
		copy(given[:], asked.Reply.Tries)
		cells := []string{textCell(r.Scenario.Name), strconv.Itoa(asked.Number), textCell(asked.Question.Prompt.String()),
			asked.Reply.Outcome.InResult(), tryCell(given[0]), tryCell(given[1])}
		rows = append(rows, strings.Join(cells, ","))
	}
	return byteOrderMark + strings.Join(rows, "\n") + "\n"
}

func textCell(text string) string { return scenarios.Cell(words.Prose(text)) }

var plainNumber = regexp.MustCompile(`^-?\d+(\.\d+)?$`)

// tryCell puts an apostrophe before all but a plain number, since a spreadsheet would take =1 for a formula and 1/2 for a date.
func tryCell(typed string) string {
	typed = words.Prose(typed)
	if typed == "" || plainNumber.MatchString(typed) {
		return typed
	}
	guarded := "'" + typed
	if strings.ContainsAny(guarded, `,;"`) {
		return `"` + strings.ReplaceAll(guarded, `"`, `""`) + `"`
	}
	return guarded
}
