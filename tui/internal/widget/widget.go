// Package widget holds the parts of the app that take keys for themselves. Each
// has its own state, an Update and a View, and knows nothing of scheduling.
package widget

// nothingFound stands in for a text or a list that a search has emptied.
const nothingFound = "Nothing holds those words. esc shows all again."

// Outcome is what a key has done to a widget.
type Outcome int

// The outcomes.
const (
	Open      Outcome = iota // it wants more keys
	Accepted                 // it has an answer
	Dismissed                // the user has left it
	Unknown                  // the key is none of its own
)
