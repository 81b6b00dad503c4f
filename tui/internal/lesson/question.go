package lesson

import (
	"fmt"
	"strconv"
	"strings"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/words"
)

// Question asks for a number, or for one of some choices.
type Question struct {
	Prompt  Text
	Choices []Text  // nil if the answer is a number
	Right   int     // the right choice, from 1
	Value   float64 // the right number
	Working Text    // may be empty

	frame *model.Frame
}

// Mark reads an answer, which is a choice's number or a sum such as 3 + 1/2, and says whether it is right.
// An answer that cannot be read is an error, not a mistake.
func (q *Question) Mark(answer string) (right bool, err error) {
	if q.Choices == nil {
		return q.frame.Mark(model.Question{Ask: model.AskLambda, Value: q.Value, Which: schedule.None}, answer)
	}
	choice, err := strconv.Atoi(strings.TrimSpace(answer))
	if err != nil || choice < 1 || choice > len(q.Choices) {
		return false, fmt.Errorf("answer with a number from 1 to %d", len(q.Choices))
	}
	return choice == q.Right, nil
}

// Answer returns the right choice, or the right number as it is printed.
func (q *Question) Answer() Text {
	if q.Choices == nil {
		return plain(words.Number(q.Value))
	}
	return q.Choices[q.Right-1]
}
