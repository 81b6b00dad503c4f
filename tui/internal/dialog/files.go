package dialog

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"dualstep/scenarios"
	"dualstep/tui/internal/words"
)

// ExpandHome puts the user's home folder in place of a leading ~.
func ExpandHome(path string) string {
	home, err := os.UserHomeDir()
	if err == nil && strings.HasPrefix(path, "~/") {
		return filepath.Join(home, path[2:])
	}
	return path
}

// Open asks for a scenario to open.
func Open(open func(name string)) *Prompt {
	return NewPrompt("Open", "A job table, a YAML scenario or an SWF log.", func(text string) error {
		if text == "" || text == "-" {
			return errors.New("type the name of a file or of a built-in scenario")
		}
		open(ExpandHome(text))
		return nil
	})
}

// Save asks for a path to save to.
func Save(usual string, save func(path string)) *Prompt {
	help := "Enter alone saves as " + words.Clean(usual) + ". A .csv file would keep only the jobs."
	return NewPrompt("Save as", help, func(text string) error {
		save(pathToWrite(text, usual, ".yaml"))
		return nil
	})
}

// pathToWrite returns the path that was typed, or else the usual one. A path with no ending gets the given one.
func pathToWrite(typed, usual, ending string) string {
	path := ExpandHome(cmp.Or(typed, usual))
	if filepath.Ext(path) == "" {
		return path + ending
	}
	return path
}

// ConfirmWrite calls write, but asks first if there is an objection. It offers a new name too.
func (d *Stack) ConfirmWrite(file scenarios.File, objection string, write func(scenarios.File)) {
	if objection == "" {
		write(file)
		return
	}
	asked := d.Answered
	d.ask(words.Clean(file.Path+" "+objection) + ". Overwrite it?")
	d.Choice.Offer("r", "use a new name", func() {
		d.Prompt = asked
		d.Prompt.Set(freeName(file.Path))
	})
	d.Choice.Offer("y", "overwrite", func() {
		d.Answered = asked
		file.Force = true
		write(file)
	})
}

// freeName returns a path like this one, at which there is no file.
func freeName(path string) string {
	ending := filepath.Ext(path)
	for n := 2; ; n++ {
		name := fmt.Sprintf("%s-%d%s", strings.TrimSuffix(path, ending), n, ending)
		if !scenarios.Look(name).Exists() {
			return name
		}
	}
}

// ConfirmLeave asks whether to give up unsaved edits. The verb is "Quit" or "Leave".
func (d *Stack) ConfirmLeave(verb string, leave func(), saveFirst *Prompt) {
	asked := d.Answered
	d.Prompt = nil
	d.Pager = nil
	d.ask("There are unsaved edits. " + verb + " anyway?")
	d.Choice.Offer("y", strings.ToLower(verb), func() {
		d.Answered = asked
		leave()
	})
	d.Choice.Offer("s", "save first", func() { d.Prompt = saveFirst })
	if verb == "Quit" {
		d.Choice.Insist = "y"
	}
}
