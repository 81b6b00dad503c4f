package dialog

import (
	"path/filepath"

	"dualstep/tui/internal/document"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/words"
)

const dayAndTime = "2 Jan at 15:04"

// keptItem is the row of the list that offers some kept edits.
func keptItem(r *document.Recovery) widget.Item {
	summary := "Kept on " + r.When.Format(dayAndTime)
	switch {
	case r.FileIsGone():
		summary += "; its file is gone"
	case filepath.IsAbs(r.Of):
		summary += "; in " + filepath.Dir(r.Of)
	}
	return widget.Item{Group: keptGroup, Name: words.Clean(r.Name()), Summary: words.Clean(summary), Value: r.Path}
}

// OfferRecovery asks about edits that were kept when the app was ended from outside.
func (d *Stack) OfferRecovery(r *document.Recovery, restore, discard func()) {
	question := "Unsaved edits of " + r.Name() + " were kept on " + r.When.Format(dayAndTime) + "."
	switch {
	case r.FileIsGone():
		question += " The file is gone from " + filepath.Dir(r.Of) + "."
	case r.FileIsNewer:
		question += " The file has later changes, which they lack."
	}
	d.ask(words.Clean(question) + " Restore them?")
	d.Choice.Offer("y", "restore", restore)
	d.Choice.Offer("d", "discard them", discard)
}
