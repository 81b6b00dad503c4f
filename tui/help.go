package tui

import (
	"cmp"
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
	{"†", "a critical set: one that had work done before τ"},
	{"x_j(t)", "the rate at which job j runs"},
	{"A", "the jobs that Procedure 5 is lowering"},
	{"primal", "the fractional cost: each bit of a job pays δ·g for its own wait"},
	{"ε, β", "the extra speed, and the ratio that it proves"},
	{"b, B, α", "packing: a job's least and greatest demand; the greatest B/b"},
	{"λ′, μ′, δ′", "packing: λ, the line and δ, each divided by b"},
	{"ν, G, k", "job-costs: a job's rate; how fast all costs grow; ⌈2/ε⌉"},
	{"P1 P2 P3", "the running job's line is on top, from τ on and before τ; all end at 0"},
	{"Q1 Q2 Q3", "as P, but a line need only stay under the running job's λ"},
	{"open", "a check that fails in the middle of an arrival"},
	{"▼", "a time at which a check is open, or fails"},
	{"?", "a check that rounding or sampling cannot decide"},
	{"* and ~", "a λ that you nudged, and a check that had to sample"},
}

// helpPage lists the actions, the views and the symbols.
func (l actionList) helpPage() *widget.Pager {
	var sections []widget.Section
	add := func(heading, term, text string) {
		if len(sections) == 0 || sections[len(sections)-1].Heading != heading {
			sections = append(sections, widget.Section{Heading: heading})
		}
		last := &sections[len(sections)-1]
		last.Entries = append(last.Entries, widget.Entry{Term: term, Text: text})
	}
	for _, act := range l {
		add(act.group, cmp.Or(act.Help().Key, ":"+act.name), act.Help().Desc)
	}
	for _, v := range view.All {
		add("Views", ":"+v.Name, v.Help)
	}
	for _, symbol := range glossary {
		add("Symbols", symbol[0], symbol[1])
	}
	return widget.NewPager("help", sections)
}

// palette offers every action and every view by name.
func (l actionList) palette(command func(text string) error) *dialog.Prompt {
	var options []widget.Option
	for _, act := range l {
		options = append(options, widget.Option{Value: act.name, Help: act.Help().Desc, Keys: act.Help().Key})
	}
	for _, v := range view.All {
		if l.named(v.Name) == nil {
			options = append(options, widget.Option{Value: v.Name, Help: "view: " + v.Help})
		}
	}
	p := dialog.NewPrompt("", "Type to search. :42 goes to arrival 42, and :cost sqrt needs no second prompt.", command)
	p.Restrict(options, "")
	return p
}

// bindings gives each hint the first key of its action.
func (l actionList) bindings(hints []view.Hint) (all []key.Binding) {
	for _, h := range hints {
		if act := l.named(h.Action); act != nil {
			h.Keys, _, _ = strings.Cut(act.Help().Key, " ")
		}
		all = append(all, widget.Hint(h.Keys, h.Text))
	}
	return all
}
