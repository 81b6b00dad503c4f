// Package widget holds the parts of the app that take keys for themselves. Each
// has its own state, an Update and a View, and knows nothing of scheduling.
package widget

// Outcome is what a key has done to a widget.
type Outcome int

// The outcomes.
const (
	Open      Outcome = iota // it wants more keys
	Accepted                 // it has an answer
	Dismissed                // the user has left it
	Unknown                  // the key is none of its own
)
