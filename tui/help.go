package tui

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"

	"dualstep/tui/internal/dialog"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/widget"
)

var glossary = [][2]string{
	{"z, τ", "the job that has just arrived, and the time now"},
	{"r, p, w", "a job's release time, size and weight"},
	{"δ", "its density, w/p"},
	{"C, C_max", "its planned completion time, and the last one"},
	{"g", "the cost of a flow time C − r"},
	{"λ", "a job's dual variable: the height at which its line starts"},
	{"γ_j(t)", "job j's dual line, λ − δ·g(t − r)"},
	{"γ(t)", "the envelope: the highest line, or 0"},
	{"successor", "the job that is first in the queue when a job completes"},
	{"S_j, Δ_j", "the jobs that move with pending job j, and by how much"},
	{"critical set", "a set that had work done before τ"},
	{"x_j(t)", "the rate at which job j runs"},
	{"A", "the jobs that Procedure 5 is lowering"},
	{"primal", "the fractional cost: work done at time t costs δ·g(t − r) a unit"},
	{"integral", "the real cost of the schedule, Σ w·g(C − r)"},
	{"dual", "Σ λ·p − ∫γ. No schedule has a lower fractional cost"},
	{"ε, β", "the extra speed, and the ratio that the theorem proves with it"},
	{"augmented dual", "the dual for a machine 1+ε times slower, Σ λ·p − ∫γ/(1+ε)"},
	{"bound", "β × the augmented dual. The integral cost must not be above it"},
	{"b, B, α", "packing: a job's least and greatest demand; the greatest B/b"},
	{"λ′, μ′, δ′", "packing: λ, the line and δ, each divided by b"},
	{"ν_j", "job-costs: job j's share of the machine"},
	{"G, k", "job-costs: how fast the total cost grows, and the constant ⌈2/ε⌉"},
	{"P1, P2", "the running job has the highest line, and it is not below 0. P1 checks this from τ on, and P2 before τ"},
	{"Q1, Q2", "the line of the running job is not below 0, and no line is above that job's λ. Q1 checks this from τ on, and Q2 before τ"},
	{"P3, Q3", "no line is above 0 once the machine is idle"},
	{"gap", "the check that primal = dual (for packing, primal ≤ dual)"},
	{"capacity", "the check that the rates do not overload the machine"},
	{"identity", "job-costs: the check that (k+1)·Σ λ·p equals the integral cost"},
	{"price", "job-costs: the check that no curve is above G/k"},
	{"open", "a check that fails in the middle of an arrival"},
	{"▼", "a time at which a check is open, or fails"},
	{"?", "a check that rounding or sampling cannot decide"},
	{"* and ~", "a λ that you nudged, and a check that had to sample"},
}

// mainKeys fill the first screen of the help at 80×24. Each stands for the first keys of some actions.
var mainKeys = []struct{ actions, text string }{
	{"step unstep", "the next step, the previous step"},
	{"next previous", "the end of the next arrival, of the previous one"},
	{"start end", "the start, the end"},
	{"play", "play or pause"},
	{"view", "the next view; 1–9 go to a view in the tab bar"},
	{"down up", "select a job"},
	{"zoom-in zoom-out", "zoom in, zoom out"},
	{"why", "why does this λ have its value?"},
	{"release", "release a job of your own"},
	{"edit delete", "edit or delete the selected job"},
	{"method cost policy", "change the method, the cost or the policy"},
	{"undo", "undo"},
	{"predict", "predict each step before you see it"},
	{"save export", "save the scenario, export a figure"},
	{"pick", "pick a scenario or a lesson"},
	{"commands", "search every command"},
	{"back quit", "back, quit"},
}

// firstKey returns the key by which hints name an action.
func (act *action) firstKey() string {
	key, _, _ := strings.Cut(act.Help().Key, " ")
	return key
}

// helpPage lists the main keys, and then every action, the views and the symbols.
func (l actionList) helpPage() *widget.Pager {
	var sections []widget.Section
	add := func(heading, term, text string) {
		if len(sections) == 0 || sections[len(sections)-1].Heading != heading {
			sections = append(sections, widget.Section{Heading: heading})
		}
		last := &sections[len(sections)-1]
		last.Entries = append(last.Entries, widget.Entry{Term: term, Text: text})
	}
	for _, main := range mainKeys {
		var keys []string
		for _, name := range strings.Fields(main.actions) {
			keys = append(keys, l.named(name).firstKey())
		}
		add("Main keys (all keys, views and symbols follow)", strings.Join(keys, " "), main.text)
	}
	for _, act := range l {
		add(act.group, cmp.Or(act.Help().Key, ":"+act.name), act.Help().Desc)
	}
	for _, v := range view.All {
		add("Views", strings.TrimSpace(digitOf(v)+" :"+v.Name), v.Help)
	}
	for _, symbol := range glossary {
		add("Symbols", symbol[0], symbol[1])
	}
	return widget.NewPager("help", sections)
}

// digitOf returns the key that goes to a view, or "".
func digitOf(v *view.View) string {
	if v.Digit() == 0 {
		return ""
	}
	return strconv.Itoa(v.Digit())
}

// palette offers every action and every view by name.
func (l actionList) palette(command func(text string) error) *dialog.Prompt {
	var options []widget.Option
	for _, act := range l {
		options = append(options, widget.Option{Value: act.name, Help: act.Help().Desc, Keys: act.Help().Key})
	}
	for _, v := range view.All {
		if l.named(v.Name) == nil {
			options = append(options, widget.Option{Value: v.Name, Help: "view: " + v.Help, Keys: digitOf(v)})
		}
	}
	p := dialog.NewPrompt("", "Type to search. :42 goes to arrival 42, and :cost sqrt needs no second prompt.", command)
	p.Number = "go to arrival"
	p.Restrict(options, "")
	return p
}

// bindings gives each hint the first key of its action.
func (l actionList) bindings(hints []view.Hint) (all []key.Binding) {
	for _, h := range hints {
		if act := l.named(h.Action); act != nil {
			h.Keys = act.firstKey()
		}
		all = append(all, widget.Hint(h.Keys, h.Text))
	}
	return all
}
