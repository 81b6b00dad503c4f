package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"dualstep/procedures/schedule"
)

// action is one thing that the user can do. The keys, the help and the palette all come from the list of them.
type action struct {
	key.Binding
	group, name string
	do          func(*app)
	ask         func(*app) *prompt // in place of do, for an action that takes text
}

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

func actions() (all []action) {
	var group string
	do := func(name, keys, help string, f func(*app)) {
		all = append(all, action{bind(keys, help), group, name, f, nil})
	}
	ask := func(name, keys, help string, f func(*app) *prompt) {
		all = append(all, action{bind(keys, help), group, name, nil, f})
	}

	group = "Step"
	do("step", "right l space pgdown", "next step", (*app).forward)
	do("unstep", "left h pgup", "previous step", func(a *app) { a.seek(a.scene().Previous()) })
	do("next", "n", "end of the next arrival", (*app).nextArrival)
	do("previous", "p", "end of the previous arrival", func(a *app) { a.seek(endOf(max(a.frame.Arrival-1, 0))) })
	do("skip", "]", "skip a run of like steps", func(a *app) { a.seek(a.scene().Skip(true)) })
	do("unskip", "[", "skip back", func(a *app) { a.seek(a.scene().Skip(false)) })
	do("start", "g home", "start", func(a *app) { a.seek(endOf(0)) })
	do("end", "G end", "end", func(a *app) { a.seek(endOf(a.frame.Len())) })
	ask("arrival", "", "go to an arrival (or just :42)", func(a *app) *prompt { return newPrompt("Go to arrival", "", a.goTo) })
	do("play", "a", "play or pause", (*app).togglePlay)
	do("faster", ">", "play faster", func(a *app) { a.changeSpeed(2) })
	do("slower", "<", "play slower", func(a *app) { a.changeSpeed(0.5) })

	group = "Look"
	do("view", "tab", "next view", func(a *app) { a.setView(a.view.NextTab(1)) })
	do("view-back", "shift+tab", "previous view", func(a *app) { a.setView(a.view.NextTab(-1)) })
	do("fill", "f", "fill the window with each pane", func(a *app) { a.setView(a.view.NextFill()) })
	do("down", "down j", "select the next job", func(a *app) { a.selectNext(1) })
	do("up", "up k", "select the previous job", func(a *app) { a.selectNext(-1) })
	ask("find", "/", "find a job by its id", func(a *app) *prompt { return newPrompt("Find job", "", a.search) })
	do("zoom-in", "+", "zoom in", func(a *app) { a.look = a.scene().ZoomBy(0.5) })
	do("zoom-out", "-", "zoom out", func(a *app) { a.look = a.scene().ZoomBy(2) })
	do("pan-left", "{ shift+left", "pan to earlier times", func(a *app) { a.look = a.scene().Pan(-0.25) })
	do("pan-right", "} shift+right", "pan to later times", func(a *app) { a.look = a.scene().Pan(0.25) })
	do("fit", "0", "follow τ, or show all time", func(a *app) { a.look = a.scene().Fit() })
	do("cursor-left", ",", "time cursor left", func(a *app) { a.look = a.scene().MoveCursor(-1) })
	do("cursor-right", ".", "time cursor right", func(a *app) { a.look = a.scene().MoveCursor(1) })
	do("braille", "b", "braille, plain lines, or shading", (*app).nextManner)
	do("fractions", "%", "numbers as fractions", func(a *app) { a.look.Fractions = !a.look.Fractions })

	group = "Change"
	ask("release", "r", "release a job, and step through it", func(a *app) *prompt { return a.askJob("Release a job", schedule.None, true) })
	ask("insert", "i", "insert a job, and stay here", func(a *app) *prompt { return a.askJob("Insert a job", schedule.None, false) })
	ask("edit", "e", "edit the selected job", (*app).askEdit)
	do("delete", "d delete", "delete the selected job", (*app).deleteJob)
	do("raise", "K shift+up", "nudge the selected λ up", func(a *app) { a.nudgeBy(1) })
	do("lower", "J shift+down", "nudge the selected λ down", func(a *app) { a.nudgeBy(-1) })
	ask("lambda", "=", "type the selected λ", (*app).askLambda)
	ask("method", "m", "change the method", (*app).askMethod)
	ask("cost", "c", "change the cost g", (*app).askCost)
	ask("policy", "P", "change the policy", (*app).askPolicy)
	ask("eps", "E", "change ε", (*app).askEps)
	do("as-printed", "A", "leave out the repair, or put it back", (*app).toggleAsPrinted)
	ask("rule", "R", "set λ by a Starlark file", (*app).askRule)
	do("undo", "u", "undo", (*app).undo)
	do("redo", "ctrl+r", "redo", (*app).redo)

	group = "Debug"
	do("run", "!", "run to a failure, or a watched change", (*app).runOn)
	do("watch", "W", "watch the selected job's λ", (*app).toggleWatch)
	do("why", "w", "why this λ?", (*app).toggleWhy)
	do("certify", "C", "does any λ exist?", (*app).toggleCertify)
	do("mend", "M", "nudge λ to a solution", (*app).mend)
	do("optimum", "o", "show the true optimum", (*app).toggleOptimum)
	do("hunt", "H", "hunt for a counterexample", (*app).hunt)

	group = "Teach"
	do("predict", "t", "predict each step", (*app).togglePredict)
	do("present", "F f5", "presenting layout", (*app).togglePresenting)
	ask("export", "x", "export: svg, tikz, html, csv, lp", (*app).askExport)

	group = "App"
	ask("save", "s ctrl+s", "save as YAML or CSV", func(a *app) *prompt { return a.askSave(nil) })
	do("pick", "O", "pick a scenario or a lesson", (*app).pick)
	ask("open", "ctrl+o", "open a file", (*app).askOpen)
	do("choose", "enter", "open the next lesson, or the chosen result", (*app).choose)
	do("notices", "N", "notices and the note, in full", (*app).showNotices)
	ask("commands", ":", "search every command", (*app).askCommand)
	do("help", "?", "help", (*app).showHelp)
	do("back", "esc", "back", (*app).back)
	do("quit", "q ctrl+c", "quit", (*app).quit)
	return all
}

func (a *app) actionKey(k tea.KeyMsg) {
	if i := slices.IndexFunc(a.actions, func(act action) bool { return key.Matches(k, act.Binding) }); i >= 0 {
		a.perform(a.actions[i], "")
	}
}

// perform does an action. One that takes text asks for it, unless it is given.
func (a *app) perform(act action, text string) {
	if act.do != nil {
		act.do(a)
		return
	}
	a.prompt = act.ask(a)
	if a.prompt != nil && text != "" {
		a.prompt.Set(text)
		a.submit()
	}
}

// action finds an action by its name.
func (a *app) action(name string) (action, bool) {
	for _, act := range a.actions {
		if act.name == name {
			return act, true
		}
	}
	return action{}, false
}
