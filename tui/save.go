package tui

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/scenarios"
	"dualstep/tui/internal/recovery"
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

// ownFile returns the file that holds this scenario and nothing more, as we last knew it, if there is one.
func (a *app) ownFile() (scenarios.File, bool) {
	sc := a.frame.Scenario
	if a.saved.file.Exists() && a.saved.name == sc.Name {
		return a.saved.file, true
	}
	writable := slices.Contains([]string{".yaml", ".yml", ".csv"}, strings.ToLower(filepath.Ext(sc.Path)))
	return sc.Source(), writable && !sc.Partial
}

func samePath(a, b string) bool {
	first, _ := filepath.Abs(a)
	second, _ := filepath.Abs(b)
	return first == second
}

func (a *app) askSave(then *departure) *prompt {
	usual := a.stem() + ".yaml"
	own, ok := a.ownFile()
	if ok && (!scenarios.IsCSV(own.Path) || len(a.frame.Scenario.Nudges) == 0) { // a table cannot hold nudges
		usual = own.Path
	}
	p := newPrompt("Save as", "", func(text string) error {
		path := expandHome(cmp.Or(text, usual))
		if filepath.Ext(path) == "" {
			path += ".yaml"
		}
		sc := a.frame.Scenario
		a.do("Saving", func(worker.Tick) (tea.Msg, error) {
			write, lost, err := sc.Draft(path)
			return drafted{path, write, lost, then}, err
		})
		return nil
	})
	p.Help = "Enter alone saves as " + words.Clean(usual) + ". A .csv file would keep only the jobs."
	return p
}

// drafted is the message that a save is ready to be written.
type drafted struct {
	path  string
	write func(io.Writer) error
	lost  []string   // what the scenario's own file has, and this has not
	then  *departure // what the save comes before, or nil
}

// saved is the message that the scenario is on disk.
type saved struct {
	file scenarios.File
	then *departure
}

// objection says why a draft should not replace a file unasked, or returns "".
func (a *app) objection(d drafted, file scenarios.File) string {
	own, ok := a.ownFile()
	switch {
	case !file.Exists():
		return ""
	case !ok || !samePath(own.Path, file.Path):
		return "exists"
	case !own.Same(file):
		return "has been changed on disk, and those changes would go"
	case len(d.lost) > 0 && own.Same(a.frame.Scenario.Source()):
		more := ""
		if len(d.lost) > 2 {
			more = fmt.Sprintf(", and %d more", len(d.lost)-2)
		}
		return "would lose " + strings.Join(d.lost[:min(2, len(d.lost))], " and ") + more
	}
	return ""
}

func (a *app) save(d drafted) {
	file := scenarios.Look(d.path)
	a.unlessObjected(file, a.objection(d, file), func(file scenarios.File) {
		a.write("Saving", func(tick worker.Tick) (tea.Msg, error) {
			err := file.Write(d.write, func() error { return tick(0, 0) })
			return saved{scenarios.Look(d.path), d.then}, err
		})
	})
}

// unlessObjected writes a file, but asks first if there is an objection or the file is read-only. It offers a new name too.
func (a *app) unlessObjected(file scenarios.File, objection string, write func(scenarios.File)) {
	if file.ReadOnly() {
		objection = strings.TrimSuffix("is read-only, and "+objection, ", and ")
		objection = strings.TrimSuffix(objection, ", and exists")
	}
	if objection == "" || file.InPlace() {
		write(file)
		return
	}
	asked := a.answered
	a.typedAhead = nil // keys that came before the question do not answer it
	a.choice = newChoice(words.Clean(file.Path+" "+objection) + ". Overwrite it?")
	a.choice.offer("r", "use a new name", func() {
		a.prompt = asked
		a.prompt.Set(freeName(file.Path))
	})
	a.choice.offer("y", "overwrite", func() {
		a.answered = asked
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

func (a *app) noteSave(msg saved) {
	sc, path := a.frame.Scenario, msg.file.Path
	a.saved = lastSave{msg.file, sc.Name}
	a.file.noteWritten(msg.file, sc)
	switch csv := scenarios.IsCSV(path); {
	case csv && len(sc.Nudges) > 0:
		a.say("Saved the jobs to " + path + ". The nudges are still unsaved: only YAML keeps them.")
		return
	case csv && (sc.Options != scenarios.Options{} || len(sc.Notes) > 0):
		a.say("Saved the jobs to " + path + ". CSV has no place for options or notes.")
	case sc.Departure(len(sc.Jobs)) != "":
		a.say("Saved to " + path + ". Look over its notes, which were written for " + sc.Departure(len(sc.Jobs)) + ".")
	default:
		a.say("Saved to " + path + ".")
	}
	a.history.MarkSaved()
	a.forgetRecovered()
	a.identity = recovery.Identity(path, sc.Name)
	if msg.then != nil {
		a.depart(*msg.then)
	}
}
