package lesson

import "strings"

// Reply is what the student has made of a question, on a page or in a prediction.
type Reply struct {
	Outcome Outcome  `json:"outcome,omitempty"`
	Tries   []string `json:"tries,omitempty"` // the answers that were marked, as they were typed
	Typed   string   `json:"-"`               // the field, which holds the answer that is not yet given
}

// Outcome says how a question has ended.
type Outcome string

// The outcomes. Their values are a stored format.
const (
	Unanswered    Outcome = "" // it is still open, perhaps after one wrong answer
	RightAtFirst  Outcome = "first"
	RightAtSecond Outcome = "second"
	Shown         Outcome = "shown" // the student asked for the answer, or was wrong twice
)

// tries is how many wrong answers end a question.
const tries = 2

// Submit marks what is typed. An empty field asks for the answer, and an answer that is marked leaves the field.
// An error from mark means that the answer cannot be read: it stays in the field, and does not count.
func (r *Reply) Submit(mark func(answer string) (right bool, err error)) error {
	answer := strings.TrimSpace(r.Typed)
	if answer == "" {
		r.Typed = ""
		r.Outcome = Shown
		return nil
	}
	right, err := mark(answer)
	if err != nil {
		return err
	}
	r.Typed = ""
	r.Tries = append(r.Tries, answer)
	switch {
	case right && len(r.Tries) == 1:
		r.Outcome = RightAtFirst
	case right:
		r.Outcome = RightAtSecond
	case len(r.Tries) >= tries:
		r.Outcome = Shown
	}
	return nil
}

// Attempted reports whether the question has been tried, or its answer shown.
func (r Reply) Attempted() bool { return r.Outcome != Unanswered || len(r.Tries) > 0 }

// Possible reports whether a student could have reached the outcome with so many tries.
func (r Reply) Possible() bool {
	switch r.Outcome {
	case Unanswered:
		return len(r.Tries) < tries
	case RightAtFirst:
		return len(r.Tries) == 1
	case RightAtSecond:
		return len(r.Tries) == 2
	case Shown:
		return len(r.Tries) <= tries
	}
	return false
}
