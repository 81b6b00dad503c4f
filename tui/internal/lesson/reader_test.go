package lesson

import (
	"reflect"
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

func TestAWrongAnswerGetsOneMoreTryAndAnUnreadOneDoesNotCount(t *testing.T) {
	for _, c := range []struct {
		answers []string
		want    Reply
	}{
		{[]string{"3 + 1/2"}, Reply{RightAtFirst, []string{"3 + 1/2"}, ""}},
		{[]string{"3+"}, Reply{Unanswered, nil, "3+"}},
		{[]string{"3+", "what", "3,5"}, Reply{RightAtFirst, []string{"3,5"}, ""}},
		{[]string{"−3.5"}, Reply{Unanswered, []string{"−3.5"}, ""}},
		{[]string{"1", "what", "3.5"}, Reply{RightAtSecond, []string{"1", "3.5"}, ""}},
		{[]string{"1", "2"}, Reply{Shown, []string{"1", "2"}, ""}},
		{[]string{"1", ""}, Reply{Shown, []string{"1"}, ""}},
		{[]string{" "}, Reply{Shown, nil, ""}},
	} {
		r := threePages(3.5)
		r.TurnTo(2)
		for _, answer := range c.answers {
			r.Clear()
			r.Type(answer)
			if err := r.Submit(); (err != nil) != (r.Typing()) {
				t.Errorf("%q gives %v and %v", answer, r.Reply(), err)
			}
		}
		r.TurnTo(1)
		r.TurnTo(2)
		if !reflect.DeepEqual(r.Reply(), c.want) {
			t.Errorf("%q gives %v", c.answers, r.Reply())
		}
	}
}

func TestAChoiceIsNamedByItsNumberOrItsWords(t *testing.T) {
	q := Question{Choices: []Text{plain("job 2"), plain("job 1"), plain("The floors of job 4."), plain("7")}}
	for answer, want := range map[string]int{"2": 2, " 2. ": 2, "(1)": 1, "choice 3": 3, "job 2": 1, "Job1": 2, "floors": 3, "7": 4,
		"": 0, "job": 0, "0": 0, "5": 0, "-1": 0, "12": 0, "1.5": 0, "not job 2": 0} {
		if got := q.Choice(answer); got != want {
			t.Errorf("%q names choice %d", answer, got)
		}
	}
}

func TestTheArrowsScrollBeforeTheyChoose(t *testing.T) {
	r := threePages(1)
	r.TurnTo(3)
	for i, step := range []struct{ by, scroll, choice int }{
		{1, 1, 0}, {1, 1, 1}, {1, 1, 2}, {1, 1, 3}, {1, 1, 3}, {-1, 1, 2}, {-1, 1, 1}, {-1, 1, 0}, {-1, 0, 0}, {-1, 0, 0},
	} {
		r.Move(step.by, 1)
		if r.Scroll != step.scroll || r.Page().Question.Choice(r.Reply().Typed) != step.choice {
			t.Fatalf("move %d gives scroll %d and choice %d", i, r.Scroll, r.Page().Question.Choice(r.Reply().Typed))
		}
	}
}

func TestResumingForgetsTheReplyToAChangedQuestion(t *testing.T) {
	old := threePages(1)
	old.TurnTo(2)
	old.Type("1")
	for value, want := range map[float64]string{1: "1", 2: ""} {
		r := threePages(value)
		r.Resume(old.Progress())
		if r.Number() != 2 || r.Reply().Typed != want {
			t.Errorf("with the answer %v: page %d, %v", value, r.Number(), r.Reply())
		}
	}
}
