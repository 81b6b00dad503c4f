package tui

import (
	"cmp"
	"slices"

	"dualstep/tui/internal/view"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/words"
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

func (a *app) showPage(title string, sections []widget.Section) {
	a.pager = widget.NewPager(title, sections)
	a.fitPager()
}

func (a *app) showHelp() {
	var sections []widget.Section
	add := func(heading, term, text string) {
		if len(sections) == 0 || sections[len(sections)-1].Heading != heading {
			sections = append(sections, widget.Section{Heading: heading})
		}
		last := &sections[len(sections)-1]
		last.Entries = append(last.Entries, widget.Entry{Term: term, Text: text})
	}
	for _, act := range a.actions {
		add(act.group, cmp.Or(act.Help().Key, ":"+act.name), act.Help().Desc)
	}
	for _, v := range view.All {
		add("Views", ":"+v.Name, v.Help)
	}
	for _, symbol := range glossary {
		add("Symbols", symbol[0], symbol[1])
	}
	a.showPage("help", sections)
}

func (a *app) showNotices() {
	f := a.frame
	var sections []widget.Section
	add := func(heading string, texts ...string) {
		s := widget.Section{Heading: heading}
		for _, text := range texts {
			if text != "" {
				s.Entries = append(s.Entries, widget.Entry{Text: words.Prose(text)})
			}
		}
		if s.Entries != nil {
			sections = append(sections, s)
		}
	}
	add("Scenario", f.Scenario.Name, f.Scenario.Title, words.Setting(&f.Setup))
	add("Notices", slices.Concat(f.Scenario.Notices, f.Notices, []string{a.rule.fault})...)
	if note := f.Note(); note != nil {
		add("Note", words.Lines(note.Text)...)
	}
	add("This step", a.scene().Sentence())
	a.showPage("notices", sections)
}
