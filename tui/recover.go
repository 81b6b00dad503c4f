package tui

import (
	"fmt"
	"os"

	"dualstep/tui/internal/recovery"
)

// offerRecovery asks about edits that were kept when the app was last ended with this scenario open.
func (a *app) offerRecovery() {
	edits := recovery.Find(a.identity)
	if edits == nil {
		return
	}
	question := "Unsaved edits of this scenario were kept on " + edits.When.Format("2 Jan at 15:04") + "."
	if info, err := os.Stat(a.frame.Scenario.Path); err == nil && info.ModTime().After(edits.When) {
		question += " Its file has changed since."
	}
	a.choice = newChoice(question + " Restore them?")
	a.choice.offer("y", "restore", func() { a.restore(edits) })
	a.choice.offer("d", "discard them", edits.Discard)
}

func (a *app) restore(edits *recovery.Edits) {
	sc, err := edits.Onto(a.frame.Scenario)
	if err != nil {
		a.fail(err)
		return
	}
	a.change(edit{scenario: sc, what: "the restoring of the edits", at: endOf(len(sc.Jobs)), recovered: edits, say: "The edits are restored, and still unsaved: s saves them."})
}

// forgetRecovered removes the file of edits that were restored, once they are saved or given up.
func (a *app) forgetRecovered() {
	if a.recovered != nil {
		a.recovered.Discard()
		a.recovered = nil
	}
}

// rescue keeps the unsaved edits of an app that has been ended from outside, and returns an error that says so. It returns nil if there are none.
func (a *app) rescue() error {
	if a.busy != nil && a.writing {
		a.cancel()
	}
	if a.left || a.frame == nil || !a.history.Unsaved() {
		return nil
	}
	path, err := recovery.Keep(a.identity, a.frame.Scenario)
	if err != nil {
		return fmt.Errorf("the unsaved edits could not be kept: %w", err)
	}
	a.forgetRecovered()
	return fmt.Errorf("the unsaved edits are kept in %s, and will be offered when %s is next opened", path, a.identity)
}
