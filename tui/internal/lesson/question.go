package lesson

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/words"
)

// Question asks for a number, or for one of some choices.
type Question struct {
	Prompt  Text
	Choices []Text  // nil if the answer is a number
	Right   int     // the right choice, from 1
	Value   float64 // the right number
	Working Text    // may be empty

	frame     *model.Frame
	tolerance float64 // for working from the rounded numbers on the page
}

// fieldLength is the most characters that the field keeps. An answer that fills it may have been cut, and is refused.
const fieldLength = 400

// Mark reads an answer, which names a choice or is a sum such as 3 + 1/2, and says whether it is right.
// An answer that cannot be read is an error, not a mistake.
func (q *Question) Mark(answer string) (right bool, err error) {
	if utf8.RuneCountInString(answer) >= fieldLength {
		return false, fmt.Errorf("an answer must be shorter than %d characters", fieldLength)
	}
	if q.Choices == nil {
		return q.frame.Mark(model.Question{Ask: model.AskLambda, Value: q.Value, Which: schedule.None, Tolerance: q.tolerance}, answer)
	}
	choice := q.Choice(answer)
	if choice == 0 {
		return false, fmt.Errorf("%s names no single choice; type a number from 1 to %d", num.Quote(answer), len(q.Choices))
	}
	return choice == q.Right, nil
}

// Choice returns the choice that an answer names, from 1, or 0. The answer may be
// a choice's number, or its text, or some words of that text which no other choice has,
// or all its numbers, as "2, 3, 1" for "job 2, job 3, job 1".
func (q *Question) Choice(answer string) int {
	answer = plainWords(strings.TrimLeft(answer, "= "))
	number, err := strconv.Atoi(strings.TrimPrefix(answer, "choice "))
	isNumber := err == nil
	if isNumber && number >= 1 && number <= len(q.Choices) {
		return number
	}
	var holders []int
	for i, choice := range q.Choices {
		text := plainWords(choice.String())
		if answer != "" && strings.ReplaceAll(text, " ", "") == strings.ReplaceAll(answer, " ", "") {
			return i + 1
		}
		if strings.Contains(" "+text+" ", " "+answer+" ") || numbersIn(text) == answer {
			holders = append(holders, i+1)
		}
	}
	if answer == "" || isNumber || len(holders) != 1 {
		return 0
	}
	return holders[0]
}

// numbersIn returns those words of a text that are whole numbers.
func numbersIn(text string) string {
	isWord := func(field string) bool { return strings.Trim(field, "0123456789") != "" }
	return strings.Join(slices.DeleteFunc(strings.Fields(text), isWord), " ")
}

var plainDashes = strings.NewReplacer("−", "-", "–", "-")

// plainWords returns a text in lower case, with no subscripts and no punctuation round its words.
func plainWords(text string) string {
	fields := strings.Fields(strings.ToLower(plainDashes.Replace(norm.NFKC.String(text))))
	for i, field := range fields {
		fields[i] = strings.TrimRight(strings.TrimLeft(field, `("`), `.,:;)"`)
	}
	return strings.Join(fields, " ")
}

// Answer returns the right choice, or the right number as it is printed.
func (q *Question) Answer() Text {
	if q.Choices == nil {
		return plain(words.Number(q.Value))
	}
	return q.Choices[q.Right-1]
}
