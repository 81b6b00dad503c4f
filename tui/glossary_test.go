package tui

import "testing"

func TestTheGlossaryOpensFromTheHelp(t *testing.T) {
	d := start(t, "figure2").press("G")
	before := d.View()
	d.press("?").shows("the glossary of terms and symbols").press("?").shows("Jobs and costs", "δ_j = w_j/p_j")
	if d.press("esc").View() != before {
		t.Errorf("leaving the glossary gives\n%s", d.View())
	}
	d.press("O", "?", "?").shows("Jobs and costs")
}

func TestTheGlossaryOpensAtAPagesOwnTerms(t *testing.T) {
	d, _ := startPages(t)
	d.press("?").shows("On this page", "λ_j The dual variable", "line, curve γ_j").lacks("integral cost")
	d.press("esc", "right", "?").shows("On this page", "λ_j The dual variable").lacks("line, curve γ_j") // only the working has a line
	d.press("esc", "2", "?").shows("2?█").press("esc", "enter", "?").shows("line, curve γ_j")
	d.press("esc", "end", "right", "?").shows("Jobs and costs").lacks("On this page")
}

func TestTheGlossaryIsSearched(t *testing.T) {
	d, _ := startPages(t)
	opening := d.press("?").shows("/ search").View()
	d.press("G", "/", "q", "1").shows("In the term", "Q1 From τ on").lacks("Jobs and costs")
	d.press("enter", "down", "qq?").shows("Nothing holds", "q1qq?")
	d.press("ctrl+u").paste("busy period").shows("In the term", "A stretch of time", "In the meaning")
	if d.press("esc").View() != opening {
		t.Errorf("the end of the search gives\n%s", d.View())
	}
	d.press("esc").shows("page 1/4").lacks("glossary")
}
