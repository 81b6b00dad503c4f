package tui

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/procedures/schedule"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/display"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/widget"
)

// notSuspended is the message that ctrl+z could not stop the app.
type notSuspended struct{}

// separate splits fast typing, which comes as one message, into its keys.
func separate(k tea.KeyMsg) (keys []tea.KeyMsg) {
	if k.Type != tea.KeyRunes || k.Paste || k.Alt {
		return []tea.KeyMsg{k}
	}
	for _, c := range k.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{c}})
	}
	return keys
}

// key takes one key. A terminal sends the same bytes for Alt with a key as for Esc and then that key,
// so both come with Alt set. They count as Esc and the key, unless Alt is the likelier or the safer reading.
func (a *app) key(k tea.KeyMsg) {
	if !k.Alt || a.meansAlt(k) {
		a.dispatch(k)
		return
	}
	wasBusy := a.busy != nil
	a.dispatch(tea.KeyMsg{Type: tea.KeyEsc})
	if wasBusy && k.Type == tea.KeyEsc { // both were meant to stop the work
		return
	}
	k.Alt = false
	a.dispatch(k)
}

// meansAlt reports whether a key that came with Alt set is taken as it came. No action is bound to such a key.
func (a *app) meansAlt(k tea.KeyMsg) bool {
	isLetter := k.Type == tea.KeyRunes && unicode.IsLetter(k.Runes[0])
	return isLetter || k.Type == tea.KeyDelete || a.editsWord(k)
}

// editsWord reports whether a key moves over a word, or deletes one, in text that is being typed.
func (a *app) editsWord(k tea.KeyMsg) bool { return a.dialogs.Typing() && widget.IsWordKey(k) }

// dispatch gives a key to whatever has the keys.
func (a *app) dispatch(k tea.KeyMsg) {
	if k.Type == tea.KeyCtrlZ {
		a.later(suspend)
		return
	}
	quits := k.Type == tea.KeyCtrlC || k.String() == "q" && len(a.typedAhead) == 0 // after other keys, q may be a letter of some text
	if a.busy != nil && k.Type == tea.KeyEsc {
		a.interrupt()
		return
	}
	if a.busy != nil && quits {
		a.cancel()
	}
	if a.busy != nil {
		a.typedAhead = append(a.typedAhead, k)
		return
	}
	a.message = message{}
	a.dialogs.Answered = nil
	switch {
	case k.Alt && !a.editsWord(k):
		a.say(k.String() + " does nothing here.")
	case a.dialogs.Choice != nil:
		a.dialogs.ChoiceKey(k)
	case k.Type == tea.KeyCtrlC:
		a.quit()
	case a.dialogs.Prompt != nil:
		a.fail(a.dialogs.PromptKey(k))
	case a.dialogs.Empty() && a.dropsLateKey(k):
	case a.dialogs.Empty() && a.onPage():
		a.pageKey(k)
	case k.Paste && !a.dialogs.Typing():
	case a.dialogs.Pager != nil:
		a.pagerKey(k)
	case a.dialogs.Picker != nil:
		a.pickerKey(k)
	default:
		a.usualKey(k)
	}
}

// usualKey does what a key does in every scenario.
func (a *app) usualKey(k tea.KeyMsg) {
	v := view.ForKey(k.String())
	if v != nil {
		a.turnTo(v)
		return
	}
	a.perform(a.actions.forKey(k), "")
}

// turnTo shows a view, or says why it would be empty.
func (a *app) turnTo(v *view.View) {
	reason := v.WhyEmpty(a.scene())
	if reason != "" {
		a.say(reason)
		return
	}
	a.explore(func() { a.display.SetView(v) })
}

func (a *app) pagerKey(k tea.KeyMsg) {
	if k.String() == "?" && a.dialogs.Pager.Title() == helpTitle {
		a.showGlossary()
		return
	}
	if a.dialogs.Pager.Update(k) == widget.Open {
		return
	}
	a.dialogs.Pager = nil
	if k.String() == "q" {
		a.quit()
	}
}

// showPage lays a pager out for the window, less its first and last rows. It may be nil.
func (a *app) showPage(p *widget.Pager) {
	a.dialogs.Pager = p
	if p != nil {
		p.Fit(canvas.New(a.window.W, a.window.H-2, a.window.Theme))
	}
}

func (a *app) pick() {
	a.dialogs.Picker = dialog.Picker(a.display.Frame, a.keptEdits(), a.host.files())
}

// openListed opens an item of the list: the path of some kept edits or of a file, or the name of a built-in scenario.
func (a *app) openListed(value string) {
	for _, r := range a.keptEdits() {
		if r.Path == value {
			a.offerListed(r)
			return
		}
	}
	a.open(value, a.Options)
}

func (a *app) pickerKey(k tea.KeyMsg) {
	outcome := a.dialogs.Picker.Update(k)
	switch name := k.String(); {
	case outcome == widget.Accepted:
		a.openListed(a.dialogs.Picker.Chosen())
	case outcome == widget.Dismissed && a.document != nil:
		a.dialogs.Picker = nil
	case outcome != widget.Unknown:
	case name == "o" || name == "ctrl+o":
		a.perform(a.actions.named("open"), "")
	case name == "?" || name == "q":
		a.perform(a.actions.forKey(k), "")
	}
}

// perform does an action, which may be nil. One that takes text asks for it, unless it is given.
func (a *app) perform(act *action, text string) {
	switch {
	case act == nil:
	case act.name == "present" && a.onPage():
		a.say("A page is already laid out for presenting. tab explores it.")
	case slices.Contains(pageActions, act.name):
		a.performHere(act, text)
	default:
		a.explore(func() { a.performHere(act, text) })
	}
}

// performHere does an action on the screen as it stands.
func (a *app) performHere(act *action, text string) {
	if act.needsJob && !a.selectFocus() {
		return
	}
	if act.do != nil {
		act.do(a)
		return
	}
	a.dialogs.Prompt = act.ask(a)
	if text != "" && a.dialogs.Prompt != nil {
		a.dialogs.Prompt.Set(text)
		a.fail(a.dialogs.Submit())
	}
}

// selectFocus selects the job in focus, or says that there is none.
func (a *app) selectFocus() bool {
	a.display.Selected = a.display.Focus()
	if a.display.Selected == schedule.None {
		a.say(display.NoJobYet)
	}
	return a.display.Selected != schedule.None
}

// command does what was typed into the palette: an action or a view by name, or an arrival by number.
func (a *app) command(text string) error {
	name, rest, _ := strings.Cut(text, " ")
	act := a.actions.named(strings.ToLower(name))
	switch {
	case strings.Trim(text, "-0123456789") == "":
		a.explore(func() { a.fail(dialog.GoTo(a.scene(), text, a.seek)) })
	case act != nil:
		a.dialogs.Answered = nil
		a.perform(act, strings.TrimSpace(rest))
	case view.Named(name) != nil:
		a.turnTo(view.Named(name))
	default:
		return fmt.Errorf("there is no command %s%s", num.Quote(name), scenarios.Suggest(name, a.actions.names()))
	}
	return nil
}

// back stops what is going on, or else undoes the innermost way of looking.
func (a *app) back() {
	d := &a.display
	switch decision := d.Need(scene.Certifying); {
	case a.player.playing:
		a.player.stop()
	case a.background.Running(decision):
		d.Results.GiveUp(decision) // or a failure on screen would start it again
		if d.View == view.Certify {
			d.SetView(view.Lines)
		}
		a.say("Cancelled. C starts it again.")
	case a.onPage():
		if !a.reader.Clear() && a.fromPicker {
			a.pick()
		}
	case a.reader != nil:
		a.returnToPage()
	case d.Quiz.On:
		a.toggleQuiz()
	default:
		undone := d.Back()
		if !undone && a.fromPicker {
			a.pick()
		}
	}
}
