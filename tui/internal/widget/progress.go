package widget

import (
	"fmt"

	"github.com/charmbracelet/bubbles/progress"
	"github.com/muesli/termenv"
)

// Progress says how far some work has come. A total of 0 is unknown.
func Progress(label string, done, total int) string {
	text := label + "…"
	switch {
	case total > 0:
		bar := progress.New(progress.WithWidth(26), progress.WithColorProfile(termenv.Ascii), progress.WithSolidFill(""))
		text += " " + bar.ViewAs(float64(done)/float64(total))
	case done > 0:
		text += fmt.Sprintf(" %d tried", done)
	}
	return text + " (esc cancels)"
}
