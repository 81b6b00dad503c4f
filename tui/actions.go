package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"dualstep/model"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/edit"
	"dualstep/tui/internal/scene"
)

// action is one thing that the user can do. The keys, the help and the palette all come from the list of them.
type action struct {
	key.Binding
	group, name string
	do          func(*app)
	ask         func(*app) *dialog.Prompt // in place of do, for an action that takes text; it returns nil if it refuses
	needsJob    bool                      // it acts on the selected job, or else selects the one in focus
}

type actionList []*action

var keyNames = strings.NewReplacer("right", "→", "left", "←", "up", "↑", "down", "↓")

func bind(keys, help string) key.Binding {
	names := strings.Fields(keys)
	shown := slices.Clone(names)
	for i, name := range names {
		if name == "space" {
			names[i] = " "
		} else if !strings.HasPrefix(name, "pg") {
			shown[i] = keyNames.Replace(name)
		}
	}
	return key.NewBinding(key.WithKeys(names...), key.WithHelp(strings.Join(shown, " "), help))
}

func actions() (all actionList) {
	var group string
	do := func(name, keys, help string, f func(*app)) *action {
		act := &action{Binding: bind(keys, help), group: group, name: name, do: f}
		all = append(all, act)
		return act
	}
	ask := func(name, keys, help string, f func(*app) *dialog.Prompt) *action {
		act := do(name, keys, help, nil)
		act.ask = f
		return act
	}
	askEdit := func(name, keys, help string, f func(scene.Scene, func(edit.Edit)) *dialog.Prompt) *action {
		return ask(name, keys, help, func(a *app) *dialog.Prompt { return f(a.scene(), a.change) })
	}

	group = "Step"
	do("step", "right l space pgdown", "next step", (*app).forward)
	do("unstep", "left h pgup", "previous step", func(a *app) { a.seek(a.display.Previous()) })
	do("next", "n", "end of the next arrival", func(a *app) { a.seek(a.display.NextArrival()) })
	do("previous", "p", "end of the previous arrival", func(a *app) { a.seek(scene.EndOf(max(a.display.Arrival-1, 0))) })
	do("skip", "]", "skip a run of like steps", func(a *app) { a.seek(a.display.Skip(true)) })
	do("unskip", "[", "skip back", func(a *app) { a.seek(a.display.Skip(false)) })
	do("start", "g home", "start", func(a *app) { a.seek(scene.EndOf(0)) })
	do("end", "G end", "end", func(a *app) { a.seek(scene.EndOf(a.display.Len())) })
	ask("arrival", "", "go to an arrival (or just :42)", func(a *app) *dialog.Prompt { return dialog.Arrival(a.scene(), a.seek) })
	do("peak", "", "go to the next peak of the queue", (*app).seekPeak)
	do("play", "a", "play or pause", (*app).togglePlay)
	do("faster", ">", "play faster", func(a *app) { a.say(a.player.changeSpeed(2)) })
	do("slower", "<", "play slower", func(a *app) { a.say(a.player.changeSpeed(0.5)) })

	group = "Look"
	do("view", "tab", "next view", func(a *app) { a.display.SetView(a.display.View.NextTab(a.scene(), 1)) })
	do("view-back", "shift+tab", "previous view", func(a *app) { a.display.SetView(a.display.View.NextTab(a.scene(), -1)) })
	do("fill", "f", "fill the window with each pane", func(a *app) { a.display.SetView(a.display.View.NextFill(a.scene())) })
	do("down", "down j", "select the next job", func(a *app) { a.say(a.display.SelectNext(1)) })
	do("up", "up k", "select the previous job", func(a *app) { a.say(a.display.SelectNext(-1)) })
	ask("find", "/", "find a job by its id", func(a *app) *dialog.Prompt { return dialog.Find(a.scene(), a.seekJob) })
	do("zoom-in", "+", "zoom in", func(a *app) { a.display.Look = a.display.ZoomBy(0.5) })
	do("zoom-out", "-", "zoom out", func(a *app) { a.display.Look = a.display.ZoomBy(2) })
	do("pan-left", "{ shift+left", "pan to earlier times", func(a *app) { a.display.Look = a.display.Pan(-0.25) })
	do("pan-right", "} shift+right", "pan to later times", func(a *app) { a.display.Look = a.display.Pan(0.25) })
	do("fit", "0", "follow τ, or show all time", func(a *app) { a.display.Look = a.display.Fit() })
	do("cursor-left", ",", "time cursor left", func(a *app) { a.display.Look = a.display.MoveCursor(-1) })
	do("cursor-right", ".", "time cursor right", func(a *app) { a.display.Look = a.display.MoveCursor(1) })
	do("braille", "b", "braille, plain lines, or shading", func(a *app) { a.say(a.display.NextLineStyle(a.ASCII)) })
	do("fractions", "%", "numbers as fractions", func(a *app) { a.display.Fractions = !a.display.Fractions })

	group = "Change"
	askEdit("release", "r", "release a job, and step through it", dialog.ReleaseJob)
	askEdit("insert", "i", "insert a job, and stay here", dialog.InsertJob)
	askEdit("edit", "e", "edit the selected job", dialog.EditJob).needsJob = true
	do("delete", "d delete", "delete the selected job", func(a *app) { a.change(edit.DeleteJob(a.scene())) }).needsJob = true
	do("raise", "K shift+up", "nudge the selected λ up", func(a *app) { a.nudgeBy(1) }).needsJob = true
	do("lower", "J shift+down", "nudge the selected λ down", func(a *app) { a.nudgeBy(-1) }).needsJob = true
	askEdit("lambda", "=", "type the selected λ", dialog.Lambda).needsJob = true
	askEdit("method", "m", "change the method", dialog.Method)
	askEdit("cost", "c", "change the cost g", dialog.Cost)
	askEdit("policy", "P", "change the policy", dialog.Policy)
	askEdit("eps", "E", "change ε", dialog.Eps)
	do("as-printed", "A", "leave out the repair, or put it back", (*app).toggleAsPrinted)
	askEdit("rule", "R", "set λ by a Starlark file", dialog.Rule)
	do("undo", "u", "undo", (*app).undo)
	do("redo", "ctrl+r", "redo", (*app).redo)

	group = "Debug"
	do("run", "!", "run to a failure, or a watched change", (*app).runOn)
	do("watch", "W", "watch the selected job's λ", func(a *app) { a.say(a.display.ToggleWatch()) }).needsJob = true
	do("why", "w", "why this λ?", (*app).toggleWhy)
	do("certify", "C", "does any λ exist?", (*app).toggleCertify)
	do("mend", "M", "nudge λ to a solution", (*app).mend)
	do("optimum", "o", "show the true optimum", func(a *app) { a.fail(a.display.ToggleOptimum()) })
	do("hunt", "H", "hunt for a counterexample", (*app).hunt)
	ask("worst-bound", "", "search for jobs that defeat this λ", func(a *app) *dialog.Prompt { return a.askWorst(model.WorstBound) })
	ask("worst-speed", "", "search for jobs that need most speed", func(a *app) *dialog.Prompt { return a.askWorst(model.WorstSpeed) })
	ask("worst-ratio", "", "search for jobs with the worst ratio", func(a *app) *dialog.Prompt { return a.askWorst(model.WorstRatio) })

	group = "Teach"
	do("predict", "t", "predict each step", (*app).toggleQuiz)
	do("present", "F f5", "presenting layout", func(a *app) { a.display.TogglePresenting() })
	ask("export", "x", "export: svg, tikz, html, csv, lp", (*app).askExport)
	do("restart", "", "start the lesson afresh", (*app).askRestart)

	group = "App"
	ask("save", "s ctrl+s", "save as YAML or CSV", func(a *app) *dialog.Prompt { return a.askSave(nil) })
	do("pick", "O", "pick a scenario or a lesson", (*app).pick)
	ask("open", "ctrl+o", "open a file", func(a *app) *dialog.Prompt {
		return dialog.Open(func(name string) { a.open(name, a.Options) })
	})
	do("choose", "enter", "open the chosen result", (*app).choose)
	do("notices", "N", "notices and the note, in full", func(a *app) { a.showPage(dialog.Notices(a.scene(), a.document.RuleFault)) })
	ask("commands", ":", "search every command", func(a *app) *dialog.Prompt { return a.actions.palette(a.command) })
	do("help", "?", "help", func(a *app) { a.showPage(a.actions.helpPage()) })
	do("glossary", "", "the glossary of terms and symbols", (*app).showGlossary)
	do("back", "esc", "back", (*app).back)
	do("quit", "q ctrl+c", "quit", (*app).quit)
	return all
}

// forKey returns the action that a key is bound to, or nil.
func (l actionList) forKey(k tea.KeyMsg) *action {
	for _, act := range l {
		if key.Matches(k, act.Binding) {
			return act
		}
	}
	return nil
}

// named returns the action of that name, or nil.
func (l actionList) named(name string) *action {
	for _, act := range l {
		if act.name == name {
			return act
		}
	}
	return nil
}

func (l actionList) names() (names []string) {
	for _, act := range l {
		names = append(names, act.name)
	}
	return names
}
