package document

import "dualstep/scenarios"

// HasFiles reports whether there is a file that another program could change.
func (d *Document) HasFiles() bool { return d.scenario.Rule != "" || d.file.Exists() }

// PollRule reports whether the rule's file should be loaded again. It says so once for each change.
func (d *Document) PollRule() bool {
	now := scenarios.Look(d.scenario.Rule)
	changed := !now.Same(d.rule)
	d.rule = now
	return changed
}

// CheckDeleted notes whether the scenario's file has been deleted or renamed. While it is gone, the scenario counts as unsaved.
func (d *Document) CheckDeleted() {
	if !d.file.Exists() || d.file.InPlace() {
		return
	}
	wasDeleted := d.deleted
	d.deleted = !scenarios.Look(d.file.Path).Exists()
	switch {
	case d.deleted:
		d.FileFault = d.file.Path + " has been deleted or renamed. Press s to save the scenario again."
		d.onlyCopy = true
	case wasDeleted:
		d.FileFault = ""
		d.onlyCopy = false
	}
}

// PollFile reports whether the scenario's file should be read again. It says so once for each change,
// and never if that would lose edits.
func (d *Document) PollFile() bool {
	d.CheckDeleted()
	now := scenarios.Look(d.file.Path)
	if d.onlyCopy || !d.file.Exists() || !now.Exists() || now.InPlace() || now.Same(d.file) {
		return false
	}
	if d.Unsaved() || d.scenario.Options != d.fileOptions {
		d.FileFault = now.Path + " has changed on disk. It is not reloaded, since that would lose your edits."
		return false
	}
	d.file = now
	return true
}

// Source returns the path and the options with which to read the scenario's file again.
func (d *Document) Source() (string, scenarios.Options) { return d.file.Path, d.openedWith }

// NoteReload notes that the change last recorded was read from the file, and so is saved already.
func (d *Document) NoteReload() {
	d.history.MarkSaved()
	d.saved = scenarios.File{}
	d.fileOptions = d.scenario.Options
	d.FileFault = ""
}
