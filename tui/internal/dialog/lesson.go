package dialog

import (
	"errors"

	"dualstep/scenarios"
	"dualstep/tui/internal/words"
)

// ConfirmRestart asks whether to forget a lesson's answers.
func (d *Stack) ConfirmRestart(restart func()) {
	d.ask("Starting afresh forgets your place and all your answers in this lesson. Start afresh?")
	d.Choice.Offer("y", "start afresh", restart)
}

// WriteResult asks for a path to write a lesson's result to.
func WriteResult(usual string, write func(path string)) *Prompt {
	help := "Enter alone writes " + words.Clean(usual) + ". The file does not say who you are, so put your name in the file's name."
	return NewPrompt("Write the result to", help, func(text string) error {
		path := pathToWrite(text, usual, ".csv")
		if !scenarios.IsCSV(path) {
			return errors.New("the result is a CSV file, so end its name in .csv")
		}
		write(path)
		return nil
	})
}
