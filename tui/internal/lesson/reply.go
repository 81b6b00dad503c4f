package lesson

import "strings"

// Reply is what the student has made of a question, on a page or in a prediction.
type Reply struct {
	Typed   string   // the field. Once the answer is right, it keeps that answer
	Wrong   []string // the wrong answers given so far, as they were typed
	Outcome Outcome
}

// Outcome says how a question has ended.
type Outcome int

// The outcomes.
const (
	Unanswered Outcome = iota // it is still open, perhaps after one wrong answer
	RightAtFirst
	RightAtSecond
	Shown // the student asked for the answer, or was wrong twice
)

// tries is how many wrong answers end a question.
const tries = 2

// Submit marks what is typed. An empty field asks for the answer, and a wrong answer empties the field.
// An error from mark means that the answer cannot be read: it stays in the field, and does not count.
func (r *Reply) Submit(mark func(answer string) (right bool, err error)) error {
	answer := strings.TrimSpace(r.Typed)
	if answer == "" {
		r.Typed = ""
		r.Outcome = Shown
		return nil
	}
	right, err := mark(answer)
	switch {
	case err != nil:
		return err
	case right && len(r.Wrong) == 0:
		r.Outcome = RightAtFirst
	case right:
		r.Outcome = RightAtSecond
	default:
		r.Typed = ""
		r.Wrong = append(r.Wrong, answer)
		if len(r.Wrong) >= tries {
			r.Outcome = Shown
		}
	}
	return nil
}
