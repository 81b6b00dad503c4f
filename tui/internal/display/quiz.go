package display

import (
	"fmt"

	"dualstep/model"
	"dualstep/procedures/schedule"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/words"
)

// ToggleQuiz turns the quiz on or off, and says so.
func (d *Display) ToggleQuiz() string {
	d.Quiz.On = !d.Quiz.On
	if d.Quiz.On {
		return "Predict: step with →, and you are asked for each result before it shows."
	}
	score := fmt.Sprintf("Predict is off. You had %d of %d right", d.Quiz.Right, d.Quiz.Asked)
	if d.Quiz.AtSecondTry > 0 {
		score += fmt.Sprintf(", %d of them at the second try", d.Quiz.AtSecondTry)
	}
	return score + "."
}

// MarkAnswer submits a reply. If that ends the question, it scores it and shows the step that it was about.
func (d *Display) MarkAnswer(v words.Voice, q model.Question, reply *lesson.Reply) (verdict string, colour canvas.Colour, err error) {
	q.Tolerance = v.Tolerance(q)
	given := words.Clean(reply.Typed)
	err = reply.Submit(func(answer string) (bool, error) { return v.Mark(q, answer) })
	switch {
	case err != nil:
		return "", colour, err
	case reply.Outcome == lesson.Unanswered:
		mayBeRounded := q.Which == schedule.None && q.Ask != model.AskPlace
		return "✗ Not " + given + ". " + words.TryAgain(mayBeRounded), canvas.Warn, nil
	case reply.Outcome != lesson.Shown:
		d.Quiz.Right++
		verdict, colour = "✓ Right: "+v.Answer(q)+".", canvas.Good
	case given == "":
		verdict, colour = "The answer is "+v.Answer(q)+".", canvas.Warn
	default:
		verdict, colour = fmt.Sprintf("✗ Not %s, but %s. The sentence above shows why.", given, v.Answer(q)), canvas.Bad
	}
	if reply.Outcome == lesson.RightAtSecond {
		d.Quiz.AtSecondTry++
	}
	d.Quiz.Asked++
	d.Show(v.Frame, v.Cursor)
	d.JustMarked = true
	return verdict, colour, nil
}
