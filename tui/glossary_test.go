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
