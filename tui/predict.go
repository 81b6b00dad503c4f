package tui

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/words"
)

func (a *app) togglePredict() {
	a.quiz.On = !a.quiz.On
	if !a.quiz.On {
		a.say(fmt.Sprintf("Predict is off. You had %d of %d right.", a.quiz.Right, a.quiz.Asked))
		return
	}
	a.playing = false
	a.say("Predict: step with →, and you are asked for each result before it shows.")
}

// predict moves on to a frame, but first asks what it will show.
func (a *app) predict(next *model.Frame) {
	q, ok := next.Question()
	if !ok {
		a.show(next, next.Cursor)
		return
	}
	v := words.Voice{Frame: next, Fractions: a.look.Fractions}
	a.prompt = newPrompt("Your answer", "", func(text string) error { return a.mark(v, q, text) })
	a.prompt.question = v.Ask(q)
	a.prompt.Help = "A number or a sum. tab shows other views; enter alone gives up; esc stops."
	a.prompt.intercept = func(k tea.KeyMsg) bool {
		switch k.Type {
		case tea.KeyEsc:
			a.togglePredict()
		case tea.KeyTab, tea.KeyShiftTab, tea.KeyUp, tea.KeyDown: // to look about before answering
			a.actionKey(k)
			return true
		}
		return false
	}
}

// mark scores an answer, and shows the step that it was about. An empty answer gives up.
func (a *app) mark(v words.Voice, q model.Question, answer string) error {
	verdict := message{"The answer is " + v.Answer(q) + ".", canvas.Warn}
	if answer != "" {
		right, err := v.Mark(q, answer)
		if err != nil {
			return err
		}
		verdict = message{fmt.Sprintf("✗ Not %s, but %s. The sentence above shows why.", words.Clean(answer), v.Answer(q)), canvas.Bad}
		if right {
			a.quiz.Right++
			verdict = message{"✓ Right: " + v.Answer(q) + ".", canvas.Good}
		}
	}
	a.quiz.Asked++
	a.show(v.Frame, v.Cursor)
	a.message = verdict
	return nil
}
