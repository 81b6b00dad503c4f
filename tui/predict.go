package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/words"
)

const predictHelp = "enter alone or pgdown shows the answer. tab shows other views, and esc stops."

func (a *app) toggleQuiz() {
	a.player.stop()
	a.say(a.display.ToggleQuiz())
}

// predict moves on to a frame, but first asks what it will show.
func (a *app) predict(next *model.Frame) {
	q, ok := next.Question()
	if !ok {
		a.display.Show(next, next.Cursor)
		return
	}
	a.askPrediction(words.Voice{Frame: next, Fractions: a.display.Fractions}, q, lesson.Reply{})
}

// askPrediction opens an empty field for a question, to which the reply may already have a wrong answer.
func (a *app) askPrediction(v words.Voice, q model.Question, reply lesson.Reply) {
	p := dialog.NewPrompt("Your answer", predictHelp, func(answer string) error {
		reply.Typed = answer
		verdict, colour, err := a.display.MarkAnswer(v, q, &reply)
		if err != nil {
			return err
		}
		a.message = message{verdict, colour}
		if reply.Outcome == lesson.Unanswered {
			a.askPrediction(v, q, reply)
		}
		return nil
	})
	p.Question = v.Ask(q)
	p.Intercept = a.predictionKey
	a.dialogs.Prompt = p
}

// predictionKey takes those keys of a prediction that are not for its field, and reports whether it has used the key.
func (a *app) predictionKey(k tea.KeyMsg) bool {
	field := a.dialogs.Prompt
	if field.Typed() == "" && outlivesQuestion(k) {
		a.dialogs.Prompt = nil // the next step asks again
		a.usualKey(k)
		return true
	}
	switch k.Type {
	case tea.KeyEsc:
		a.toggleQuiz()
		return false // the prompt closes itself
	case tea.KeyPgDown:
		field.Set("")
		a.fail(a.dialogs.Submit())
	case tea.KeyPgUp:
		a.dialogs.Prompt = nil
	case tea.KeyTab, tea.KeyShiftTab, tea.KeyUp, tea.KeyDown: // to look about before answering
		a.usualKey(k)
	default:
		return false
	}
	return true
}
