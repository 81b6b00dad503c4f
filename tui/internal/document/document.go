// Package document is the open scenario and its file: the history of edits, what is unsaved,
// what a save would lose, changes on disk, and the edits of an app that was ended from outside.
package document

import (
	"cmp"
	"strings"

	"dualstep/model"
	"dualstep/scenarios"
)

// Document is one open scenario.
type Document struct {
	// Why the rule's file, or the scenario's, is not in use as it stands on disk.
	RuleFault, FileFault string

	scenario scenarios.Scenario
	history  *model.History
	identity string    // under which Keep files the unsaved edits
	restored *Recovery // until its edits are saved or given up
	changed  bool      // since KeepUpToDate last looked
	onlyCopy bool      // no file holds the scenario, since its own is gone
	deleted  bool      // FileFault says that the file is gone

	saved     scenarios.File // the file last saved to
	savedName string         // of the scenario that it held

	rule, file  scenarios.File    // as they were when last read or written
	openedWith  scenarios.Options // what the file must be opened with
	fileOptions scenarios.Options // what the scenario then has
}

// New starts from a scenario that was opened with some options.
func New(sc scenarios.Scenario, openedWith scenarios.Options) *Document {
	return &Document{scenario: sc, history: model.NewHistory(sc), identity: identity(sc.Path, sc.Name),
		rule: scenarios.Look(sc.Rule), file: sc.Source(), openedWith: openedWith, fileOptions: sc.Options}
}

// Change is a scenario to put in place of the document's. Making one changes nothing until it is recorded.
type Change struct {
	Scenario    scenarios.Scenario
	What        string // its name in the history
	Report      string // what Restore has to tell the user
	OptionsOnly bool   // it is not worth asking to save

	through  int       // it is no new edit, but a move back (−1) or on (+1) through the history
	restores *Recovery // where it came from, or nil
}

// Through returns the change that undoes (−1) or redoes (+1) an edit, if there is one.
func (d *Document) Through(by int) (Change, bool) {
	sc, what, ok := d.history.Peek(by)
	return Change{Scenario: sc, What: what, through: by}, ok
}

// Record makes a change.
func (d *Document) Record(c Change) {
	if c.Scenario.Rule != d.scenario.Rule {
		d.rule = scenarios.Look(c.Scenario.Rule)
		d.RuleFault = ""
	}
	d.scenario = c.Scenario
	d.changed = true
	d.restored = cmp.Or(c.restores, d.restored)
	if c.through != 0 {
		d.history.Move(c.through)
	} else {
		d.history.Add(c.Scenario, c.What, c.OptionsOnly)
	}
}

// Unsaved reports whether leaving would lose edits. Experiments in a built-in lesson do not count.
func (d *Document) Unsaved() bool { return d.onlyCopy || d.history.Unsaved() && !d.isScratch() }

// Stem is the scenario's name without its endings.
func (d *Document) Stem() string {
	stem, _, _ := strings.Cut(d.scenario.Name, ".")
	return cmp.Or(stem, "scenario")
}
