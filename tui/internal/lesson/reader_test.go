package lesson

import (
	"testing"

	"dualstep/scenarios"
)

// threePages has a plain page, one that asks for a number, and one with three choices.
func threePages(value float64) *Reader {
	return NewReader(scenarios.Scenario{}, []*Page{
		{},
		{Question: &Question{Value: value}},
		{Question: &Question{Choices: make([]Text, 3), Right: 2}},
	})
}

func TestAnAnswerIsMarkedOnceAndKept(t *testing.T) {
	for typed, want := range map[string]Outcome{"3 + 1/2": Right, "3,5": Right, "−3.5": Wrong, "": Revealed, "3+": Unanswered} {
		r := threePages(3.5)
		r.TurnTo(2)
		r.Type(typed)
		err := r.Submit()
		r.TurnTo(1)
		r.TurnTo(2)
		if r.Reply().Outcome != want || (err != nil) != (want == Unanswered) {
			t.Errorf("%q gives %v and %v", typed, r.Reply(), err)
		}
		before := r.Reply()
		r.Erase()
		if (r.Reply() != before) != r.Asking() {
			t.Errorf("%q: erasing turns %v into %v", typed, before, r.Reply())
		}
	}
}

func TestOnlyAQuestionTakesDigitsAndLettersOnlyAfterThem(t *testing.T) {
	r := threePages(1)
	if r.Type("1") {
		t.Error("a page with no question takes a digit")
	}
	r.TurnTo(2)
	if r.Type(" ") || r.Type("q") || !r.Type("1") || !r.Type(" ") || !r.Type("q") || r.Type("?") {
		t.Errorf("typed %q", r.Reply().Typed)
	}
}

func TestTheArrowsScrollBeforeTheyChoose(t *testing.T) {
	r := threePages(1)
	r.TurnTo(3)
	for i, step := range []struct{ by, scroll, choice int }{
		{1, 1, 0}, {1, 1, 1}, {1, 1, 2}, {1, 1, 3}, {1, 1, 3}, {-1, 1, 2}, {-1, 1, 1}, {-1, 1, 0}, {-1, 0, 0}, {-1, 0, 0},
	} {
		r.Move(step.by, 1)
		if r.Scroll != step.scroll || r.Reply().Choice() != step.choice {
			t.Fatalf("move %d gives scroll %d and choice %d", i, r.Scroll, r.Reply().Choice())
		}
	}
}

func TestResumingForgetsTheReplyToAChangedQuestion(t *testing.T) {
	old := threePages(1)
	old.TurnTo(2)
	old.Type("1")
	for value, want := range map[float64]string{1: "1", 2: ""} {
		r := threePages(value)
		r.Resume(old)
		if r.Number() != 2 || r.Reply().Typed != want {
			t.Errorf("with the answer %v: page %d, %v", value, r.Number(), r.Reply())
		}
	}
}
