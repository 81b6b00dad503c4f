package tui

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/scenarios"
	"dualstep/tui/internal/words"
	"dualstep/tui/internal/worker"
)

func expandHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return filepath.Join(home, path[2:])
	}
	return path
}

// stem is the scenario's name without its endings.
func (a *app) stem() string {
	stem, _, _ := strings.Cut(a.frame.Scenario.Name, ".")
	return cmp.Or(stem, "scenario")
}

// unlessThere writes a file, but asks first if that would replace one.
func (a *app) unlessThere(path string, write func()) {
	if _, err := os.Lstat(path); err != nil {
		write()
		return
	}
	asked := a.answered
	a.choice = newChoice(words.Clean(path) + " exists. Overwrite it?")
	a.choice.offer("y", "overwrite", func() {
		a.answered = asked
		write()
	})
	a.choice.offer("r", "rename", func() { a.prompt = asked })
}

// ownFile returns the file that holds this scenario and nothing more, if there is one.
func (a *app) ownFile() string {
	sc := a.frame.Scenario
	if a.saved.path != "" && a.saved.name == sc.Name {
		return a.saved.path
	}
	if sc.Partial || !slices.Contains([]string{".yaml", ".yml", ".csv"}, strings.ToLower(filepath.Ext(sc.Path))) {
		return ""
	}
	return sc.Path
}

func (a *app) askSave(then *departure) *prompt {
	own := a.ownFile()
	if scenarios.IsCSV(own) && len(a.frame.Scenario.Nudges) > 0 { // it cannot hold them
		own = ""
	}
	p := newPrompt("Save as", "", func(text string) error {
		path := expandHome(cmp.Or(text, own, a.stem()+".yaml"))
		if filepath.Ext(path) == "" {
			path += ".yaml"
		}
		if own != "" && filepath.Clean(path) == filepath.Clean(own) {
			a.save(path, then)
		} else {
			a.unlessThere(path, func() { a.save(path, then) })
		}
		return nil
	})
	p.Help = "Enter alone saves as " + words.Clean(cmp.Or(own, a.stem()+".yaml")) + ". A .csv file would keep only the jobs."
	return p
}

// saved is the message that the scenario is on disk.
type saved struct {
	path string
	then *departure // what the save came before, or nil
}

func (a *app) save(path string, then *departure) {
	sc := a.frame.Scenario
	a.do("Saving", func(worker.Tick) (tea.Msg, error) { return saved{path, then}, sc.Save(path) })
}

func (a *app) noteSave(msg saved) {
	sc := a.frame.Scenario
	a.saved.path, a.saved.name = msg.path, sc.Name
	switch csv := scenarios.IsCSV(msg.path); {
	case csv && len(sc.Nudges) > 0:
		a.say("Saved the jobs to " + msg.path + ". The nudges are still unsaved: only YAML keeps them.")
		return
	case csv && (sc.Options != scenarios.Options{} || len(sc.Notes) > 0):
		a.say("Saved the jobs to " + msg.path + ". CSV has no place for options or notes.")
	default:
		a.say("Saved to " + msg.path + ".")
	}
	a.history.MarkSaved()
	if msg.then != nil {
		a.depart(*msg.then)
	}
}
