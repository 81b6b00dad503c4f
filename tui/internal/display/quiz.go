package display

import (
	"fmt"

	"dualstep/model"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/words"
)

// ToggleQuiz turns the quiz on or off, and says so.
func (d *Display) ToggleQuiz() string {
	d.Quiz.On = !d.Quiz.On
	if d.Quiz.On {
		return "Predict: step with →, and you are asked for each result before it shows."
	}
	return fmt.Sprintf("Predict is off. You had %d of %d right.", d.Quiz.Right, d.Quiz.Asked)
}

// MarkAnswer scores an answer, and shows the step that it was about. An empty answer gives up.
func (d *Display) MarkAnswer(v words.Voice, q model.Question, answer string) (verdict string, colour canvas.Colour, err error) {
	verdict, colour = "The answer is "+v.Answer(q)+".", canvas.Warn
	if answer != "" {
		right, err := v.Mark(q, answer)
		if err != nil {
			return "", colour, err
		}
		verdict, colour = fmt.Sprintf("✗ Not %s, but %s. The sentence above shows why.", words.Clean(answer), v.Answer(q)), canvas.Bad
		if right {
			d.Quiz.Right++
			verdict, colour = "✓ Right: "+v.Answer(q)+".", canvas.Good
		}
	}
	d.Quiz.Asked++
	d.Show(v.Frame, v.Cursor)
	return verdict, colour, nil
}
